package bell8.focal.syntax;

/** Names a line, such as 2.10; with step 0, a whole group; with group 0 too, the whole program. */
public record LineNumber(int group, int step) {
  public static final LineNumber ALL = new LineNumber(0, 0);
  public static final int LAST_GROUP = 31;
  public static final int STEPS_IN_GROUP = 100;

  public boolean isAll() {
    return group == 0;
  }

  public boolean isOneLine() {
    return step != 0;
  }

  /** Whether this is the other line, its group, or the whole program. */
  public boolean covers(LineNumber other) {
    return isAll() || group == other.group && (step == 0 || step == other.step);
  }

  /** The position among all possible lines. */
  public int index() {
    return group * STEPS_IN_GROUP + step;
  }

  @Override
  public String toString() {
    return (group < 10 ? "0" : "") + group + (step < 10 ? ".0" : ".") + step;
  }
}
