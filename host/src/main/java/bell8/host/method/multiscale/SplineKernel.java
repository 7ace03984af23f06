package bell8.host.method.multiscale;

/** Linear smoothing of a profile by the cubic B-spline at one scale, with its two derivatives. */
final class SplineKernel {
  private final int reach;

  /**
   * The taps at each distance to the left. To the right they are the same, but for slope's sign.
   */
  private final Curve taps;

  SplineKernel(double scale) {
    reach = (int) Math.ceil(2 * scale) - 1;
    taps = Curve.ofLength(reach + 1);
    // The sums are powers of a whole scale. Between those, dividing by them keeps the value of a
    // constant, the slope of a line and the curvature of a parabola exact.
    double area = 0;
    double ofLine = 0;
    double ofParabola = 0;
    for (int k = -reach; k <= reach; k++) {
      area += CubicSpline.value(k / scale);
      ofLine -= k * CubicSpline.slope(k / scale);
      ofParabola += k * (k / 2.0) * CubicSpline.curvature(k / scale);
    }
    for (int k = 1; k <= reach; k++) {
      taps.value()[k] = CubicSpline.value(k / scale) / area;
      taps.slope()[k] = CubicSpline.slope(k / scale) / ofLine;
      taps.curvature()[k] = CubicSpline.curvature(k / scale) / ofParabola;
    }
  }

  int reach() {
    return reach;
  }

  /** Fills a curve from the profile that starts {@code margin} places into {@code padded}. */
  void smooth(double[] padded, int margin, Curve smoothed) {
    for (int i = 0; i < smoothed.length(); i++) {
      weigh(padded, margin + i, smoothed, i);
    }
  }

  private void weigh(double[] padded, int at, Curve smoothed, int i) {
    double centre = padded[at];
    double value = 0;
    double slope = 0;
    double curvature = 0;
    for (int k = 1; k <= reach; k++) {
      double left = padded[at - k];
      double right = padded[at + k];
      // Weighing differences keeps a flat stretch exactly flat, and its derivatives exactly 0.
      double bend = left + right - 2 * centre;
      value += taps.value()[k] * bend;
      slope += taps.slope()[k] * (left - right);
      curvature += taps.curvature()[k] * bend;
    }
    smoothed.value()[i] = centre + value;
    smoothed.slope()[i] = slope;
    smoothed.curvature()[i] = curvature;
  }
}
