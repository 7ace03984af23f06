package bell8.host.method.multiscale;

/** The uniform cubic B-spline, which spans -2..2, with its derivatives and its integral. */
final class CubicSpline {
  private CubicSpline() {}

  /** The integral from -2 to {@code u}: a smooth step from 0 to 1. */
  static double integral(double u) {
    double outer = inside(2, u);
    double inner = inside(1, u);
    double tail = (outer * outer * outer * outer - 4 * inner * inner * inner * inner) * (1.0 / 24);
    return 0.5 + Math.copySign(0.5 - tail, u);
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

  /** How far {@code u} lies inside {@code -knot..knot}; 0 outside, without a branch. */
  private static double inside(double knot, double u) {
    double depth = knot - Math.abs(u);
    return (depth + Math.abs(depth)) / 2;
  }
}
