package bell8.host.method;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The polynomials that are orthogonal over one side of a window, scaled to whole numbers. They are
 * worked out exactly, because in floating point their recurrence fails at high degrees.
 */
final class GramPolynomials {
  /** Bits kept when a ratio of huge numbers is turned into a double. */
  private static final int PRECISION = 80;

  private final int side;
  private final int degree;

  /** Those up to {@code degree}, or as many as {@code side} points determine. */
  GramPolynomials(int side, int degree) {
    this.side = side;
    this.degree = Math.min(degree, side - 1);
  }

  int degree() {
    return degree;
  }

  /**
   * Each polynomial's derivative of some order at {@code t} points from the centre, from {@code
   * P[n+1] = 2(2n+1) t P[n] - n²(side² - n²) P[n-1]} differentiated that often.
   */
  private BigInteger[] at(int t, int order) {
    BigInteger[] lower = new BigInteger[degree + 1];
    Arrays.fill(lower, BigInteger.ZERO);
    for (int taken = 0; taken <= order; taken++) {
      BigInteger[] p = new BigInteger[degree + 1];
      p[0] = taken == 0 ? BigInteger.ONE : BigInteger.ZERO;
      for (int n = 0; n < degree; n++) {
        BigInteger rising = times(times(p[n], t).add(times(lower[n], taken)), 4L * n + 2);
        p[n + 1] = n == 0 ? rising : rising.subtract(times(p[n - 1], fall(n)));
      }
      lower = p;
    }
    return lower;
  }

  /** The sum of the squares of polynomial {@code n} over the side. */
  private BigInteger squaredNorm(int n) {
    BigInteger product = BigInteger.valueOf(side);
    for (int k = 1; k <= n; k++) {
      product = times(product, fall(k));
    }
    return product.divide(BigInteger.valueOf(2L * n + 1));
  }

  /**
   * The exact weights that give, at the centre, a derivative of the part of the data that lies
   * along polynomials {@code from..to}. Only the middle {@code count} of them are worked out.
   */
  Table projection(int from, int to, int order, int count) {
    BigInteger[] atCentre = at(0, order);
    BigInteger divisor = BigInteger.ONE;
    for (int n = from; n <= to; n++) {
      BigInteger norm = squaredNorm(n);
      divisor = divisor.divide(divisor.gcd(norm)).multiply(norm);
    }
    BigInteger[] shares = new BigInteger[to + 1];
    for (int n = from; n <= to; n++) {
      shares[n] = atCentre[n].multiply(divisor.divide(squaredNorm(n)));
    }
    BigInteger[] weights = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      BigInteger[] values = at(i - count / 2, 0);
      weights[i] = BigInteger.ZERO;
      for (int n = from; n <= to; n++) {
        weights[i] = weights[i].add(shares[n].multiply(values[n]));
      }
    }
    return new Table(Window.line(count), weights, divisor);
  }

  /** The weights that give a multiple of a derivative, with one shape for each polynomial. */
  AxisWeights normalised(int order, double factor) {
    double[][] values = unitValues(0, 1);
    return new AxisWeights(values, order == 0 && factor == 1 ? values : unitValues(order, factor));
  }

  /** For each polynomial, scaled to length 1, a derivative at every point of the side. */
  private double[][] unitValues(int order, double factor) {
    BigInteger[] norms = new BigInteger[degree + 1];
    for (int n = 0; n <= degree; n++) {
      norms[n] = squaredNorm(n).shiftLeft(2 * PRECISION).sqrt();
    }
    double[][] values = new double[degree + 1][side];
    for (int i = side / 2; i < side; i++) {
      BigInteger[] exact = at(i - side / 2, order);
      for (int n = 0; n <= degree; n++) {
        int shift = norms[n].bitLength() - exact[n].bitLength() + PRECISION;
        double digits = exact[n].shiftLeft(shift).divide(norms[n]).doubleValue();
        values[n][i] = factor * Math.scalb(digits, PRECISION - shift);
        values[n][side - 1 - i] = (n + order) % 2 == 0 ? values[n][i] : -values[n][i];
      }
    }
    return values;
  }

  private long fall(long n) {
    return n * n * ((long) side * side - n * n);
  }

  private static BigInteger times(BigInteger value, long factor) {
    return value.multiply(BigInteger.valueOf(factor));
  }
}
