package bell8.host.cli.monitor;

import bell8.emulator.debug.Profile;
import bell8.emulator.debug.Program;
import bell8.host.io.BadInputException;
import bell8.host.io.InputFile;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jline.reader.LineReader;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** Reads commands and hands each to the part that obeys it. One that fails ends nothing else. */
public final class Monitor {
  /**
   * What the monitor borrows from the command line.
   *
   * @param programs reads a tape or a source; after showing assembly errors it gives nothing
   */
  public record Host(
      PrintStream out,
      PrintStream err,
      Function<Path, Optional<Program>> programs,
      Consumer<Profile> profiles) {}

  /** The worst that has happened. */
  public enum Outcome {
    DONE,
    ASSEMBLY_FAILED,
    REFUSED
  }

  private static final Set<Verb> REPEATABLE =
      EnumSet.of(Verb.STEP, Verb.NEXT, Verb.BACK, Verb.FINISH);

  private final PrintStream err;
  private final Console console;
  private final Session session;
  private final Examiner examiner;
  private final Depositor depositor;
  private final Runner runner;
  private final Breakpoints breakpoints;
  private final Status status;
  private final Pictures pictures;
  private final Loader loader;
  private final Peripherals peripherals;
  private final Set<Path> openScripts = new HashSet<>();
  private Outcome outcome = Outcome.DONE;
  private String repeatable = "";
  private boolean ended;

  private Monitor(Host host, Console console) {
    this.console = console;
    err = host.err();
    session = new Session(host.out());
    examiner = new Examiner(session);
    depositor = new Depositor(session);
    runner = new Runner(session, console);
    breakpoints = new Breakpoints(session);
    status = new Status(session, host.profiles());
    pictures = new Pictures(session, console);
    loader = new Loader(session, pictures, host.programs());
    peripherals = new Peripherals(session, console);
  }

  /** Loads the file, if there is one, and obeys a pipe's or a file's commands to their end. */
  public static Outcome onStream(Host host, @Nullable String file, InputStream in) {
    Monitor monitor = new Monitor(host, new Console());
    if (monitor.begin(file)) {
      try {
        monitor.obey(new Script("<stdin>", in));
      } finally {
        monitor.peripherals.detachPunch();
      }
    }
    return monitor.outcome;
  }

  /** The same on a terminal, where a mistyped command is no failure of the whole. */
  public static Outcome onTerminal(Host host, @Nullable String file, Terminal terminal) {
    TerminalConsole console = new TerminalConsole(terminal);
    Monitor monitor = new Monitor(host, console);
    monitor.session.say("PDP-8/E monitor. HELP lists the commands, Tab completes, QUIT leaves.");
    if (!monitor.begin(file)) {
      return monitor.outcome;
    }
    LineReader editor = console.editor(new Completion(monitor.session));
    while (!monitor.ended) {
      String command = console.readCommand(editor);
      if (command == null) {
        break;
      }
      monitor.attempt(command.isBlank() ? monitor.repeatable : command, "");
    }
    monitor.peripherals.detachPunch();
    return Outcome.DONE;
  }

  private boolean begin(@Nullable String file) {
    try {
      if (file != null && Loader.isRoutine(file)) {
        loader.load(new Line(file));
      } else if (file != null) {
        loader.file(file);
      }
    } catch (Loader.AssemblyFailed e) {
      outcome = Outcome.ASSEMBLY_FAILED;
    }
    session.flush();
    return outcome == Outcome.DONE;
  }

  private void obey(Script script) {
    while (!ended && !console.wantsStop()) {
      String command = script.readLine();
      if (command == null) {
        return;
      }
      attempt(command, "bell8: " + script.place() + ": ");
    }
  }

  private void attempt(String command, String place) {
    Line line = new Line(command);
    if (line.isEmpty() || command.strip().startsWith("#")) {
      return;
    }
    repeatable = "";
    try {
      Verb verb = verb(line.word("a command"));
      action(verb).accept(line);
      repeatable = REPEATABLE.contains(verb) ? command : "";
    } catch (BadInputException e) {
      session.flush();
      err.println(place + e.getMessage());
      outcome = Outcome.REFUSED;
    } catch (Loader.AssemblyFailed e) {
      outcome = outcome == Outcome.DONE ? Outcome.ASSEMBLY_FAILED : outcome;
    }
    ended |= !session.flush();
  }

  private Consumer<Line> action(Verb verb) {
    return switch (verb) {
      case RESET -> runner::reset;
      case EXAMINE -> examiner::examine;
      case DEPOSIT -> depositor::deposit;
      case EVALUATE -> depositor::evaluate;
      case RUN -> runner::run;
      case GO -> runner::go;
      case STEP -> runner::step;
      case CONTINUE -> runner::proceed;
      case BREAK -> breakpoints::setBreakpoints;
      case NOBREAK -> breakpoints::clearBreakpoints;
      case ATTACH -> peripherals::attach;
      case DETACH -> peripherals::detach;
      case LOAD -> loader::load;
      case EXIT, QUIT, BYE -> line -> ended = true;
      case SHOW -> status::show;
      case DO -> this::obeyFile;
      case ECHO -> line -> session.say(line.rest());
      case HELP -> this::help;
      case NEXT -> runner::next;
      case FINISH -> runner::finish;
      case BACK -> runner::back;
      case WATCH -> breakpoints::setWatchpoints;
      case NOWATCH -> breakpoints::clearWatchpoints;
      case TRACE -> runner::trace;
      case NOTRACE -> runner::noTrace;
      case STOPWATCH, TIME -> status::stopwatch;
      case DISASSEMBLE -> examiner::disassemble;
      case LIST -> examiner::list;
      case IMAGE -> pictures::image;
      case VIEW -> pictures::view;
      case EXPORT -> pictures::export;
      case SEND -> peripherals::send;
    };
  }

  private static Verb verb(String word) {
    return Line.expand(word.equals("?") ? "HELP" : word, Verb.names())
        .map(Verb::valueOf)
        .orElseThrow(() -> new BadInputException("'" + word + "' is no command; HELP lists them"));
  }

  private void obeyFile(Line line) {
    String name = line.word("a file of commands");
    line.end();
    Path path = session.input(name);
    byte[] commands = InputFile.read(path, InputFile.PROGRAM_LIMIT);
    Path file = path.toAbsolutePath().normalize();
    if (!openScripts.add(file)) {
      throw new BadInputException(name + " is already being obeyed, and would never end");
    }
    try {
      obey(new Script(name, new ByteArrayInputStream(commands)));
    } finally {
      openScripts.remove(file);
    }
  }

  private void help(Line line) {
    if (line.isEmpty()) {
      Stream.of(Verb.values()).filter(verb -> verb == verb.original()).forEach(this::summarise);
      session.say("The capitals are enough. Addresses and words are octal; N is decimal.");
    } else {
      Verb verb = verb(line.word("a command")).original();
      summarise(verb);
      verb.details.lines().forEach(session::say);
    }
  }

  private void summarise(Verb verb) {
    session.say("%-25s  %s".formatted(verb.usage(), verb.summary));
  }
}
