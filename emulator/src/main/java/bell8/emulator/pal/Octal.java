package bell8.emulator.pal;

/** Words and addresses as DEC wrote them. */
public final class Octal {
  private Octal() {}

  /** Four digits. */
  public static String word(int word) {
    return Integer.toOctalString(010000 | (word & 07777)).substring(1);
  }

  /** Five digits, of which the first is the field. */
  public static String address(int address) {
    return Integer.toOctalString(0100000 | (address & 077777)).substring(1);
  }
}
