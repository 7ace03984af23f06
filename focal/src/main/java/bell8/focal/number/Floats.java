package bell8.focal.number;

/**
 * The three-word number, packed into a {@code long} so that arithmetic allocates nothing.
 *
 * <pre>
 *   word 1     word 2      word 3
 *   exponent   sign and 23 bits of fraction      value = mantissa / 2^23 * 2^exponent
 * </pre>
 *
 * Both parts are in two's complement. The exponent wraps round: there is no overflow or underflow.
 */
public final class Floats {
  public static final long ZERO = 0;
  public static final long ONE = of(1, 02000_0000);

  static final int WORD_BITS = 12;
  static final int WORD_MASK = 07777;
  static final int FRACTION_BITS = 23;

  /** Work is done on a wide mantissa, which has a third word of guard bits. */
  static final int WIDE_FRACTION_BITS = FRACTION_BITS + WORD_BITS;

  /** The least wide mantissa whose top word is not 4000, a word that has no negative. */
  private static final long LEAST_WIDE = -03777_0000_0000L;

  private Floats() {}

  /** Packs the low 12 bits of an exponent and the low 24 of a mantissa, without normalising. */
  public static long of(int exponent, int mantissa) {
    return (long) signedWord(exponent) << Integer.SIZE | Integer.toUnsignedLong(mantissa << 8 >> 8);
  }

  /** An integer of up to 23 bits, exactly. */
  public static long ofInteger(int value) {
    return normalize(of(FRACTION_BITS, value));
  }

  public static int exponent(long x) {
    return (int) (x >> Integer.SIZE);
  }

  public static int mantissa(long x) {
    return (int) x;
  }

  /** -1, 0 or 1. */
  public static int signum(long x) {
    return Integer.signum(mantissa(x) >> WORD_BITS);
  }

  /** Shifts the mantissa up to its sign. It keeps the value, but can change later roundings. */
  public static long normalize(long x) {
    return normalize(exponent(x), wide(x));
  }

  /** The low 12 bits of the integer part, as subscripts and addresses use it. */
  public static int toWord(long x) {
    return mantissa(integerPart(x)) & WORD_MASK;
  }

  /** Normalises a wide mantissa and drops its guard bits, which rounds toward minus infinity. */
  static long normalize(int exponent, long wide) {
    if (wide == 0) {
      return ZERO;
    }
    int shift = Long.numberOfLeadingZeros(Math.abs(wide)) - (Long.SIZE - WIDE_FRACTION_BITS);
    if (wide << shift < LEAST_WIDE) {
      shift--;
    }
    long shifted = shift < 0 ? wide >> 1 : wide << shift;
    return of(exponent - shift, (int) (shifted >> WORD_BITS));
  }

  /**
   * Drops the fraction, toward zero, and leaves the integer unnormalised in the mantissa. A
   * fraction whose first 12 bits are ones counts as 1, unless the whole number is less than 1.
   */
  static long integerPart(long x) {
    int exponent = exponent(x);
    if (exponent <= 0) {
      return ZERO;
    }
    if (exponent >= FRACTION_BITS) {
      return x;
    }
    long magnitude = Math.abs(wide(x)) >> (FRACTION_BITS - exponent);
    int whole = (int) ((magnitude + 1) >> WORD_BITS);
    return of(FRACTION_BITS, mantissa(x) < 0 ? -whole : whole);
  }

  static long negate(long x) {
    return of(exponent(x), -mantissa(x));
  }

  static long magnitude(long x) {
    return mantissa(x) < 0 ? negate(x) : x;
  }

  /** Multiplies by a power of two. */
  static long scale(long x, int powerOfTwo) {
    return of(exponent(x) + powerOfTwo, mantissa(x));
  }

  static long wide(long x) {
    return (long) mantissa(x) << WORD_BITS;
  }

  static int signedWord(int value) {
    return value << (Integer.SIZE - WORD_BITS) >> (Integer.SIZE - WORD_BITS);
  }
}
