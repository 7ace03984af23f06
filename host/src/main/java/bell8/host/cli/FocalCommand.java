package bell8.host.cli;

import bell8.emulator.cpu.Memory;
import bell8.emulator.device.Teletype;
import bell8.emulator.tape.TapeException;
import bell8.emulator.tape.Tapes;
import bell8.focal.tape.FocalTapeException;
import bell8.focal.tape.TapeFocal;
import bell8.host.image.Image;
import bell8.host.image.format.ImageFiles;
import bell8.host.io.BadInputException;
import bell8.host.io.InputFile;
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
    String text = program == null ? null : FocalPrompt.readProgram(program);
    OutputFile field = null;
    if (fieldPath != null) {
      field = OutputFile.at(fieldPath, program, tape, reportPath);
      ImageFiles.checkCanHold(fieldPath, field1(new Memory()), ImageFiles.Values.COUNTS);
    }
    OutputFile report = reportPath == null ? null : OutputFile.at(reportPath, program, tape);
    try (FocalConsole console = openConsole()) {
      FocalEngine engine =
          tape == null ? new FocalOnHost(console, fran == Fran.DEC, seed) : boot(tape, console);
      console.serve(engine);
      try {
        boolean done = work(engine, console, text);
        save(engine, field, report);
        return done ? DONE : FAILED;
      } catch (FocalFailure failure) {
        console.tell(failure.explainIn(String.valueOf(program)));
      } catch (FocalTapeException crash) {
        console.tell("bell8: " + tape + ": " + crash.getMessage());
      }
      return FAILED;
    }
  }

  /** Returns false if a piped command failed. At a terminal, errors are part of the work. */
  private boolean work(FocalEngine engine, FocalConsole console, @Nullable String text)
      throws FocalFailure {
    if (text != null) {
      engine.load(text);
    }
    if (teletype) {
      console.hint("FOCAL-8 on a bare teletype. Ctrl-D leaves.");
      console.typeAhead(text == null ? "" : "GO\n");
      engine.converse();
      return true;
    }
    if (text != null && runsToItsEnd(engine, console)) {
      return true;
    }
    return new FocalPrompt(engine, console, tape).takeCommands() || interactive();
  }

  /** Returns false if the user stopped the program, and so should be left at the prompt. */
  private boolean runsToItsEnd(FocalEngine engine, FocalConsole console) throws FocalFailure {
    try {
      engine.execute("GO");
      return true;
    } catch (FocalFailure failure) {
      if (!failure.isControlC() || !interactive()) {
        throw failure;
      }
      console.tell(failure.explain());
      return false;
    }
  }

  private FocalConsole openConsole() {
    if (!interactive()) {
      return new FocalPipe(in(), out(), err(), !teletype);
    }
    return teletype ? new FocalRawTerminal(out(), err()) : new FocalTerminal(out(), err());
  }

  private FocalEngine boot(Path file, FocalConsole console) {
    byte[] bytes = InputFile.read(file, InputFile.PROGRAM_LIMIT);
    // Waiting for a Model 33 is slow even when emulated, and shows only in the report.
    long characterTime = Teletype.CHARACTER_TIME / (reportPath == null ? 20 : 1);
    TapeFocal.Setup setup = new TapeFocal.Setup(fran == Fran.DEC, seed, characterTime);
    try {
      return new FocalOnTape(new TapeFocal(Tapes.read(file.toString(), bytes), setup), console);
    } catch (TapeException | FocalTapeException e) {
      throw new BadInputException(
          file + ": " + e.getMessage() + "\n--tape needs the BIN tape of DEC's 4K FOCAL,1969.", e);
    }
  }

  private void save(FocalEngine engine, @Nullable OutputFile field, @Nullable OutputFile report) {
    if (field != null) {
      ImageFiles.write(field, field1(engine.memory()));
    }
    if (report != null) {
      JsonReport json = new JsonReport();
      engine.describe(json);
      json.put("fran", fran.name().toLowerCase(Locale.ROOT)).put("seed", seed).writeTo(report);
    }
  }

  private static Image field1(Memory memory) {
    int[] words = memory.read(Memory.FIELD_SIZE, Memory.FIELD_SIZE);
    return new Image(FIELD_SIDE, FIELD_SIDE, 1, Arrays.stream(words).asDoubleStream().toArray());
  }
}
