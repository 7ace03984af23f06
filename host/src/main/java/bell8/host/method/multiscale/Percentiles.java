package bell8.host.method.multiscale;

/**
 * Where, among the sorted separations of one scale's edges, smoothing starts to be held back and
 * where it stops: the paper's α and β.
 */
public record Percentiles(double lower, double upper) {
  /** At scale 1, the paper expects this many edges of noise for each true one. */
  private static final double SIGNAL_ODDS = 32;

  private static final double IMAGE_ODDS = 8;

  public Percentiles {
    if (!(0 <= lower && lower <= upper && upper <= 100)) {
      throw new IllegalArgumentException("percentiles out of order: " + lower + ", " + upper);
    }
  }

  /**
   * The paper's choice. At scales 2, 4 and 8 the upper percentiles are 94, 89 and 80 for a signal,
   * and 80, 67 and 50 for an image. Its rule, that noise edges thin out in proportion to the scale,
   * gives the others.
   */
  static Percentiles usual(int scale, int dimensions) {
    double odds = (dimensions > 1 ? IMAGE_ODDS : SIGNAL_ODDS) / scale;
    double upper = 100 * odds / (odds + 1);
    return new Percentiles(Math.rint(upper / 2), Math.rint(upper));
  }
}
