package bell8.host.method;

import bell8.host.io.BadInputException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Fixed smoothing weights that come from no polynomial: what the papers compare their fits with.
 */
final class Mask implements Fit {
  /** The papers' thousandths. They add up to 1010, which is the divisor so that flat stays flat. */
  private static final int[] GAUSS = {
    3, 13, 22, 13, 3, //
    13, 60, 101, 60, 13, //
    22, 101, 162, 101, 22, //
    13, 60, 101, 60, 13, //
    3, 13, 22, 13, 3
  };

  /** A Gaussian mask's weights along one axis are rounded to this many parts of their peak. */
  private static final int GAUSSIAN_PEAK = 1000;

  private final String name;
  private final Table table;

  /** The table along each axis whose product this mask is; empty if it is no such product. */
  private final List<Table> factors;

  private Mask(String name, Table table, List<Table> factors) {
    this.name = name;
    this.table = table;
    this.factors = factors;
  }

  static Mask gauss() {
    BigInteger[] weights =
        Arrays.stream(GAUSS).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    return new Mask("gauss", new Table(new Window(2, 5, 5, 1), weights, sum(weights)), List.of());
  }

  static Mask uniform(Window window) {
    return separable("uniform" + window, window, Mask::ones);
  }

  static Mask binomial(Window window) {
    return separable("binomial" + window, window, Mask::pascalRow);
  }

  /** Without a standard deviation, the window reaches two of them from its centre. */
  static Mask gaussian(String name, Window window, @Nullable String deviation) {
    if (deviation != null && Double.parseDouble(deviation) == 0) {
      throw new BadInputException("fit '" + name + "': the standard deviation must be above 0");
    }
    return separable(
        name,
        window,
        side -> bell(side, deviation == null ? (side - 1) / 4.0 : Double.parseDouble(deviation)));
  }

  private static Mask separable(String name, Window window, IntFunction<BigInteger[]> profile) {
    Table[] factors = new Table[3];
    for (int axis = 0; axis < 3; axis++) {
      BigInteger[] weights = profile.apply(window.side(axis));
      factors[axis] = new Table(Window.line(weights.length), weights, sum(weights));
    }
    Table product = Table.product(window, factors[0], factors[1], factors[2]);
    return new Mask(name, product, List.of(factors));
  }

  private static BigInteger[] ones(int side) {
    BigInteger[] weights = new BigInteger[side];
    Arrays.fill(weights, BigInteger.ONE);
    return weights;
  }

  private static BigInteger[] pascalRow(int side) {
    BigInteger[] row = ones(side);
    for (int i = 1; i < side; i++) {
      row[i] = row[i - 1].multiply(BigInteger.valueOf(side - i)).divide(BigInteger.valueOf(i));
    }
    return row;
  }

  private static BigInteger[] bell(int side, double deviation) {
    BigInteger[] weights = new BigInteger[side];
    for (int i = 0; i < side; i++) {
      int offset = i - side / 2;
      double away = offset == 0 ? 0 : offset / deviation;
      weights[i] = BigInteger.valueOf(Math.round(GAUSSIAN_PEAK * StrictMath.exp(-away * away / 2)));
    }
    return weights;
  }

  private static BigInteger sum(BigInteger[] weights) {
    return Arrays.stream(weights).reduce(BigInteger.ZERO, BigInteger::add);
  }

  List<Table> factors() {
    return factors;
  }

  @Override
  public Window window() {
    return table.window();
  }

  @Override
  public Table smoothing() {
    return table;
  }

  @Override
  public Table second() {
    throw lacks("second derivative");
  }

  @Override
  public Table derivative(Derivative derivative) {
    throw lacks("derivative");
  }

  BadInputException lacks(String what) {
    return new BadInputException(
        "%s is a fixed mask, so it has no %s; use a polynomial fit such as 5x5d2"
            .formatted(name, what));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Mask mask && name.equals(mask.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
