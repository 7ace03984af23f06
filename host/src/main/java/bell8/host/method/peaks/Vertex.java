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
    // In units of the curvature, the products stay in range however large or small the samples.
    double unit = Math.abs(b4) + Math.abs(b5) + Math.abs(b6);
    double xx = b4 / unit;
    double xy = b5 / unit;
    double yy = b6 / unit;
    double delta = 4 * xx * b6 - xy * b5;
    if (unit == 0 || Math.abs(delta) <= negligible) {
      return null;
    }
    double x = (b3 * xy - 2 * b2 * yy) / delta;
    double y = (b2 * xy - 2 * b3 * xx) / delta;
    Kind kind = delta < 0 ? Kind.SADDLE : b4 < 0 ? Kind.MAXIMUM : Kind.MINIMUM;
    return new Vertex(x, y, b1 + (b2 * x + b3 * y) / 2, kind);
  }

  double squaredDistance() {
    return x * x + y * y;
  }
}
