package bell8.host.method.multiscale;

/** A function and its first two derivatives at the first {@code length} places of three arrays. */
record Curve(int length, double[] value, double[] slope, double[] curvature) {
  static Curve ofLength(int length) {
    return new Curve(length, new double[length], new double[length], new double[length]);
  }

  /** A shorter curve in the same arrays. */
  Curve first(int count) {
    return new Curve(count, value, slope, curvature);
  }

  double[] derivative(int order) {
    return order == 0 ? value : order == 1 ? slope : curvature;
  }
}
