package bell8.host.cli.focal;

import bell8.emulator.cpu.Memory;
import bell8.emulator.tape.TapeException;
import bell8.emulator.tape.Tapes;
import bell8.focal.tape.FocalTapeException;
import bell8.focal.tape.TapeFocal;
import bell8.host.io.BadInputException;
import bell8.host.io.InputFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One sitting at FOCAL, on our interpreter or on DEC's tape. */
public final class Session {
  private final Engine engine;
  private final Console console;
  private final @Nullable Path tape;

  private Session(Engine engine, Console console, @Nullable Path tape) {
    this.engine = engine;
    this.console = console;
    this.tape = tape;
    console.serve(engine);
  }

  public static Session onInterpreter(Console console, boolean decFran, long seed) {
    return new Session(new InterpreterEngine(console, decFran, seed), console, null);
  }

  /** A tape that is damaged, or that the overlay does not fit, is bad input. */
  public static Session onTape(Console console, Path tape, TapeFocal.Setup setup) {
    byte[] bytes = InputFile.read(tape, InputFile.PROGRAM_LIMIT);
    try {
      TapeFocal focal = new TapeFocal(Tapes.read(tape.toString(), bytes), setup);
      return new Session(new TapeEngine(focal, console), console, tape);
    } catch (TapeException | FocalTapeException e) {
      throw new BadInputException(
          tape + ": " + e.getMessage() + "\n--tape needs the BIN tape of DEC's 4K FOCAL,1969.", e);
    }
  }

  /**
   * Runs the program, or without one takes commands. Returns false after telling of an error that
   * ends the work; on a bare teletype, and at a person's prompt, errors are part of the work.
   */
  public boolean work(@Nullable ProgramFile program, boolean teletype) {
    try {
      if (program != null) {
        engine.load(program.text());
      }
      if (teletype) {
        console.hint("FOCAL-8 on a bare teletype. Ctrl-D leaves.");
        console.typeAhead(program == null ? "" : "GO\n");
        engine.converse();
        return true;
      }
      if (program != null && runsToItsEnd()) {
        return true;
      }
      return new Prompt(engine, console, tape).takeCommands() || console.hasPerson();
    } catch (Failure failure) {
      console.tell(program == null ? failure.explain() : failure.explainIn(program.path()));
    } catch (FocalTapeException crash) {
      console.tell("bell8: " + tape + ": " + crash.getMessage());
    }
    return false;
  }

  public Memory memory() {
    return engine.memory();
  }

  /** The engine's name and, for the tape, the emulated time since the program was loaded. */
  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    engine.describe(facts);
    return facts;
  }

  /** Returns false if a person stopped the program, and so should be left at the prompt. */
  private boolean runsToItsEnd() throws Failure {
    try {
      engine.execute("GO");
      return true;
    } catch (Failure failure) {
      if (!failure.isControlC() || !console.hasPerson()) {
        throw failure;
      }
      console.tell(failure.explain());
      return false;
    }
  }
}
