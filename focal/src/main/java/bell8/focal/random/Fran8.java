package bell8.focal.random;

/**
 * Our stand-in for FRAN8 (DECUS FOCAL8-150), of which no listing was found: uniform on (-1, 1).
 *
 * <p>It is the linear congruential generator of POSIX {@code drand48}, whose 48 bits fill four
 * PDP-8 words and whose period is 2^48. {@code pal8-src/focal/overlay.pal} is the same in PAL-8.
 */
public final class Fran8 {
  private static final long MULTIPLIER = 0273673163155L;
  private static final long INCREMENT = 013;
  private static final int STATE_BITS = 48;
  private static final long STATE_MASK = (1L << STATE_BITS) - 1;
  private static final int MANTISSA_BITS = 24;

  private long state;

  /** Any seed will do; neighbouring seeds give unrelated sequences. */
  public Fran8(long seed) {
    state = scramble(seed) & STATE_MASK;
  }

  /**
   * Returns the next value times 2^23, sign-extended: the mantissa of a FOCAL number whose exponent
   * is 0, not yet normalised. It is odd, so the values are symmetric and never -1, 0 or 1.
   */
  public int nextMantissa() {
    state = (state * MULTIPLIER + INCREMENT) & STATE_MASK;
    long signed = state << (Long.SIZE - STATE_BITS);
    return (int) (signed >> (Long.SIZE - MANTISSA_BITS)) | 1;
  }

  /** The 48 bits from which the PAL-8 version would continue this sequence. */
  public long state() {
    return state;
  }

  /** One step of SplitMix64, in which every bit of the seed changes about half the result's. */
  private static long scramble(long seed) {
    long bits = seed + 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
