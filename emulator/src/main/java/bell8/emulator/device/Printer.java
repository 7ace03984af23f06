package bell8.emulator.device;

import bell8.emulator.cpu.Device;
import java.util.function.IntConsumer;

/** A mechanism that takes a character and raises a flag when it is done: printer or punch. */
final class Printer {
  private final long characterTime;
  private IntConsumer paper = code -> {};
  private boolean flag;
  private long done = Device.NEVER;

  Printer(long characterTime) {
    this.characterTime = characterTime;
  }

  void connect(IntConsumer paper) {
    this.paper = paper;
  }

  /** The character appears at once, so that a program may halt without waiting for it. */
  void print(int code, long now) {
    flag = isReady(now);
    done = now + characterTime;
    paper.accept(code & 0377);
  }

  long flagTime() {
    return flag ? 0 : done;
  }

  boolean isReady(long now) {
    return flagTime() <= now;
  }

  void setFlag() {
    flag = true;
  }

  /** A character still on its way raises the flag again when it is done. */
  void clearFlag(long now) {
    flag = false;
    if (done <= now) {
      done = Device.NEVER;
    }
  }

  void reset() {
    flag = false;
    done = Device.NEVER;
  }

  Runnable save() {
    boolean savedFlag = flag;
    long savedDone = done;
    return () -> {
      flag = savedFlag;
      done = savedDone;
    };
  }
}
