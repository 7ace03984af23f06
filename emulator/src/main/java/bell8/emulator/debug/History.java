package bell8.emulator.debug;

import bell8.emulator.cpu.Cpu;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What it takes to undo each of the latest steps. The oldest is dropped to make room. */
final class History {
  /** The state before one step, and the words that the step overwrote. */
  static final class Moment {
    /** An auto-indexed pointer, and the operand. */
    private static final int MOST_WRITES = 2;

    final Cpu.Snapshot processor;
    final Call stack;
    final int[] addresses = new int[MOST_WRITES];
    final int[] oldWords = new int[MOST_WRITES];
    int writes;

    /** What the profiler charged. */
    int place;

    Moment(Cpu.Snapshot processor, Call stack) {
      this.processor = processor;
      this.stack = stack;
    }

    void noteWrite(int address, int oldWord) {
      addresses[writes] = address;
      oldWords[writes++] = oldWord;
    }
  }

  private final @Nullable Moment[] ring;
  private int next;

  History(int capacity) {
    ring = new Moment[capacity];
  }

  void push(Moment moment) {
    ring[next] = moment;
    next = next + 1 == ring.length ? 0 : next + 1;
  }

  @Nullable Moment pop() {
    next = (next == 0 ? ring.length : next) - 1;
    Moment latest = ring[next];
    ring[next] = null;
    return latest;
  }

  void clear() {
    Arrays.fill(ring, null);
  }
}
