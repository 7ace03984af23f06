package bell8.host.method.floating;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.host.image.Image;
import bell8.host.io.BadInputException;
import bell8.host.method.Derivative;
import bell8.host.method.Edge;
import bell8.host.method.Fit;
import bell8.host.method.Images;
import bell8.host.method.MethodCase;
import bell8.host.method.PolynomialFit;
import bell8.host.method.Window;
import java.io.IOException;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FloatStepTest {
  @ParameterizedTest
  @CsvSource({
    "5d2, 5, 1, 1", "7d4, 1, 30, 1", "101d100, 150, 1, 1", "2001d30, 5000, 1, 1",
    "7x7d2, 2100, 9, 1", "7x7d5, 12, 140, 1", "5x5d5, 9, 8, 1", "9x5d3, 20, 11, 2",
    "1x7d3, 4, 9, 1", "41x41d20, 50, 45, 1", "3x3x3d2, 5, 4, 3", "7x5x9d4, 9, 8, 11"
  })
  void edgeFitReproducesEveryPolynomialOfTheDegree(String name, int width, int height, int depth) {
    Image image = polynomial(((PolynomialFit) Fit.parse(name)).degree(), width, height, depth);
    double tolerance = 1e-11 * Math.max(image.maximum(), -image.minimum());
    assertArrayEquals(image.samples(), run(image, "smooth:" + name, Edge.FIT).samples(), tolerance);
  }

  @Test
  void derivativesOfAPolynomialAreRightUpToTheEdges() {
    Image cubic = Images.of(8, 7, 6, (x, y, z) -> x * x * y + 3 * y * z - z * z * z);
    assertImage((x, y, z) -> 2 * x * y, run(cubic, "derivative:5x5x5d3:x", Edge.FIT));
    assertImage((x, y, z) -> x * x + 3 * z, run(cubic, "derivative:5x5x5d3:y", Edge.FIT));
    assertImage((x, y, z) -> 3, run(cubic, "derivative:5x5x5d3:yz", Edge.FIT));
    assertImage((x, y, z) -> (2 * y - 6 * z) / 3.0, run(cubic, "second:5x5x5d3", Edge.FIT));
    assertImage((x, y, z) -> y, run(cubic, "second:5x5d3", Edge.FIT));
  }

  /** The values are those of SciPy's {@code savgol_filter(x, 5, 2)}. */
  @Test
  void edgeFitAgreesWithSciPy() {
    Image signal = new Image(9, 1, new double[] {2, 2, 5, 2, 1, 0, 1, 4, 9});
    double[] expected = {
      1.65714286, 3.17142857, 3.54285714, 2.85714286, 0.65714286, 0.17142857, 1, 4, 9
    };
    assertArrayEquals(expected, run(signal, "smooth:5d2", Edge.FIT).samples(), 1e-8);
  }

  @ParameterizedTest
  @CsvSource({"201d60, xx", "9x7d5, xy", "5x5x5d4, zz"})
  void responseToAnImpulseIsTheExactTable(String name, String axes) {
    Fit fit = Fit.parse(name);
    Window window = fit.window();
    double[] impulse = new double[window.points()];
    impulse[impulse.length / 2] = 1;
    Image image = new Image(window.width(), window.height(), window.depth(), impulse);
    assertArrayEquals(
        fit.derivative(Derivative.parse(axes)).fractions(),
        run(image, "derivative:" + name + ":" + axes, Edge.NEAREST).samples(),
        1e-15);
  }

  /** Bounding is left out: rounding first can change which side of the bound a pixel is on. */
  static Stream<MethodCase> singleSteps() throws IOException {
    return MethodCase.all().stream()
        .filter(known -> known.steps().size() == 1)
        .filter(known -> !known.steps().get(0).toString().startsWith("bound"));
  }

  @ParameterizedTest
  @MethodSource("singleSteps")
  void roundsAndClipsToTheIntegerResult(MethodCase known) {
    String step = known.steps().get(0).toString();
    int least = step.startsWith("second") ? -2048 : 0;
    double[] result = run(known.input().toImage(), step, known.edge()).samples();
    for (int i = 0; i < result.length; i++) {
      double clipped = Math.max(least, Math.min(result[i], least + 4095));
      assertEquals(known.expected().samples()[i], clipped, 0.5 + 1e-9);
    }
  }

  @Test
  void boundReplacesOnlyWhatStrays() {
    Image signal = new Image(5, 1, new double[] {100, 100, 118, 100, 100});
    assertArrayEquals(
        new double[] {100, 100, 106, 100, 100},
        run(signal, "bound:3d1:1", Edge.NEAREST).samples(),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "smooth:7x7d2, FIT, the image has 6",
    "S5, FIT, fixed mask",
    "multiscale, FIT, no polynomial",
    "derivative:5x5d2:z, MIRROR, along z",
    "derivative:5x5d2:q, MIRROR, not a derivative",
    "diffuse:0:5, MIRROR, ITERATIONS",
    "diffuse:5:0, MIRROR, KAPPA",
    "diffuse:5:1:x, MIRROR, rational",
    "bspline:0, MIRROR, scale A",
    "bspline, MIRROR, bspline:A",
    "multiscale:9, MIRROR, 1 to 8",
    "multiscale:4:90/80, MIRROR, each scale",
    "multiscale:2:101, MIRROR, 0 to 100",
    "multiscale:2:40:80, MIRROR, above its upper",
    "multiscale-dxxx, MIRROR, may end in",
    "multiscale-dz, MIRROR, along z"
  })
  void namesTheFault(String step, Edge edge, String cause) {
    Image image = new Image(6, 6, new double[36]);
    String message =
        assertThrows(BadInputException.class, () -> run(image, step, edge)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static Image run(Image image, String step, Edge edge) {
    return FloatStep.parse(step).get(0).apply(image, edge);
  }

  private static void assertImage(Images.Formula expected, Image actual) {
    assertArrayEquals(
        Images.of(actual.width(), actual.height(), actual.depth(), expected).samples(),
        actual.samples(),
        1e-10);
  }

  /** Random Chebyshev polynomials along slanted lines: they hold every term, and stay near 1. */
  private static Image polynomial(int degree, int width, int height, int depth) {
    double[] amounts = new Random(degree).doubles(degree + 1, -1, 1).toArray();
    return Images.of(
        width,
        height,
        depth,
        (x, y, z) -> {
          double sum = 0;
          for (int n = 0; n <= degree; n++) {
            double along = (x + y * (n + 1.0) + 2 * z) / (width + height * (n + 1.0) + 2 * depth);
            sum += amounts[n] * Math.cos(n * Math.acos(2 * along - 1));
          }
          return sum;
        });
  }
}
