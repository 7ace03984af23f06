package bell8.host.method;

import java.util.Arrays;

/**
 * Weights along one axis, kept as a sum of shapes so that they can also be read off centre.
 *
 * @param shapes the data are measured against each of these
 * @param readings what one unit of each shape gives at each point of the window
 */
record AxisWeights(double[][] shapes, double[][] readings) {
  /** Weights that are the same wherever they are read. */
  static AxisWeights fixed(double... weights) {
    double[] ones = new double[weights.length];
    Arrays.fill(ones, 1);
    return new AxisWeights(new double[][] {weights}, new double[][] {ones});
  }

  /** The part of these weights that comes from shapes {@code first..last}. */
  AxisWeights only(int first, int last) {
    return new AxisWeights(
        Arrays.copyOfRange(shapes, first, last + 1), Arrays.copyOfRange(readings, first, last + 1));
  }

  int side() {
    return shapes[0].length;
  }

  /** The weights that give the result at one point of the window. */
  double[] at(int point) {
    double[] weights = new double[side()];
    for (int n = 0; n < shapes.length; n++) {
      for (int i = 0; i < weights.length; i++) {
        weights[i] += readings[n][point] * shapes[n][i];
      }
    }
    return weights;
  }

  /** Adds to {@code results} the result at every point of the window that starts in a line. */
  void addAtEveryPoint(double[] line, int start, double[] results) {
    for (int n = 0; n < shapes.length; n++) {
      double amount = 0;
      for (int i = 0; i < results.length; i++) {
        amount += shapes[n][i] * line[start + i];
      }
      for (int i = 0; i < results.length; i++) {
        results[i] += amount * readings[n][i];
      }
    }
  }
}
