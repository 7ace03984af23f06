package bell8.host.cli.teletype;

/** How a run ended. */
public enum Ending {
  HALT("halt", "Halted"),
  LIMIT("limit", "Reached the instruction limit"),
  WAITING("waiting", "Stopped in a wait that nothing can end (no input is left)"),
  LEFT("left", "Left"),
  PUNCH_FULL("punch", "Stopped at the punch's limit of 16 MiB");

  private final String keyword;
  private final String sentence;

  Ending(String keyword, String sentence) {
    this.keyword = keyword;
    this.sentence = sentence;
  }

  /** For the report. */
  public String keyword() {
    return keyword;
  }

  /** For the summary. */
  public String sentence() {
    return sentence;
  }
}
