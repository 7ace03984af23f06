package bell8.host.method.multiscale;

import java.util.Arrays;

/**
 * The blending function C of one scale: 1 where smoothing goes on, 0 at an edge that stands so far
 * from its neighbours that it is unlikely to be noise.
 */
final class Blending {
  /** Separations closer than this are equal but for rounding, and must be treated alike. */
  private static final double TIE = 1e-7;

  private final Landmarks landmarks = new Landmarks();
  private double[] edges = new double[0];
  private double[] separations = new double[0];
  private double[] sorted = new double[0];
  private double[] levels = new double[0];
  private int count;

  /** Becomes the function that suits a smoothed profile. Without any edge, C is 1 throughout. */
  void fitTo(Curve smoothed, Percentiles percentiles) {
    landmarks.find(smoothed);
    if (edges.length <= landmarks.count()) {
      edges = new double[landmarks.count() + 1];
      separations = new double[edges.length];
      sorted = new double[edges.length];
      levels = new double[edges.length];
    }
    measureEdges(smoothed.length() - 1);
    if (count > 0) {
      setLevels(percentiles);
    } else {
      edges[0] = 0;
      levels[0] = 1;
      count = 1;
    }
  }

  private void measureEdges(int end) {
    count = 0;
    for (int i = 0; i < landmarks.count(); i++) {
      if (landmarks.isEdge(i)) {
        double before = i > 0 ? landmarks.position(i - 1) : 0;
        double after = i + 1 < landmarks.count() ? landmarks.position(i + 1) : end;
        edges[count] = landmarks.position(i);
        separations[count++] = after - before;
      }
    }
  }

  /** Equation 2. */
  private void setLevels(Percentiles percentiles) {
    System.arraycopy(separations, 0, sorted, 0, count);
    Arrays.sort(sorted, 0, count);
    double alpha = percentile(percentiles.lower());
    double beta = percentile(percentiles.upper());
    for (int k = 0; k < count; k++) {
      double separation = separations[k];
      levels[k] = separation < beta - TIE ? Math.min(1, (beta - separation) / (beta - alpha)) : 0;
    }
  }

  private double percentile(double percent) {
    double rank = percent / 100 * (count - 1);
    int below = (int) rank;
    int above = Math.min(below + 1, count - 1);
    return sorted[below] + (rank - below) * (sorted[above] - sorted[below]);
  }

  /**
   * Equations 1 and 3 to 6: moves {@code finer} toward {@code coarser} as far as C says. From one
   * edge to the next C is a smooth step, and beyond the outermost it is level.
   */
  void mix(Curve finer, Curve coarser, boolean withDerivatives) {
    int next = 0;
    for (int i = 0; i < finer.length(); i++) {
      while (next < count && edges[next] <= i) {
        next++;
      }
      int from = Math.max(next - 1, 0);
      int to = Math.min(next, count - 1);
      double rise = levels[to] - levels[from];
      double perSample = from == to ? 0 : 4 / (edges[to] - edges[from]);
      double u = (i - edges[from]) * perSample - 2;
      double blend = levels[from] + rise * CubicSpline.integral(u);
      double gap = coarser.value()[i] - finer.value()[i];
      finer.value()[i] += blend * gap;
      if (withDerivatives) {
        double blendSlope = rise * CubicSpline.value(u) * perSample;
        double blendCurvature = rise * CubicSpline.slope(u) * perSample * perSample;
        double slopeGap = coarser.slope()[i] - finer.slope()[i];
        double curvatureGap = coarser.curvature()[i] - finer.curvature()[i];
        finer.slope()[i] += blend * slopeGap + blendSlope * gap;
        finer.curvature()[i] +=
            blend * curvatureGap + 2 * blendSlope * slopeGap + blendCurvature * gap;
      }
    }
  }
}
