package bell8.host.method;

import bell8.host.image.Image;
import bell8.host.io.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * A fit's weights in floating point, applied to a whole image on all cores. They are kept as a sum
 * of a few products of one-dimensional weights, so the work grows with a window's side.
 */
public final class Filter {
  /** One product of weights along the three axes. */
  record Term(AxisWeights x, AxisWeights y, AxisWeights z) {
    double[][] centred() {
      return new double[][] {x.at(x.side() / 2), y.at(y.side() / 2), z.at(z.side() / 2)};
    }
  }

  private final Fit fit;
  private final List<Term> terms;

  private Filter(Fit fit, List<Term> terms) {
    this.fit = fit;
    this.terms = terms;
  }

  public static Filter smoothing(Fit fit) {
    if (!(fit instanceof Mask mask)) {
      return derivative(fit, Derivative.NONE);
    }
    if (mask.factors().isEmpty()) {
      return ofWeights(fit, mask.smoothing().fractions());
    }
    List<AxisWeights> axes =
        mask.factors().stream().map(factor -> AxisWeights.fixed(factor.fractions())).toList();
    return new Filter(fit, List.of(new Term(axes.get(0), axes.get(1), axes.get(2))));
  }

  /** The second derivative, averaged over directions. */
  public static Filter second(Fit fit) {
    PolynomialFit polynomial = PolynomialFit.of(fit, "second derivative");
    List<Derivative> curvatures = polynomial.curvatures();
    List<Term> terms = new ArrayList<>();
    for (Derivative curvature : curvatures) {
      terms.addAll(terms(polynomial, curvature, 1.0 / curvatures.size()));
    }
    return new Filter(fit, terms);
  }

  public static Filter derivative(Fit fit, Derivative derivative) {
    return new Filter(fit, terms(PolynomialFit.of(fit, "derivative"), derivative, 1));
  }

  /** Weights that are the same left and right, as a term for each pair of columns. */
  static Filter ofWeights(Fit fit, double[] weights) {
    Window window = fit.window();
    if (window.points() == window.width()) {
      AxisWeights one = AxisWeights.fixed(1);
      return new Filter(fit, List.of(new Term(AxisWeights.fixed(weights), one, one)));
    }
    List<Term> terms = new ArrayList<>();
    for (int z = 0; z < window.depth(); z++) {
      for (int x = 0; x <= window.width() / 2; x++) {
        double[] column = new double[window.height()];
        for (int y = 0; y < column.length; y++) {
          column[y] = weights[(z * window.height() + y) * window.width() + x];
        }
        terms.add(
            new Term(
                picking(window.width(), x, window.width() - 1 - x),
                AxisWeights.fixed(column),
                picking(window.depth(), z, z)));
      }
    }
    return new Filter(fit, terms);
  }

  private static AxisWeights picking(int side, int point, int other) {
    double[] weights = new double[side];
    weights[point] = 1;
    weights[other] = 1;
    return AxisWeights.fixed(weights);
  }

  private static List<Term> terms(PolynomialFit fit, Derivative derivative, double factor) {
    fit.requireDetermined(derivative);
    AxisWeights x = fit.gram(0).normalised(derivative.x(), factor);
    AxisWeights y = fit.gram(1).normalised(derivative.y(), 1);
    AxisWeights z = fit.gram(2).normalised(derivative.z(), 1);
    List<Term> terms = new ArrayList<>();
    for (PolynomialFit.Part part : fit.parts()) {
      terms.add(
          new Term(
              x.only(0, part.highestX()), y.only(part.y(), part.y()), z.only(part.z(), part.z())));
    }
    return terms;
  }

  public Image apply(Image image, Edge edge) {
    double[] output = new double[image.samples().length];
    run(
        Raster.of(image, fit.window()),
        edge,
        (from, results) -> System.arraycopy(results, 0, output, from, results.length));
    return image.withSamples(output);
  }

  /** Applies the filter, and then a rule to each sample and its filtered value. */
  public Image apply(Image image, Edge edge, DoubleBinaryOperator rule) {
    Image filtered = apply(image, edge);
    double[] samples = image.samples();
    double[] results = filtered.samples();
    Arrays.parallelSetAll(results, i -> rule.applyAsDouble(samples[i], results[i]));
    return filtered;
  }

  void run(Raster raster, Edge edge, Raster.Results results) {
    if (edge == Edge.FIT) {
      requireEdgePolynomial(raster);
    }
    raster.forEachBlock(
        fit.window(),
        block -> {
          Sweep sweep = new Sweep(raster, block, fit.window(), terms, edge);
          for (int y = block.top(); y < block.bottom(); y++) {
            results.accept(raster.index(block.left(), y, block.z()), sweep.row(y));
          }
        });
  }

  private void requireEdgePolynomial(Raster raster) {
    Window window = PolynomialFit.of(fit, "polynomial for --edge fit").window();
    int[] lengths = {raster.width(), raster.height(), raster.depth()};
    for (int axis = 0; axis < 3; axis++) {
      if (window.side(axis) > lengths[axis]) {
        throw new BadInputException(
            ("--edge fit needs the whole window inside the image, but %s spans %d points along %s"
                    + " and the image has %d; use a smaller window or --edge mirror")
                .formatted(fit, window.side(axis), "xyz".charAt(axis), lengths[axis]));
      }
    }
  }
}
