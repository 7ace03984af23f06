package bell8.host.figure;

/** Equal classes of values with round edges, for histograms that are to be compared. */
record Bins(double start, double width, int count) {
  /** At most {@code most} bins over a range. For whole numbers, none is narrower than 1. */
  static Bins over(Range range, int most, boolean whole) {
    double least = range.part(most - 2);
    double width = Axis.roundStep(whole ? Math.max(least, 1) : least).doubleValue();
    double first = Math.floor(range.low() / width);
    int count = (int) (Math.floor(range.high() / width) - first) + 1;
    return new Bins(Math.max(first * width, -Double.MAX_VALUE), width, count);
  }

  /** The lowest value of a bin. */
  double edge(int bin) {
    return Math.min(2 * (start / 2 + bin * (width / 2)), Double.MAX_VALUE);
  }

  /** How many values fall in each bin; those beyond the ends count in the end bins. */
  int[] count(double[] values) {
    int[] counts = new int[count];
    for (double value : values) {
      // The nudge keeps a decimal such as 0.3, held a hair too low, in the bin that it starts.
      int bin = (int) (value / width - start / width + 1e-9);
      counts[Math.max(0, Math.min(bin, count - 1))]++;
    }
    return counts;
  }
}
