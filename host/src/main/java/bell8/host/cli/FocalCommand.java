package bell8.host.cli;

import bell8.emulator.cpu.Memory;
import bell8.emulator.device.Teletype;
import bell8.focal.tape.Keep;
import bell8.focal.tape.TapeFocal;
import bell8.host.cli.focal.Console;
import bell8.host.cli.focal.ProgramFile;
import bell8.host.cli.focal.Session;
import bell8.host.cli.terminal.Terminals;
import bell8.host.image.Image;
import bell8.host.image.format.ImageFiles;
import bell8.host.io.BadInputException;
import bell8.host.io.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "focal",
    description = "Run a FOCAL program, or take FOCAL commands at a * prompt.",
    footer = "  echo 5 | bell8 focal pal8-src/focal/figure1.fc --field1 noise.png")
final class FocalCommand extends Subcommand {
  enum Fran {
    FRAN8,
    DEC
  }

  private static final int FIELD_SIDE = 64;

  @Parameters(
      paramLabel = "PROGRAM",
      arity = "0..1",
      description = "A text file to load and run. ASK reads standard input.")
  private @Nullable Path program;

  @Option(
      names = "--teletype",
      description =
          "Take standard input as keystrokes, and print what a teletype would: prompts, echo and"
              + " bare error codes. With a PROGRAM, the first keys are GO.")
  private boolean teletype;

  @Option(
      names = "--fran",
      paramLabel = "fran8|dec",
      description = "What FRAN() is: our FRAN8 (the default), or DEC's own generator.")
  private Fran fran = Fran.FRAN8;

  @Option(names = "--seed", paramLabel = "N", description = "FRAN8's seed (default: 1).")
  private long seed = 1;

  @Option(
      names = "--tape",
      paramLabel = "FOCAL.bin",
      description = "Let your copy of DEC's FOCAL,1969 do the work, on the emulated PDP-8/E.")
  private @Nullable Path tape;

  @Option(
      names = "--keep",
      paramLabel = "all|sincos|none",
      description =
          "Which of FEXP, FLOG, FATN, FSIN and FCOS the tape keeps; the rest make room for a"
              + " program. The default is what PROGRAM needs, or all without one.")
  private @Nullable Keep keep;

  @Option(
      names = "--field1",
      paramLabel = "OUT",
      description = "Write field 1, which FADC fills, as a 64 x 64 image: CSV, PGM, PNG or TIFF.")
  private @Nullable Path fieldPath;

  @Option(
      names = "--report",
      paramLabel = "FILE.json",
      description = "Write the settings and, with --tape, the emulated time.")
  private @Nullable Path reportPath;

  @Override
  public Integer call() throws IOException {
    if (keep != null && tape == null) {
      throw new BadInputException("--keep goes with --tape; the interpreter has every function");
    }
    ProgramFile source = program == null ? null : ProgramFile.read(program);
    OutputFile field = null;
    if (fieldPath != null) {
      field = OutputFile.at(fieldPath, program, tape, reportPath);
      ImageFiles.checkCanHold(fieldPath, field1(new Memory()), ImageFiles.Values.COUNTS);
    }
    OutputFile report = reportPath == null ? null : OutputFile.at(reportPath, program, tape);
    try (Console console = openConsole()) {
      Session session = open(console, source);
      if (!session.work(source, teletype)) {
        return FAILED;
      }
      if (field != null) {
        ImageFiles.write(field, field1(session.memory()));
      }
      if (report != null) {
        JsonReport json = new JsonReport();
        session.facts().forEach(json::put);
        json.put("fran", fran.name().toLowerCase(Locale.ROOT)).put("seed", seed).writeTo(report);
      }
      return DONE;
    }
  }

  private Console openConsole() {
    return interactive()
        ? Console.onTerminal(Terminals.open(), out(), err(), teletype)
        : Console.onStreams(in(), out(), err(), showsProgress(), teletype);
  }

  private Session open(Console console, @Nullable ProgramFile source) {
    if (tape == null) {
      return Session.onInterpreter(console, fran == Fran.DEC, seed);
    }
    // Waiting for a Model 33 is slow even when emulated, and shows only in the report.
    long characterTime = Teletype.CHARACTER_TIME / (reportPath == null ? 20 : 1);
    Keep needed = source == null ? Keep.ALL : Keep.neededBy(source.text());
    Keep kept = keep == null ? needed : keep;
    return Session.onTape(
        console, tape, new TapeFocal.Setup(fran == Fran.DEC, seed, characterTime, kept));
  }

  private static Image field1(Memory memory) {
    int[] words = memory.read(Memory.FIELD_SIZE, Memory.FIELD_SIZE);
    return new Image(FIELD_SIDE, FIELD_SIDE, 1, Arrays.stream(words).asDoubleStream().toArray());
  }
}
