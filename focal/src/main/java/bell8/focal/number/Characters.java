package bell8.focal.number;

/** Where a number is read from: a line of a program, or the keyboard. */
public interface Characters {
  /** The last character read, which has not been used yet. */
  char current();

  void advance();

  default void skipSpaces() {
    while (current() == ' ') {
      advance();
    }
  }
}
