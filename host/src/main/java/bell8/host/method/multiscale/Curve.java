package bell8.host.method.multiscale;

/** A function and its first two derivatives at each sample of a profile. */
record Curve(double[] value, double[] slope, double[] curvature) {
  static Curve ofLength(int length) {
    return new Curve(new double[length], new double[length], new double[length]);
  }

  int length() {
    return value.length;
  }

  double[] derivative(int order) {
    return order == 0 ? value : order == 1 ? slope : curvature;
  }
}
