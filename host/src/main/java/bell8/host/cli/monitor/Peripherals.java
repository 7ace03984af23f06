package bell8.host.cli.monitor;

import bell8.host.io.BadInputException;
import bell8.host.io.InputFile;
import bell8.host.io.OutputFile;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** ATTACH, DETACH and SEND: tapes for the reader and the punch, and keys for the teletype. */
final class Peripherals {
  static final List<String> UNITS = List.of("PTR", "PTP");

  private static final Pattern ESCAPE = Pattern.compile("\\\\([0-7]{1,3}|.?)");

  private final Session session;
  private final Console console;
  private final ByteArrayOutputStream punched = new ByteArrayOutputStream();
  private @Nullable OutputFile punchFile;

  Peripherals(Session session, Console console) {
    this.session = session;
    this.console = console;
    session.machine.readerPunch().punchTo(this::punch);
  }

  void attach(Line line) {
    String unit = line.choice(UNITS);
    String name = line.word("a file");
    line.end();
    if (unit.equals("PTR")) {
      session
          .machine
          .readerPunch()
          .mount(InputFile.read(session.input(name), InputFile.PROGRAM_LIMIT));
    } else {
      OutputFile file = session.output(name);
      detachPunch();
      punchFile = file;
    }
  }

  void detach(Line line) {
    String unit = line.choice(List.of("PTR", "PTP", "ALL"));
    line.end();
    if (!unit.equals("PTP")) {
      session.machine.readerPunch().mount(new byte[0]);
    }
    if (!unit.equals("PTR")) {
      detachPunch();
    }
  }

  /** Writes what has been punched. If that fails, the tape is kept for another try. */
  void detachPunch() {
    if (punchFile != null) {
      punchFile.write(punched.toByteArray());
    }
    punchFile = null;
    punched.reset();
  }

  void send(Line line) {
    String text = line.word("the keys, as in SEND \"12\\r\"");
    line.end();
    if (text.chars().anyMatch(key -> key > 0177)) {
      throw new BadInputException("the teletype has only ASCII keys");
    }
    console.send(ESCAPE.matcher(text).replaceAll(each -> Matcher.quoteReplacement(key(each))));
  }

  private static String key(MatchResult escape) {
    String code = escape.group(1);
    return switch (code) {
      case "r", "n" -> "\r";
      case "t" -> "\t";
      case "\\" -> code;
      default -> {
        if (!code.matches("[0-7]+")) {
          throw new BadInputException(
              "\\" + code + " is no key; use \\r, \\t, \\\\ or as in \\003");
        }
        yield Character.toString(Integer.parseInt(code, 8));
      }
    };
  }

  private void punch(int frame) {
    if (punchFile == null) {
      return;
    }
    punched.write(frame);
    if (punched.size() >= InputFile.PROGRAM_LIMIT) {
      session.say("The punch has reached its limit of 16 MiB; DETACH PTP writes the tape");
      session.cpu.requestStop();
    }
  }
}
