package bell8.focal.number;

import static bell8.focal.number.Floats.WIDE_FRACTION_BITS;

/**
 * Reads one number, such as {@code -1.5E3}, and stops at the first character that cannot belong to
 * it. Every letter but E is a digit, A being 1 and Z 26: {@code NO} is 14 * 10 + 15.
 *
 * <p>Each method throws {@link ArithmeticException} when a run of digits outgrows 36 bits.
 */
public final class NumberReader {
  static final long TEN = Floats.of(4, 02400_0000);
  static final long TENTH = Floats.of(-3, 03146_3147);

  private static final int DIGITS_BITS = WIDE_FRACTION_BITS + 1;

  private final Characters source;
  private boolean negative;
  private long digits;
  private int decimals;

  public NumberReader(Characters source) {
    this.source = source;
  }

  public long read() {
    return readScale(readFigures());
  }

  /** The first half of {@link #read}: the figures before any E, as if they had no point. */
  public long readFigures() {
    source.skipSpaces();
    readWhole();
    decimals = 0;
    if (source.current() == '.') {
      source.advance();
      decimals = readDigits();
    }
    // The 36th bit is taken for a sign, except when it stands alone.
    int spare = Long.SIZE - DIGITS_BITS;
    long wide = (negative ? -digits : digits) << spare >> spare;
    boolean alone = digits == 1L << WIDE_FRACTION_BITS;
    return Floats.normalize(WIDE_FRACTION_BITS, alone ? digits : wide);
  }

  /** The second half: reads any exponent, and moves the point one inexact place at a time. */
  public long readScale(long figures) {
    int places = -decimals;
    if (source.current() == 'E') {
      source.advance();
      int written = (int) readWhole();
      places += negative ? -written : written;
    }
    places = Floats.signedWord(places);
    long value = figures;
    for (int i = Math.abs(places); i > 0; i--) {
      value = Arithmetic.multiply(value, places > 0 ? TEN : TENTH);
    }
    return value;
  }

  /** Reads an integer, which may have a sign, and returns its magnitude. */
  public long readWhole() {
    negative = source.current() == '-';
    if (negative || source.current() == '+') {
      source.advance();
    }
    source.skipSpaces();
    digits = 0;
    readDigits();
    return digits;
  }

  private int readDigits() {
    int count = 0;
    for (int digit; (digit = valueOf(source.current())) >= 0; count++) {
      digits = 10 * digits + digit;
      if (digits >> DIGITS_BITS != 0) {
        throw new ArithmeticException("too many digits");
      }
      source.advance();
    }
    return count;
  }

  private static int valueOf(char c) {
    if (c >= '0' && c <= '9') {
      return c - '0';
    }
    return c >= 'A' && c <= 'Z' && c != 'E' ? c - 'A' + 1 : -1;
  }
}
