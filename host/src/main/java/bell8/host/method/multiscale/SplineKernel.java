package bell8.host.method.multiscale;

import bell8.host.method.Edge;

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
    // At a whole scale the taps add up to the scale exactly; between them, only nearly.
    double area = 0;
    for (int k = -reach; k <= reach; k++) {
      area += CubicSpline.value(k / scale);
    }
    for (int k = 0; k <= reach; k++) {
      taps.value()[k] = CubicSpline.value(k / scale) / area;
      taps.slope()[k] = CubicSpline.slope(k / scale) / (area * scale);
      taps.curvature()[k] = CubicSpline.curvature(k / scale) / (area * scale * scale);
    }
  }

  Curve smooth(double[] profile, Edge edge) {
    int length = profile.length;
    double[] padded = new double[length + 2 * reach];
    System.arraycopy(profile, 0, padded, reach, length);
    for (int k = 1; k <= reach; k++) {
      padded[reach - k] = profile[edge.index(-k, length)];
      padded[reach + length - 1 + k] = profile[edge.index(length - 1 + k, length)];
    }
    Curve smoothed = Curve.ofLength(length);
    for (int i = 0; i < length; i++) {
      weigh(padded, i, smoothed);
    }
    return smoothed;
  }

  private void weigh(double[] padded, int i, Curve smoothed) {
    double centre = padded[reach + i];
    double value = 0;
    double slope = 0;
    double curvature = 0;
    for (int k = 1; k <= reach; k++) {
      double left = padded[reach + i - k];
      double right = padded[reach + i + k];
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
