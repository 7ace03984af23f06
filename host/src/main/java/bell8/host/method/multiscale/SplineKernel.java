package bell8.host.method.multiscale;

import bell8.host.method.Edge;
import java.util.Arrays;

/** Linear smoothing of a profile by the cubic B-spline at one scale, with its two derivatives. */
final class SplineKernel {
  private final int reach;
  private final Curve taps;

  /**
   * A kernel whose results stand {@code shift} (less than one sample) to the right of each sample.
   */
  SplineKernel(double scale, double shift) {
    reach = (int) Math.ceil(2 * scale + Math.abs(shift)) - 1;
    taps = Curve.ofLength(2 * reach + 1);
    double[] places = new double[taps.length()];
    Arrays.setAll(places, k -> (reach - k + shift) / scale);
    // At a whole scale the taps add up to the scale exactly; between them, only nearly.
    double area = Arrays.stream(places).map(CubicSpline::value).sum();
    for (int k = 0; k < places.length; k++) {
      taps.value()[k] = CubicSpline.value(places[k]) / area;
      taps.slope()[k] = CubicSpline.slope(places[k]) / (area * scale);
      taps.curvature()[k] = CubicSpline.curvature(places[k]) / (area * scale * scale);
    }
  }

  SplineKernel(double scale) {
    this(scale, 0);
  }

  Curve smooth(double[] profile, Edge edge) {
    double[] padded = new double[profile.length + 2 * reach];
    for (int i = 0; i < padded.length; i++) {
      padded[i] = profile[edge.index(i - reach, profile.length)];
    }
    Curve smoothed = Curve.ofLength(profile.length);
    for (int i = 0; i < profile.length; i++) {
      double value = 0;
      double slope = 0;
      double curvature = 0;
      for (int k = 0; k < taps.length(); k++) {
        // Weighing differences keeps a flat stretch exactly flat, and its derivatives exactly 0.
        double difference = padded[i + k] - profile[i];
        value += taps.value()[k] * difference;
        slope += taps.slope()[k] * difference;
        curvature += taps.curvature()[k] * difference;
      }
      smoothed.value()[i] = profile[i] + value;
      smoothed.slope()[i] = slope;
      smoothed.curvature()[i] = curvature;
    }
    return smoothed;
  }
}
