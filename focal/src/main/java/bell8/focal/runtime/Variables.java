package bell8.focal.runtime;

import bell8.focal.number.Floats;
import bell8.focal.syntax.ErrorCode;
import bell8.focal.syntax.Fault;
import bell8.focal.syntax.Names;
import java.util.Arrays;

/**
 * The variables, each in a numbered slot, in order of first mention. As on the tape, a FOR keeps
 * counting in its slot even when an ERASE has freed that slot for another variable.
 */
final class Variables {
  static final int MOST = 1_000_000;

  private static final int SUBSCRIPTS = 010000;

  /** Slot 0 is never used, so that 0 can mean "no slot". */
  static final int FIRST_SLOT = 1;

  /** The slot of each name and subscript. A name's row is made at its first mention. */
  private final int[][] slots = new int[Names.COUNT][];

  private long[] values = new long[64];
  private int[] keys = new int[64];
  private int end = FIRST_SLOT;

  /** Finds a variable, or creates it with the value zero. */
  int slot(int name, int subscript) {
    int[] row = slots[name];
    return row != null && row[subscript] != 0 ? row[subscript] : create(name, subscript);
  }

  long get(int slot) {
    return values[slot];
  }

  void set(int slot, long value) {
    values[slot] = value;
  }

  /** One more than the last slot in use. */
  int end() {
    return end;
  }

  int name(int slot) {
    return keys[slot] / SUBSCRIPTS;
  }

  int subscript(int slot) {
    return keys[slot] % SUBSCRIPTS;
  }

  void erase() {
    while (end > FIRST_SLOT) {
      end--;
      slots[name(end)][subscript(end)] = 0;
    }
  }

  private int create(int name, int subscript) {
    if (end > MOST) {
      throw new Fault(ErrorCode.TOO_MANY_VARIABLES);
    }
    if (end == values.length) {
      values = Arrays.copyOf(values, 2 * end);
      keys = Arrays.copyOf(keys, 2 * end);
    }
    if (slots[name] == null) {
      slots[name] = new int[SUBSCRIPTS];
    }
    slots[name][subscript] = end;
    keys[end] = name * SUBSCRIPTS + subscript;
    values[end] = Floats.ZERO;
    return end++;
  }
}
