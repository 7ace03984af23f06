package bell8.host.cli.teletype;

import bell8.emulator.cpu.Cpu;
import bell8.emulator.device.Keystrokes;
import bell8.emulator.device.Teletype;

/**
 * Types each line only when the program is ready for it. One that takes keys by interrupt, as FOCAL
 * does, takes them even while it is busy, and would lose those typed ahead.
 */
final class Typist implements Keystrokes {
  private static final int RETURN = Teletype.keyFor('\r');

  private final Console console;
  private final Cpu cpu;

  /** Until the program has been seen to do so, there is no telling when it is ready. */
  private boolean waitsForInterrupts;

  private long lineHeldUntil;

  Typist(Console console, Cpu cpu) {
    this.console = console;
    this.cpu = cpu;
    holdLine();
  }

  @Override
  public int next() {
    if (waitsForInterrupts && cpu.tenths() < lineHeldUntil) {
      return NONE;
    }
    int key = console.nextKey();
    if (key == RETURN) {
      holdLine();
    }
    return key;
  }

  /** Hears that the program is in a wait loop, and whether its printer is still at work. */
  void seeWaiting(boolean printing) {
    waitsForInterrupts |= cpu.interruptsOn();
    if (!printing) {
      lineHeldUntil = 0;
    }
  }

  private void holdLine() {
    lineHeldUntil = cpu.tenths() + console.longestHold();
  }
}
