package bell8.focal.syntax;

import org.jspecify.annotations.Nullable;

/** A point in a line at which a statement begins. */
public final class Place {
  private final Line line;
  private final int position;
  private final boolean used;
  private final Context context;
  private @Nullable Statement usual;
  private @Nullable Statement afterOpenQuote;
  private int lastTraced;

  /**
   * @param position the last character read
   * @param used whether that character belongs to the previous statement
   */
  Place(Line line, int position, boolean used, Context context) {
    this.line = line;
    this.position = position;
    this.used = used;
    this.context = context;
  }

  public Line line() {
    return line;
  }

  /** The statement that begins here. */
  public Statement statement() {
    if (usual == null) {
      Scanner scanner = scanner(false);
      usual = new Parser(scanner).parse(context);
      lastTraced = scanner.lastTraced();
    }
    return usual;
  }

  /** The same while an earlier line's quote is still open, which makes {@code ?} a plain letter. */
  public Statement statementAfterOpenQuote() {
    if (afterOpenQuote == null) {
      afterOpenQuote = new Parser(scanner(true)).parse(context);
    }
    return afterOpenQuote;
  }

  /** The characters that reading {@link #statement} shows in a trace. It may be empty. */
  public Span traced() {
    statement();
    return new Span(position + 1, lastTraced);
  }

  /** Where the statement's own text begins. */
  public int column() {
    Scanner scanner = scanner(false);
    scanner.skipSeparators();
    return scanner.position();
  }

  private Scanner scanner(boolean quoted) {
    Scanner scanner = new Scanner(line, position, quoted);
    if (used) {
      scanner.advance();
    }
    return scanner;
  }
}
