package bell8.emulator.translate;

/** A {@link Plan} compiled to one JVM method. It holds no machine's state, so any may run it. */
abstract class Region {
  /**
   * A young region is left every few hundred instructions. The JVM then compiles it whole and once,
   * with every way out seen, and not again for each loop and each exit that takes it by surprise.
   */
  private static final int YOUNG_CALLS = 1_000_000;

  private static final long YOUNG_TENTHS = 4_000;

  final Plan plan;

  /** Threads may race on this; an inexact count does no harm. */
  private int calls;

  Region(Plan plan) {
    this.plan = plan;
  }

  /** The exit that hands the instruction at {@code address}, not yet begun, to the interpreter. */
  static int toInterpreter(int address) {
    return ~address;
  }

  static boolean needsInterpreter(int exit) {
    return exit < 0;
  }

  static int address(int exit) {
    return needsInterpreter(exit) ? ~exit : exit;
  }

  /** Runs from an entry, and leaves before the frame has spent more than {@code room} tenths. */
  final int enter(Frame frame, int entry, long room) {
    long limit = room - plan.longestRun();
    if (calls < YOUNG_CALLS) {
      calls++;
      limit = Math.min(limit, frame.tenths() + YOUNG_TENTHS);
    }
    return run(frame, entry, Frame.time(limit));
  }

  /** Runs until control leaves the region, or a loop finds that {@code limit} is spent. */
  abstract int run(Frame frame, int entry, long limit);
}
