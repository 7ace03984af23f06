package bell8.host.method.multiscale;

import bell8.host.method.multiscale.Landmark.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Walks along a smoothed profile and finds its edges, ledges, ridges and troughs, in order. */
final class Landmarks {
  /** A derivative below this share of the largest value is rounding error, and counts as zero. */
  private static final double ROUNDING = 1e-13;

  private double[] positions = new double[16];
  private Kind[] kinds = new Kind[positions.length];
  private int count;
  private double negligible;
  private double lastPosition;
  private double lastSlope;

  static List<Landmark> of(Curve curve) {
    Landmarks found = new Landmarks();
    found.find(curve);
    return IntStream.range(0, found.count)
        .mapToObj(i -> new Landmark(found.positions[i], found.kinds[i]))
        .toList();
  }

  /** Forgets the landmarks that it had, and finds those of this curve. */
  void find(Curve curve) {
    double largest = 0;
    for (int i = 0; i < curve.length(); i++) {
      double size = Math.abs(curve.value()[i]);
      largest = size > largest ? size : largest;
    }
    negligible = ROUNDING * largest;
    count = 0;
    lastPosition = 0;
    lastSlope = curve.slope()[0];
    walk(curve);
  }

  int count() {
    return count;
  }

  double position(int i) {
    return positions[i];
  }

  boolean isEdge(int i) {
    return kinds[i] == Kind.EDGE;
  }

  private void walk(Curve curve) {
    double[] curvature = curve.curvature();
    int from = 0;
    for (int to = 1; to < curve.length(); to++) {
      int bend = sign(curvature[to]);
      if (bend == 0 && to < curve.length() - 1) {
        continue;
      }
      double inflection =
          sign(curvature[from]) * bend < 0 ? zeroBetween(curvature, from, to) : Double.NaN;
      for (int i = from + 1; i <= to; i++) {
        if (inflection >= i - 1 && inflection < i) {
          passInflection(curve, inflection, bend);
        }
        advance(i, curve.slope()[i]);
      }
      from = to;
    }
  }

  /** A straight stretch between two bends has its inflection in the middle. */
  private static double zeroBetween(double[] curvature, int from, int to) {
    return to == from + 1
        ? Math.min(
            from + curvature[from] / (curvature[from] - curvature[to]), Math.nextDown((double) to))
        : (from + to) / 2.0;
  }

  private void passInflection(Curve curve, double position, int bendAfter) {
    int before = (int) position;
    // The curvature falls to zero along a straight line, so the slope gains a triangle's area.
    double slope = curve.slope()[before] + curve.curvature()[before] * (position - before) / 2;
    advance(position, slope);
    add(position, sign(slope) * bendAfter < 0 ? Kind.EDGE : Kind.LEDGE);
  }

  /** Moves on to a position, noting where the slope turned, died away or set in. */
  private void advance(double position, double slope) {
    int before = sign(lastSlope);
    int after = sign(slope);
    if (before != after) {
      double share = before == 0 ? 0 : after == 0 ? 1 : lastSlope / (lastSlope - slope);
      double turn = lastPosition + share * (position - lastPosition);
      Kind kind = after < before ? Kind.RIDGE : Kind.TROUGH;
      boolean noted =
          before == 0 && count > 0 && positions[count - 1] == turn && kinds[count - 1] == kind;
      if (!noted) {
        add(turn, kind);
      }
    }
    lastPosition = position;
    lastSlope = slope;
  }

  private void add(double position, Kind kind) {
    if (count == positions.length) {
      positions = Arrays.copyOf(positions, 2 * count);
      kinds = Arrays.copyOf(kinds, 2 * count);
    }
    positions[count] = position;
    kinds[count++] = kind;
  }

  private int sign(double derivative) {
    return derivative > negligible ? 1 : derivative < -negligible ? -1 : 0;
  }
}
