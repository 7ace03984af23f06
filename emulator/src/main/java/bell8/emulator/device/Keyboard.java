package bell8.emulator.device;

import bell8.emulator.cpu.Device;
import java.util.Arrays;

/**
 * The input half of the teletype. A key arrives one character time after the program has cleared
 * the flag, as from the teletype's own tape reader, so none is overrun.
 */
final class Keyboard {
  private final long characterTime;
  private Keystrokes source = () -> Keystrokes.END;

  /** Every key taken from the source, so that a machine that steps back meets them again. */
  private byte[] history = new byte[64];

  private int taken;
  private int delivered;

  private int buffer;
  private boolean flag;
  private long due;

  Keyboard(long characterTime) {
    this.characterTime = characterTime;
    this.due = characterTime;
  }

  void connect(Keystrokes source) {
    this.source = source;
    due = due == Device.NEVER ? 0 : due;
  }

  /** When the flag may rise; not after {@code now} if it is up. */
  long flagTime(long now) {
    if (!flag && now >= due) {
      look(now);
    }
    return knownFlagTime();
  }

  /** As {@link #flagTime}, but without looking for a key. */
  long knownFlagTime() {
    return flag ? 0 : due;
  }

  boolean isReady(long now) {
    return flagTime(now) <= now;
  }

  int buffer(long now) {
    flagTime(now);
    return buffer;
  }

  void clearFlag(long now) {
    if (flag) {
      flag = false;
      due = now + characterTime;
    }
  }

  Runnable save() {
    int savedBuffer = buffer;
    boolean savedFlag = flag;
    long savedDue = due;
    int savedDelivered = delivered;
    return () -> {
      buffer = savedBuffer;
      flag = savedFlag;
      due = savedDue;
      delivered = savedDelivered;
    };
  }

  private void look(long now) {
    int key = delivered < taken ? history[delivered] & 0377 : remember(source.next());
    if (key == Keystrokes.END) {
      due = Device.NEVER;
    } else if (key < 0) {
      due += ((now - due) / characterTime + 1) * characterTime;
    } else {
      delivered++;
      buffer = key & 0377;
      flag = true;
    }
  }

  private int remember(int key) {
    if (key >= 0) {
      if (taken == history.length) {
        history = Arrays.copyOf(history, 2 * taken);
      }
      history[taken++] = (byte) key;
    }
    return key;
  }
}
