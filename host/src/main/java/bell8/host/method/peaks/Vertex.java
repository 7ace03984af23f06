package bell8.host.method.peaks;

import bell8.host.method.peaks.Peak.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The vertex of a quadratic, by the formulas of the report's appendix. There is none if the
 * curvature is within {@code negligible} of zero in some direction.
 *
 * @param x to the right of the point that the quadratic is written about
 * @param y below that point
 */
record Vertex(double x, double y, double height, Kind kind) {
  /** A.1 and A.2, for {@code b1 + b2 x + b3 x²}. */
  static @Nullable Vertex ofParabola(double b1, double b2, double b3, double negligible) {
    if (Math.abs(b3) <= negligible) {
      return null;
    }
    double x = -b2 / (2 * b3);
    return new Vertex(x, 0, b1 + b2 * x / 2, b3 < 0 ? Kind.MAXIMUM : Kind.MINIMUM);
  }

  /** A.7 to A.9, for {@code b1 + b2 x + b3 y + b4 x² + b5 xy + b6 y²}. */
  static @Nullable Vertex ofSurface(
      double b1, double b2, double b3, double b4, double b5, double b6, double negligible) {
    double delta = 4 * b4 * b6 - b5 * b5;
    if (Math.abs(delta) <= negligible * (Math.abs(b4) + Math.abs(b5) + Math.abs(b6))) {
      return null;
    }
    double x = (b3 * b5 - 2 * b2 * b6) / delta;
    double y = (b2 * b5 - 2 * b3 * b4) / delta;
    Kind kind = delta < 0 ? Kind.SADDLE : b4 < 0 ? Kind.MAXIMUM : Kind.MINIMUM;
    return new Vertex(x, y, b1 + (b2 * x + b3 * y) / 2, kind);
  }

  double squaredDistance() {
    return x * x + y * y;
  }
}
