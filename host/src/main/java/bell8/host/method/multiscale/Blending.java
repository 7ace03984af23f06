package bell8.host.method.multiscale;

import java.util.Arrays;
import java.util.List;

/**
 * The blending function C of one scale: 1 where smoothing goes on, 0 at an edge that stands so far
 * from its neighbours that it is unlikely to be noise.
 */
final class Blending {
  /** Separations closer than this are equal but for rounding, and must be treated alike. */
  private static final double TIE = 1e-7;

  private final double[] edges;
  private final double[] levels;

  private Blending(double[] edges, double[] levels) {
    this.edges = edges;
    this.levels = levels;
  }

  /** Without any edge there is nothing to preserve, and C is 1 throughout. */
  static Blending of(Curve smoothed, Percentiles percentiles) {
    List<Landmark> landmarks = Landmarks.of(smoothed);
    double[] edges = new double[landmarks.size()];
    double[] separations = new double[landmarks.size()];
    int count = 0;
    for (int i = 0; i < landmarks.size(); i++) {
      if (landmarks.get(i).kind() == Landmark.Kind.EDGE) {
        double before = i > 0 ? landmarks.get(i - 1).position() : 0;
        double after =
            i + 1 < landmarks.size() ? landmarks.get(i + 1).position() : smoothed.length() - 1;
        edges[count] = landmarks.get(i).position();
        separations[count++] = after - before;
      }
    }
    return count == 0
        ? new Blending(new double[] {0}, new double[] {1})
        : new Blending(
            Arrays.copyOf(edges, count), levels(Arrays.copyOf(separations, count), percentiles));
  }

  /** Equation 2. */
  static double[] levels(double[] separations, Percentiles percentiles) {
    double[] sorted = separations.clone();
    Arrays.sort(sorted);
    double alpha = percentile(sorted, percentiles.lower());
    double beta = percentile(sorted, percentiles.upper());
    double[] levels = new double[separations.length];
    for (int k = 0; k < levels.length; k++) {
      double separation = separations[k];
      if (separation < beta - TIE) {
        levels[k] = separation < alpha ? 1 : 1 - (separation - alpha) / (beta - alpha);
      }
    }
    return levels;
  }

  private static double percentile(double[] sorted, double percent) {
    double rank = percent / 100 * (sorted.length - 1);
    int below = (int) rank;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (rank - below) * (sorted[above] - sorted[below]);
  }

  /** Equations 5 and 6, with their derivatives, at {@code shift}, {@code shift + 1} and so on. */
  Curve sample(int length, double shift) {
    Curve blend = Curve.ofLength(length);
    int next = 0;
    for (int i = 0; i < length; i++) {
      double x = i + shift;
      while (next < edges.length && edges[next] <= x) {
        next++;
      }
      if (next == 0 || next == edges.length) {
        blend.value()[i] = levels[Math.max(next - 1, 0)];
        continue;
      }
      double rise = levels[next] - levels[next - 1];
      double quarter = (edges[next] - edges[next - 1]) / 4;
      double u = (x - edges[next - 1]) / quarter - 2;
      blend.value()[i] = levels[next - 1] + rise * CubicSpline.integral(u);
      blend.slope()[i] = rise * CubicSpline.value(u) / quarter;
      blend.curvature()[i] = rise * CubicSpline.slope(u) / (quarter * quarter);
    }
    return blend;
  }

  /** Equations 1, 3 and 4: moves {@code finer} toward {@code coarser} as far as C says. */
  static void mix(Curve finer, Curve coarser, Curve blend) {
    for (int i = 0; i < finer.length(); i++) {
      double value = coarser.value()[i] - finer.value()[i];
      double slope = coarser.slope()[i] - finer.slope()[i];
      double curvature = coarser.curvature()[i] - finer.curvature()[i];
      finer.value()[i] += blend.value()[i] * value;
      finer.slope()[i] += blend.value()[i] * slope + blend.slope()[i] * value;
      finer.curvature()[i] +=
          blend.value()[i] * curvature
              + 2 * blend.slope()[i] * slope
              + blend.curvature()[i] * value;
    }
  }
}
