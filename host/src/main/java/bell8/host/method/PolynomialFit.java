package bell8.host.method;

import bell8.host.io.BadInputException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The least-squares polynomial of a total degree over a window.
 *
 * <p>The products {@code P[i](x) P[j](y) P[k](z)} of each side's Gram polynomials are orthogonal
 * over the window. So there are no equations to solve: the fit is the sum of the data's projections
 * on the products with {@code i + j + k <= degree}.
 */
public record PolynomialFit(Window window, int degree) implements Fit {
  private static final int[] HIGHEST_DEGREE = {100, 40, 20};

  private static final List<Derivative> PLANE_TERMS =
      List.of(
          Derivative.NONE,
          new Derivative(1, 0, 0),
          new Derivative(0, 1, 0),
          new Derivative(2, 0, 0),
          new Derivative(1, 1, 0),
          new Derivative(0, 2, 0));

  /** The products with one polynomial in y, one in z, and all that the degree leaves for x. */
  record Part(int highestX, int y, int z) {}

  public PolynomialFit {
    String fit = "fit '" + window + "d" + degree + "': ";
    int determined = determinedDegree(window);
    // The report offers a 5 x 5 "quartic or quintic": odd terms do not reach the central value.
    boolean reportsQuintic = degree == 5 && window.toString().equals("5x5");
    if (degree < 0 || degree > determined && !reportsQuintic) {
      throw new BadInputException(
          fit + "this window determines degree " + determined + " at most; lower it or widen it");
    }
    int highest = HIGHEST_DEGREE[window.dimensions() - 1];
    if (degree > highest) {
      throw new BadInputException(
          fit + "the degree of a " + window.dimensions() + "-D fit is at most " + highest);
    }
  }

  /** The fit as a polynomial. A mask is refused, as having no {@code wanted}. */
  public static PolynomialFit of(Fit fit, String wanted) {
    if (fit instanceof Mask mask) {
      throw mask.lacks(wanted);
    }
    return (PolynomialFit) fit;
  }

  private static int determinedDegree(Window window) {
    int shortest = window.points();
    for (int axis = 0; axis < 3; axis++) {
      if (window.side(axis) > 1) {
        shortest = Math.min(shortest, window.side(axis));
      }
    }
    return shortest - 1;
  }

  @Override
  public Table smoothing() {
    return derivative(Derivative.NONE);
  }

  @Override
  public Table second() {
    return second(window);
  }

  /** The middle of the table, over a window that is no larger than the fit's. */
  Table second(Window middle) {
    List<Table> curvatures = curvatures().stream().map(along -> derivative(along, middle)).toList();
    return Table.sum(curvatures).times(1, BigInteger.valueOf(curvatures.size()));
  }

  @Override
  public Table derivative(Derivative derivative) {
    return derivative(derivative, window);
  }

  /** The middle of the table, over a window that is no larger than the fit's. */
  Table derivative(Derivative derivative, Window middle) {
    requireDetermined(derivative);
    List<Table> products = new ArrayList<>();
    for (Part part : parts()) {
      if ((part.y() + derivative.y()) % 2 == 1 || (part.z() + derivative.z()) % 2 == 1) {
        continue; // An odd function is zero at the centre.
      }
      products.add(
          Table.product(
              middle,
              gram(0).projection(0, part.highestX(), derivative.x(), middle.width()),
              gram(1).projection(part.y(), part.y(), derivative.y(), middle.height()),
              gram(2).projection(part.z(), part.z(), derivative.z(), middle.depth())));
    }
    return Table.sum(products);
  }

  /**
   * The table of the coefficient that the report calls {@code b1} to {@code b6}: of 1, x, x², x³,
   * x⁴, x⁵ in one dimension, and of 1, x, y, x², xy, y² in two. As in the report, y points up.
   */
  public Table coefficient(int number) {
    if (window.dimensions() == 3 || number < 1 || number > 6) {
      throw new BadInputException(
          "the report names b1 to b6 of 1-D and 2-D fits only; ask for a derivative such as dx");
    }
    Derivative term =
        window.dimensions() == 1 ? Derivative.along(0, number - 1) : PLANE_TERMS.get(number - 1);
    if (term.totalOrder() > degree) {
      throw new BadInputException(
          "%s has no b%d; that needs degree %d or more".formatted(this, number, term.totalOrder()));
    }
    BigInteger factorials = factorial(term.x()).multiply(factorial(term.y()));
    return derivative(term).times(term.y() % 2 == 0 ? 1 : -1, factorials);
  }

  private static BigInteger factorial(int n) {
    return n < 2 ? BigInteger.ONE : BigInteger.valueOf(n).multiply(factorial(n - 1));
  }

  GramPolynomials gram(int axis) {
    return new GramPolynomials(window.side(axis), degree);
  }

  List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    for (int z = 0; z <= gram(2).degree(); z++) {
      for (int y = 0; y <= Math.min(gram(1).degree(), degree - z); y++) {
        parts.add(new Part(Math.min(gram(0).degree(), degree - y - z), y, z));
      }
    }
    return parts;
  }

  /** The second derivatives along the window's axes, whose mean is the direction average. */
  List<Derivative> curvatures() {
    if (degree < 2) {
      throw new BadInputException(this + " has no second derivative; that needs degree 2 or more");
    }
    List<Derivative> curvatures = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      if (window.side(axis) > 1) {
        curvatures.add(Derivative.along(axis, 2));
      }
    }
    return curvatures;
  }

  void requireDetermined(Derivative derivative) {
    String lacks = this + " has no derivative d" + derivative + "; that needs ";
    if (derivative.totalOrder() > degree) {
      throw new BadInputException(lacks + "degree " + derivative.totalOrder() + " or more");
    }
    for (int axis = 0; axis < 3; axis++) {
      int order = derivative.order(axis);
      boolean meetsAliasedPower = order % 2 == 1 && degree >= window.side(axis);
      if (order >= window.side(axis) || meetsAliasedPower && order == derivative.totalOrder()) {
        throw new BadInputException(lacks + "more points along " + "xyz".charAt(axis));
      }
    }
  }

  @Override
  public String toString() {
    return window + "d" + degree;
  }
}
