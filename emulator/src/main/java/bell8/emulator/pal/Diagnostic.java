package bell8.emulator.pal;

/** An error or a warning, at a column (counted from 1) of a source line. */
public record Diagnostic(SourceLine line, int column, boolean isError, String message) {
  private static final int MOST_SHOWN = 100;

  /** One line: {@code file:line:column: error: message}. */
  public String summary() {
    return line.place() + ":" + column + (isError ? ": error: " : ": warning: ") + message;
  }

  /** The summary, then the source line, then a pointer to the column. */
  @Override
  public String toString() {
    String text = line.text();
    int from = column > MOST_SHOWN ? column - MOST_SHOWN / 2 : 0;
    StringBuilder shown = new StringBuilder();
    StringBuilder pointer = new StringBuilder();
    for (int i = from; i < Math.min(text.length(), from + MOST_SHOWN); i++) {
      char c = text.charAt(i);
      shown.append(c != '\t' && Character.isISOControl(c) ? ' ' : c);
      if (i < column - 1) {
        pointer.append(c == '\t' ? c : ' ');
      }
    }
    return summary() + "\n    " + shown + "\n    " + pointer + "^";
  }
}
