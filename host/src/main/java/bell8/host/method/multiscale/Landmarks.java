package bell8.host.method.multiscale;

import bell8.host.method.multiscale.Landmark.Kind;
import java.util.ArrayList;
import java.util.List;

/** Walks along a smoothed profile and finds its edges, ledges, ridges and troughs, in order. */
final class Landmarks {
  /** A derivative below this share of the largest value is rounding error, and counts as zero. */
  private static final double ROUNDING = 1e-13;

  private final Curve curve;
  private final double negligible;
  private final List<Landmark> found = new ArrayList<>();
  private double lastPosition;
  private double lastSlope;

  private Landmarks(Curve curve) {
    this.curve = curve;
    double largest = 0;
    for (double value : curve.value()) {
      largest = Math.max(largest, Math.abs(value));
    }
    negligible = ROUNDING * largest;
    lastSlope = curve.slope()[0];
  }

  static List<Landmark> of(Curve curve) {
    return new Landmarks(curve).walk();
  }

  private List<Landmark> walk() {
    double[] curvature = curve.curvature();
    int from = 0;
    for (int to = 1; to < curve.length(); to++) {
      int bend = sign(curvature[to]);
      if (bend == 0 && to < curve.length() - 1) {
        continue;
      }
      double inflection = sign(curvature[from]) * bend < 0 ? zeroBetween(from, to) : Double.NaN;
      for (int i = from + 1; i <= to; i++) {
        if (inflection >= i - 1 && inflection < i) {
          passInflection(inflection, bend);
        }
        advance(i, curve.slope()[i]);
      }
      from = to;
    }
    return found;
  }

  /** A straight stretch between two bends has its inflection in the middle. */
  private double zeroBetween(int from, int to) {
    double[] curvature = curve.curvature();
    return to == from + 1
        ? Math.min(
            from + curvature[from] / (curvature[from] - curvature[to]), Math.nextDown((double) to))
        : (from + to) / 2.0;
  }

  private void passInflection(double position, int bendAfter) {
    int before = (int) position;
    // The curvature falls to zero along a straight line, so the slope gains a triangle's area.
    double slope = curve.slope()[before] + curve.curvature()[before] * (position - before) / 2;
    advance(position, slope);
    found.add(new Landmark(position, sign(slope) * bendAfter < 0 ? Kind.EDGE : Kind.LEDGE));
  }

  /** Moves on to a position, noting where the slope turned, died away or set in. */
  private void advance(double position, double slope) {
    int before = sign(lastSlope);
    int after = sign(slope);
    if (before != after) {
      double share = before == 0 ? 0 : after == 0 ? 1 : lastSlope / (lastSlope - slope);
      Landmark turn =
          new Landmark(
              lastPosition + share * (position - lastPosition),
              after < before ? Kind.RIDGE : Kind.TROUGH);
      boolean noted = before == 0 && !found.isEmpty() && found.get(found.size() - 1).equals(turn);
      if (!noted) {
        found.add(turn);
      }
    }
    lastPosition = position;
    lastSlope = slope;
  }

  private int sign(double derivative) {
    return derivative > negligible ? 1 : derivative < -negligible ? -1 : 0;
  }
}
