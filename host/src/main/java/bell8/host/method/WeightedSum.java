package bell8.host.method;

import java.util.Arrays;

/**
 * Adds up weighted lines of samples. The JVM vectorises a loop only if all its arrays share one
 * index, so a shifted line is copied first; taking four lines at once saves loads and stores.
 */
final class WeightedSum {
  private static final int BATCH = 4;

  private final double[] sum;
  private final double[][] copies;
  private final double[][] lines = new double[BATCH][];
  private final double[] weights = new double[BATCH];
  private int waiting;

  WeightedSum(int length) {
    sum = new double[length];
    copies = new double[BATCH][length];
  }

  void clear() {
    Arrays.fill(sum, 0);
  }

  /** Adds a line, which must stay as it is until {@link #total} has been called. */
  void add(double weight, double[] line) {
    if (weight == 0) {
      return;
    }
    weights[waiting] = weight;
    lines[waiting++] = line;
    if (waiting == BATCH) {
      addFour(sum, weights, lines[0], lines[1], lines[2], lines[3]);
      waiting = 0;
    }
  }

  /** Adds the part of a line that starts at {@code start}. */
  void add(double weight, double[] line, int start) {
    if (weight != 0) {
      System.arraycopy(line, start, copies[waiting], 0, sum.length);
      add(weight, copies[waiting]);
    }
  }

  double[] total() {
    if (waiting > 0) {
      Arrays.fill(weights, waiting, BATCH, 0);
      Arrays.fill(lines, waiting, BATCH, lines[0]);
      addFour(sum, weights, lines[0], lines[1], lines[2], lines[3]);
      waiting = 0;
    }
    return sum;
  }

  private static void addFour(
      double[] sum, double[] weights, double[] a, double[] b, double[] c, double[] d) {
    double ofA = weights[0];
    double ofB = weights[1];
    double ofC = weights[2];
    double ofD = weights[3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
    }
  }
}
