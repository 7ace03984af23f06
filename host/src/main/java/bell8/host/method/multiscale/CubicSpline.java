package bell8.host.method.multiscale;

/** The uniform cubic B-spline, which spans -2..2, with its derivatives and its integral. */
final class CubicSpline {
  private CubicSpline() {}

  /** The integral from -2 to {@code u}: a smooth step from 0 to 1. */
  static double integral(double u) {
    double outer = inside(2, u);
    double inner = inside(1, u);
    double tail = (outer * outer * outer * outer - 4 * inner * inner * inner * inner) / 24;
    return u < 0 ? tail : 1 - tail;
  }

  static double value(double u) {
    double outer = inside(2, u);
    double inner = inside(1, u);
    return (outer * outer * outer - 4 * inner * inner * inner) / 6;
  }

  static double slope(double u) {
    double outer = inside(2, u);
    double inner = inside(1, u);
    return Math.signum(u) * (4 * inner * inner - outer * outer) / 2;
  }

  static double curvature(double u) {
    return inside(2, u) - 4 * inside(1, u);
  }

  /** How far {@code u} lies inside {@code -knot..knot}. */
  private static double inside(double knot, double u) {
    return Math.max(0, knot - Math.abs(u));
  }
}
