package bell8.emulator.pal;

/**
 * A symbol that a program defines.
 *
 * @param name up to six characters, in upper case
 * @param value a label's 15-bit address, or the word that {@code =} assigned
 */
public record Symbol(String name, int value, boolean isLabel) {
  /** The name and the octal value, in columns of fixed width. */
  @Override
  public String toString() {
    return String.format("%-6s %5s", name, isLabel ? Octal.address(value) : Octal.word(value));
  }
}
