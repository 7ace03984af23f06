package bell8.focal.runtime;

import bell8.focal.syntax.ErrorCode;
import bell8.focal.syntax.Line;
import org.jspecify.annotations.Nullable;

/** An error that stopped a command. The program and its variables are as they were just then. */
public final class FocalException extends Exception {
  private final ErrorCode error;
  private final String report;
  private final String source;
  private final int column;
  private int fileLine;

  /**
   * @param line the line at fault
   * @param position the place in its text
   * @param current the line that the tape would name, if any
   */
  FocalException(ErrorCode error, Line line, int position, @Nullable Line current) {
    super(error.code() + " " + error.explanation(), null, false, false);
    this.error = error;
    this.report =
        error.code()
            + (current == null || current.number().isAll() ? "" : " @ " + current.number());
    this.source = line.toString();
    this.column = source.length() - line.text().length() + position + 1;
  }

  public ErrorCode error() {
    return error;
  }

  /**
   * The tape's whole message, such as {@code ?28.73 @ 01.20}. In a DO of a single line it names the
   * line of the DO, whereas {@link #source} is always the line at fault.
   */
  public String report() {
    return report;
  }

  /** The cause in plain words. */
  public String explanation() {
    return error.explanation();
  }

  /** The line at fault, with its number if it has one. */
  public String source() {
    return source;
  }

  /** The place of the fault in {@link #source}, counted from 1. */
  public int column() {
    return column;
  }

  /** The line of the text that {@link Focal#load} had reached, from 1; 0 for any other error. */
  public int fileLine() {
    return fileLine;
  }

  FocalException atFileLine(int number) {
    fileLine = number;
    return this;
  }
}
