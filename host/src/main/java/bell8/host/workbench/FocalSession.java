package bell8.host.workbench;

import bell8.emulator.cpu.Memory;
import bell8.focal.random.Fran8;
import bell8.focal.runtime.Focal;
import bell8.focal.runtime.FocalException;
import bell8.focal.syntax.ErrorCode;
import bell8.host.io.BadInputException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * FOCAL at the teletype, on a thread of its own. The processor may be running meanwhile, so FOCAL
 * has a copy of field 1: it is refreshed for each command, and each FADC goes straight through.
 */
final class FocalSession implements AutoCloseable {
  /** The machine's field 1, safe to use from FOCAL's thread. */
  interface Field {
    int[] read();

    void write(int index, int word);
  }

  /** A program to put in place of the present one, and then to run. */
  record Script(String title, String text, boolean decFran) {}

  private static final long SEED = 1;
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final Paper paper;
  private final Field field;
  private final FocalConsole console;
  private final Memory memory = new Memory();
  private final Focal focal;
  private final Thread thread = new Thread(this::converse, "FOCAL");

  private String scriptProgram = "";
  private volatile @Nullable Script script;
  private volatile @Nullable Remark fault;
  private volatile boolean executing;

  FocalSession(Paper paper, Field field) {
    this.paper = paper;
    this.field = field;
    console = new FocalConsole(paper);
    focal = new Focal(console, memory, new Fran8(SEED));
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  synchronized void type(String keys) {
    console.type(keys);
  }

  boolean isRunning() {
    return executing || !console.isWaiting();
  }

  /** Gives a running program a moment to finish its image, and otherwise refuses to go on. */
  void requireFinished() {
    long start = System.nanoTime();
    while (isRunning()) {
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        throw new BadInputException("FOCAL is still running; let it finish, or press Halt");
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
  }

  /** Prompts afresh if FOCAL is idle, as after the PDP-8 has had the teletype. */
  void promptAgain() {
    if (!isRunning()) {
      console.cancel();
    }
  }

  /** Where the last script went wrong, if it did. */
  @Nullable Remark fault() {
    return fault;
  }

  /** Stops any command, and drops what was typed. Returns once FOCAL has prompted again. */
  synchronized void stop() {
    console.cancel();
    while (!console.isWaiting() && thread.isAlive()) {
      focal.stop(); // A command that was just starting has missed the earlier calls.
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
  }

  /** Starts a script, with keys typed ahead for it. */
  synchronized void run(Script next, String answers) {
    stop();
    fault = null;
    script = next;
    console.cancel();
    while (script != null && thread.isAlive()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
    console.type(answers);
  }

  @Override
  public void close() {
    thread.interrupt();
    stop();
  }

  private void converse() {
    focal.modifyWith(
        (number, text) -> {
          paper.print(number + " ");
          return console.readLine(text);
        });
    while (!thread.isInterrupted()) {
      console.resume();
      Script next = script;
      script = null;
      if (next != null) {
        carryOut(next);
      } else {
        String line = console.readCommand();
        if (line != null) {
          carryOut(line);
        }
      }
    }
  }

  private void carryOut(String line) {
    try {
      begin();
      focal.execute(line);
    } catch (FocalException e) {
      explain(e);
    } finally {
      executing = false;
    }
  }

  private void carryOut(Script next) {
    try {
      begin();
      if (!focal.programText().isEmpty() && !focal.programText().equals(scriptProgram)) {
        paper.announce("The program typed so far, which is now erased");
        paper.print(focal.programText());
      }
      paper.announce(next.title());
      focal.execute("ERASE ALL");
      focal.useDecFran(next.decFran());
      focal.load(next.text());
      scriptProgram = focal.programText();
      focal.run();
    } catch (FocalException e) {
      explain(e);
      fault = e.error() == ErrorCode.STOPPED ? null : Remark.of(e, next.text());
    } finally {
      executing = false;
    }
  }

  private void begin() {
    executing = true;
    memory.observe(null);
    memory.write(Memory.FIELD_SIZE, field.read());
    memory.observe((address, word) -> field.write(address - Memory.FIELD_SIZE, word));
  }

  private void explain(FocalException e) {
    paper.startLine();
    // FOCAL's own words blame Ctrl-C, but here a button stops it too.
    String cause = e.error() == ErrorCode.STOPPED ? "Stopped." : e.explanation();
    paper.print(e.report() + "  " + cause + "\n");
  }
}
