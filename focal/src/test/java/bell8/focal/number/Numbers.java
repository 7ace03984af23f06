package bell8.focal.number;

/** Numbers as tests write them. */
final class Numbers {
  private Numbers() {}

  /** A text, followed by semicolons. */
  static final class Text implements Characters {
    private final String text;
    private int position;

    Text(String text) {
      this.text = text;
    }

    @Override
    public char current() {
      return position < text.length() ? text.charAt(position) : ';';
    }

    @Override
    public void advance() {
      position++;
    }

    String rest() {
      return text.substring(position);
    }
  }

  static long read(String text) {
    return new NumberReader(new Text(text)).read();
  }

  /** The exponent and the mantissa in octal, as they lie in core. */
  static String words(long x) {
    return "%04o %08o".formatted(Floats.exponent(x) & 07777, Floats.mantissa(x) & 07777_7777);
  }

  static double toDouble(long x) {
    return Math.scalb((double) Floats.mantissa(x), Floats.exponent(x) - Floats.FRACTION_BITS);
  }
}
