package bell8.focal.syntax;

/** A variable's name is one word: six bits from each of its first two characters. */
public final class Names {
  public static final int COUNT = 010000;

  private Names() {}

  /** The two characters, the second being {@code @} in a name of one letter. */
  public static String spell(int name) {
    return "" + character(name >> 6) + character(name & 077);
  }

  public static int pack(String written) {
    char first = written.charAt(0);
    int high = first >= ' ' && first <= '_' ? first & 077 : 0;
    return high << 6 | (written.length() > 1 ? written.charAt(1) & 077 : 0);
  }

  private static char character(int sixBits) {
    return (char) (sixBits < ' ' ? sixBits + '@' : sixBits);
  }
}
