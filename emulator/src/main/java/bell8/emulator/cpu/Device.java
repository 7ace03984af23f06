package bell8.emulator.cpu;

/**
 * Something on the bus. A device has no clock of its own: each call gives it {@code now}, the
 * emulated time in tenths of a microsecond.
 */
public interface Device {
  /** Added to the result of {@link #execute} to skip the next instruction. */
  int SKIP = 010000;

  long NEVER = Long.MAX_VALUE;

  /** Whether IOTs with this six-bit device code are for this device. */
  boolean answersTo(int code);

  /** Carries out an IOT, and returns the new AC, plus {@link #SKIP} for a skip. */
  int execute(int instruction, int ac, long now);

  /**
   * The earliest time at which the device may request an interrupt if no IOT reaches it first. A
   * time not after {@code now} means that it is requesting one.
   */
  long interruptTime(long now);

  /**
   * The time before which this IOT is certain neither to skip nor to change anything; {@code now}
   * for one that does more than test a flag. It lets a wait loop be passed over.
   */
  default long idleUntil(int instruction, long now) {
    return now;
  }

  /** Does what the CLEAR switch and the CAF instruction do. */
  void clear(long now);

  /** Returns an action that puts the device back as it is now. */
  Runnable save();
}
