package bell8.host.method;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/**
 * Integer weights over a positive divisor, in lowest terms. Weights run x fastest, top row first.
 */
public final class Table {
  private final Window window;
  private final BigInteger[] weights;
  private final BigInteger divisor;

  Table(Window window, BigInteger[] weights, BigInteger divisor) {
    BigInteger common = divisor;
    for (int i = 0; i < weights.length && !common.equals(BigInteger.ONE); i++) {
      common = common.gcd(weights[i].mod(common));
    }
    this.window = window;
    this.divisor = divisor.divide(common);
    this.weights = new BigInteger[weights.length];
    for (int i = 0; i < weights.length; i++) {
      this.weights[i] = weights[i].divide(common);
    }
  }

  public Window window() {
    return window;
  }

  public BigInteger divisor() {
    return divisor;
  }

  public BigInteger[] weights() {
    return weights.clone();
  }

  /** All the weights, for a table small enough; any other throws {@link ArithmeticException}. */
  public int[] intWeights() {
    return Arrays.stream(weights).mapToInt(BigInteger::intValueExact).toArray();
  }

  /** Each weight over the divisor. */
  public double[] fractions() {
    BigDecimal below = new BigDecimal(divisor);
    return Arrays.stream(weights)
        .mapToDouble(w -> new BigDecimal(w).divide(below, MathContext.DECIMAL128).doubleValue())
        .toArray();
  }

  /** The sum of the weights' magnitudes: times the largest pixel, it bounds every partial sum. */
  public BigInteger magnitude() {
    return Arrays.stream(weights).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** This table multiplied by a fraction with a positive denominator. */
  Table times(int numerator, BigInteger denominator) {
    BigInteger[] scaled = new BigInteger[weights.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = weights[i].multiply(BigInteger.valueOf(numerator));
    }
    return new Table(window, scaled, divisor.multiply(denominator));
  }

  /** The sum of tables over one window. */
  static Table sum(List<Table> tables) {
    BigInteger divisor = BigInteger.ONE;
    for (Table table : tables) {
      divisor = divisor.divide(divisor.gcd(table.divisor)).multiply(table.divisor);
    }
    Window window = tables.get(0).window;
    BigInteger[] sums = new BigInteger[window.points()];
    Arrays.fill(sums, BigInteger.ZERO);
    for (Table table : tables) {
      BigInteger share = divisor.divide(table.divisor);
      for (int i = 0; i < sums.length; i++) {
        sums[i] = sums[i].add(table.weights[i].multiply(share));
      }
    }
    return new Table(window, sums, divisor);
  }

  /** The product of a one-dimensional table along each of a window's axes. */
  static Table product(Window window, Table alongX, Table alongY, Table alongZ) {
    BigInteger[] weights = new BigInteger[window.points()];
    int next = 0;
    for (BigInteger z : alongZ.weights) {
      for (BigInteger y : alongY.weights) {
        BigInteger row = z.multiply(y);
        for (BigInteger x : alongX.weights) {
          weights[next++] = row.multiply(x);
        }
      }
    }
    return new Table(
        window, weights, alongX.divisor.multiply(alongY.divisor).multiply(alongZ.divisor));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Table table
        && window.equals(table.window)
        && divisor.equals(table.divisor)
        && Arrays.equals(weights, table.weights);
  }

  @Override
  public int hashCode() {
    return 31 * divisor.hashCode() + Arrays.hashCode(weights);
  }

  /** {@code 1/D}, then a line for each row, with an empty line between slices. */
  @Override
  public String toString() {
    int column = 0;
    for (BigInteger weight : weights) {
      column = Math.max(column, weight.toString().length());
    }
    StringBuilder text = new StringBuilder("1/").append(divisor);
    for (int i = 0; i < weights.length; i++) {
      boolean newSlice = i > 0 && i % (window.width() * window.height()) == 0;
      String weight = weights[i].toString();
      text.append(newSlice ? "\n\n" : i % window.width() == 0 ? "\n" : " ");
      text.append(" ".repeat(column - weight.length())).append(weight);
    }
    return text.toString();
  }
}
