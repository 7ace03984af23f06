package bell8.host.workbench;

import bell8.emulator.cpu.Memory;
import bell8.host.image.WordImage;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Shares the laboratory between the requests, the processor's thread and FOCAL's. The processor
 * gives the lock up after each slice, and the lock is fair, so nobody waits for long.
 */
final class Bench implements AutoCloseable {
  /** Who gets the keys typed at the teletype. */
  enum Keyboard {
    FOCAL,
    PDP8
  }

  private static final int NOISE_ROWS = 32;
  private static final long REST_MILLIS = 3;

  private final ReentrantLock lock = new ReentrantLock(true);
  private final Condition started = lock.newCondition();
  private final Paper paper = new Paper();
  private final Laboratory laboratory = new Laboratory(paper);
  private final FocalSession focal = new FocalSession(paper, new SharedField());
  private final Thread processor = new Thread(this::drive, "PDP-8/E");
  private Keyboard keyboard = Keyboard.FOCAL;
  private Machine.Status lastStatus = Machine.Status.READY;

  void start() {
    paper.announce("FOCAL is listening. Try TYPE FSQT(2),!");
    focal.start();
    processor.setDaemon(true);
    processor.start();
  }

  @Override
  public void close() {
    processor.interrupt();
    focal.close();
  }

  <T> T read(Function<Laboratory, T> reading) {
    lock.lock();
    try {
      return reading.apply(laboratory);
    } finally {
      lock.unlock();
    }
  }

  void change(Consumer<Laboratory> change) {
    lock.lock();
    try {
      change.accept(laboratory);
      followStatus();
      started.signal();
    } finally {
      lock.unlock();
    }
  }

  State state(long paperRead) {
    // FOCAL is asked first, so that a state in which it is idle holds all that it did.
    boolean focalRunning = focal.isRunning();
    return read(
        lab ->
            lab.state(
                new State.Terminal(
                    Request.spell(keyboard), focalRunning, focal.fault(), paper.since(paperRead))));
  }

  void type(String keys) {
    if (read(lab -> keyboard) == Keyboard.FOCAL) {
      focal.type(keys);
    } else {
      change(lab -> lab.machine().keys().add(keys));
    }
  }

  void connect(Keyboard listener) {
    change(lab -> keyboard = listener);
  }

  /** HALT stops FOCAL as well, since in 1976 that ran on the same processor. */
  void press(Laboratory.Key key) {
    if (key == Laboratory.Key.HALT && focal.isRunning()) {
      focal.stop();
    }
    change(lab -> lab.press(key));
  }

  void stopFocal() {
    focal.stop();
  }

  void load(String title, Listing program, List<Integer> breakpoints, boolean run) {
    focal.stop();
    change(
        lab -> {
          lab.load(program, breakpoints);
          followStatus();
          paper.announce(title);
          if (run) {
            lab.machine().start();
          }
        });
  }

  void runFocal(FocalSession.Script script, String answers) {
    takeOver(lab -> {});
    focal.run(script, answers);
  }

  void runFigure1(String mean) {
    takeOver(lab -> lab.picture().clear("noise", NOISE_ROWS));
    focal.run(Shelf.FIGURE_1.script(), mean + "\n");
  }

  void addBar() {
    focal.requireFinished();
    runFocal(Shelf.BAR.script(), "");
  }

  /** The reference and the routines are made outside the lock, as they may take a while. */
  void runPass(Pass.Order order) {
    focal.requireFinished();
    WordImage image = read(Laboratory::imageForPass);
    Pass pass = new Pass(image, order);
    change(
        lab -> {
          lab.begin(pass);
          keyboard = Keyboard.FOCAL;
        });
  }

  /** Stops whatever might be writing to field 1, and then changes the picture. */
  void takeOver(Consumer<Laboratory> change) {
    focal.stop();
    change(
        lab -> {
          lab.abandonPass();
          lab.machine().halt();
          keyboard = Keyboard.FOCAL;
          change.accept(lab);
        });
  }

  /** A program has the keyboard while it runs. A pass has no use for it. */
  private void followStatus() {
    Machine.Status status = laboratory.machine().status();
    if (status == Machine.Status.RUNNING && status != lastStatus && !laboratory.hasPass()) {
      keyboard = Keyboard.PDP8;
      paper.dropPrompt();
    } else if (lastStatus == Machine.Status.RUNNING && status != lastStatus) {
      if (keyboard == Keyboard.PDP8 && status == Machine.Status.HALTED) {
        focal.promptAgain();
      }
      keyboard = Keyboard.FOCAL;
    }
    lastStatus = status;
  }

  private void drive() {
    try {
      while (true) {
        if (driveSlice()) {
          Thread.sleep(REST_MILLIS);
        }
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns whether the machine is ahead of its pace. */
  private boolean driveSlice() throws InterruptedException {
    lock.lockInterruptibly();
    try {
      while (!laboratory.machine().isRunning()) {
        started.await();
      }
      boolean ahead = laboratory.runSlice();
      followStatus();
      return ahead;
    } finally {
      lock.unlock();
    }
  }

  private final class SharedField implements FocalSession.Field {
    @Override
    public int[] read() {
      return Bench.this.read(lab -> lab.picture().field());
    }

    @Override
    public void write(int index, int word) {
      change(lab -> lab.machine().memory().write(Memory.FIELD_SIZE + index, word));
    }
  }
}
