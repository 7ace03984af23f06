package bell8.host.method.multiscale;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.host.image.Image;
import bell8.host.method.Derivative;
import bell8.host.method.Edge;
import bell8.host.method.Images;
import bell8.host.method.floating.FloatStep;
import bell8.host.method.multiscale.Landmark.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultiscaleTest {
  private static final int TRIALS = 200;

  private record RampResult(double rise, double noise) {}

  @Test
  void keepsTheRampThatLinearSmoothingBlurs() {
    RampResult preserved = onNoisyRamps("multiscale");
    assertTrue(preserved.rise() >= 1.7 && preserved.noise() <= 0.36, preserved.toString());
    RampResult linear = onNoisyRamps("bspline:8");
    assertEquals(0.80, linear.rise(), 0.05);
    assertEquals(0.25, linear.noise(), 0.02);
  }

  /** The smoothed signal exists between the samples too, so the differences can be very fine. */
  @Test
  void analyticDerivativesAgreeWithFiniteDifferences() {
    Image ramp = noisyRamp(new Random(5));
    double h = 1e-5;
    double[] before = blendedAt(ramp.samples(), -h);
    double[] here = blendedAt(ramp.samples(), 0);
    double[] after = blendedAt(ramp.samples(), h);
    double[] value = run(ramp, "multiscale").samples();
    double[] slope = run(ramp, "multiscale-dx").samples();
    double[] curvature = run(ramp, "multiscale-dxx").samples();
    for (int i = 0; i < value.length; i++) {
      assertEquals(here[i], value[i], 1e-12);
      assertEquals((after[i] - before[i]) / (2 * h), slope[i], 1e-8);
      assertEquals((after[i] - 2 * here[i] + before[i]) / (h * h), curvature[i], 1e-4);
    }
  }

  @Test
  void composesTheDerivativesOfAVolume() {
    Image quadric =
        Images.of(11, 11, 11, (x, y, z) -> x * x + 2 * y * y - z * z + 3 * x * y + y * z);
    Smoothed smoothed = Multiscale.linear(quadric, 2, Edge.MIRROR);
    assertEquals(25, smoothed.derivative(Derivative.parse("x")).at(5, 5, 5), 1e-9);
    assertEquals(4, smoothed.derivative(Derivative.parse("yy")).at(5, 5, 5), 1e-9);
    assertEquals(3, smoothed.derivative(Derivative.parse("xy")).at(5, 5, 5), 1e-9);
    assertEquals(4, smoothed.laplacian().at(5, 5, 5), 1e-9);
    double gradientThroughHessian = 2 * 625 + 4 * 1600 - 2 * 25 + 2 * 3 * 25 * 40 + 2 * 40 * -5;
    assertEquals(
        gradientThroughHessian / (625 + 1600 + 25),
        smoothed.secondAlongGradient().at(5, 5, 5),
        1e-9);
  }

  @Test
  void averagesFourDirectionsInAnImageAndNineInAVolume() {
    Image point = Images.of(5, 5, 1, (x, y, z) -> x == 2 && y == 2 ? 72 : 0);
    assertEquals(48, run(point, "bspline:1").at(2, 2), 1e-12);
    assertEquals(3, run(point, "bspline:1").at(1, 2), 1e-12);
    assertEquals(32, run(point, "bspline:1:separable").at(2, 2), 1e-12);
    Image voxel = Images.of(5, 5, 5, (x, y, z) -> x == 2 && y == 2 && z == 2 ? 54 : 0);
    assertEquals(
        18,
        Arrays.stream(run(voxel, "bspline:1").samples())
            .filter(v -> Math.abs(v - 1) < 1e-12)
            .count());
  }

  @Test
  void flatImagesOfAnyShapeStayFlat() {
    for (int[] shape : new int[][] {{1, 1, 1}, {2, 1, 1}, {1, 40, 1}, {9, 3, 1}, {4, 5, 6}}) {
      Image flat = Images.of(shape[0], shape[1], shape[2], (x, y, z) -> 0.7);
      assertArrayEquals(flat.samples(), run(flat, "multiscale").samples(), 1e-15);
      assertArrayEquals(
          new double[flat.size()], run(flat, "multiscale-along-gradient").samples(), 0);
    }
  }

  @Test
  void straightLineStaysStraight() {
    Image line = Images.of(100, 1, 1, (x, y, z) -> 0.1 * x);
    assertArrayEquals(
        Arrays.copyOfRange(line.samples(), 1, 99),
        Arrays.copyOfRange(run(line, "multiscale").samples(), 1, 99),
        1e-12);
  }

  @Test
  void cleanStepsAreKeptWhateverTheirContrast() {
    Image stairs = Images.of(300, 1, 1, (x, y, z) -> x < 60 ? 0 : x < 130 ? 0.1 : x < 250 ? 90 : 7);
    assertArrayEquals(
        run(stairs, "bspline:1").samples(), run(stairs, "multiscale").samples(), 1e-12);
  }

  @Test
  void usualPercentilesAreThePapersAndCanBeChanged() {
    Random random = new Random(2);
    Image signal = noisyRamp(random);
    Image image = Images.of(90, 80, 1, (x, y, z) -> random.nextGaussian());
    double[] usual = run(signal, "multiscale").samples();
    assertArrayEquals(usual, run(signal, "multiscale:4:94/89/80:47/44/40").samples());
    assertFalse(Arrays.equals(usual, run(signal, "multiscale:4:50").samples()));
    assertArrayEquals(
        run(image, "multiscale").samples(), run(image, "multiscale:4:80/67/50:40/33/25").samples());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.2, 1.5, 2.7, 8})
  void derivativesOfAParabolaAreExactAtAnyScale(double scale) {
    Image parabola = Images.of(41, 1, 1, (x, y, z) -> 3 * x * x);
    assertEquals(120, run(parabola, "bspline-dx:" + scale).at(20, 0), 1e-9);
    assertEquals(6, run(parabola, "bspline-dxx:" + scale).at(20, 0), 1e-9);
  }

  /** Profiles share their arrays, so one must leave nothing behind for the next. */
  @Test
  void eachRowIsSmoothedAsIfItWereAlone() {
    Random random = new Random(3);
    Image image = Images.of(50, 400, 1, (x, y, z) -> y % 3 == 0 ? 1 : random.nextGaussian());
    String step = "multiscale-dx:4:80";
    Image slopes = run(image, step);
    for (int y = 0; y < image.height(); y++) {
      assertArrayEquals(run(new Image(50, 1, row(image, y)), step).samples(), row(slopes, y));
    }
  }

  @Test
  void fingerprintTellsLandmarksApart() {
    double[] wave = Images.of(61, 1, 1, (x, y, z) -> Math.sin(x * Math.PI / 20)).samples();
    List<Landmark> inside =
        Fingerprint.of(wave, 2, 2).get(1).landmarks().stream()
            .filter(landmark -> landmark.position() > 5 && landmark.position() < 45)
            .toList();
    assertEquals(
        List.of(Kind.RIDGE, Kind.EDGE, Kind.TROUGH, Kind.EDGE),
        inside.stream().map(Landmark::kind).toList());
    assertArrayEquals(
        new double[] {10, 20, 30, 40},
        inside.stream().mapToDouble(Landmark::position).toArray(),
        1e-6);
    double[] terrace = Images.of(21, 1, 1, (x, y, z) -> Math.pow(x - 10.25, 3) + x).samples();
    assertTrue(
        Fingerprint.of(terrace, 1, 1).get(0).landmarks().stream()
            .anyMatch(
                mark -> mark.kind() == Kind.LEDGE && Math.abs(mark.position() - 10.25) < 1e-9));
  }

  private static RampResult onNoisyRamps(String step) {
    Random random = new Random(1);
    double rise = 0;
    double squares = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] result = run(noisyRamp(random), step).samples();
      rise += result[130] - result[126];
      for (int i = 20; i < 100; i++) {
        squares += Math.pow(result[i], 2) + Math.pow(result[256 - i] - 2.5, 2);
      }
    }
    return new RampResult(rise / TRIALS, Math.sqrt(squares / (160 * TRIALS)));
  }

  /** The paper's test: a ramp of width 4 and height 2.5 in unit Gaussian noise. */
  private static Image noisyRamp(Random random) {
    return Images.of(
        256,
        1,
        1,
        (x, y, z) -> 2.5 * Math.max(0, Math.min(x - 126, 4)) / 4 + random.nextGaussian());
  }

  /** Equation 1 alone, a little to the side of each sample. */
  private static double[] blendedAt(double[] signal, double shift) {
    double[] blended = convolvedAt(signal, 1, shift);
    for (int scale = 2; scale <= 8; scale *= 2) {
      double[] blend = blendingAt(signal, scale, shift);
      double[] coarser = convolvedAt(signal, scale, shift);
      Arrays.setAll(blended, i -> (1 - blend[i]) * blended[i] + blend[i] * coarser[i]);
    }
    return blended;
  }

  /** Equations 2, 5 and 6, as the paper writes them. */
  private static double[] blendingAt(double[] signal, int scale, double shift) {
    List<Landmark> marks = new ArrayList<>(Fingerprint.of(signal, scale, 2).get(1).landmarks());
    marks.add(0, new Landmark(0, Kind.RIDGE));
    marks.add(new Landmark(signal.length - 1, Kind.RIDGE));
    int[] edges =
        IntStream.range(0, marks.size()).filter(k -> marks.get(k).kind() == Kind.EDGE).toArray();
    double[] at = marks.stream().mapToDouble(Landmark::position).toArray();
    double[] separations = IntStream.of(edges).mapToDouble(k -> at[k + 1] - at[k - 1]).toArray();
    double alpha = percentile(separations, Percentiles.usual(scale, 1).lower());
    double beta = percentile(separations, Percentiles.usual(scale, 1).upper());
    double[] gamma =
        Arrays.stream(separations)
            .map(d -> d < alpha ? 1 : d < beta ? 1 - (d - alpha) / (beta - alpha) : 0)
            .toArray();
    double[] blend = new double[signal.length];
    Arrays.fill(blend, gamma[0]);
    for (int k = 1; k < edges.length; k++) {
      double middle = (at[edges[k - 1]] + at[edges[k]]) / 2;
      double quarter = (at[edges[k]] - at[edges[k - 1]]) / 4;
      for (int i = 0; i < blend.length; i++) {
        blend[i] +=
            (gamma[k] - gamma[k - 1]) * CubicSpline.integral((i + shift - middle) / quarter);
      }
    }
    return blend;
  }

  private static double percentile(double[] values, double percent) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double rank = percent / 100 * (sorted.length - 1);
    return sorted[(int) rank] * (1 - rank % 1) + sorted[(int) rank + 1] * (rank % 1);
  }

  private static double[] row(Image image, int y) {
    return Arrays.copyOfRange(image.samples(), y * image.width(), (y + 1) * image.width());
  }

  private static double[] convolvedAt(double[] signal, double scale, double shift) {
    double[] sums = new double[signal.length];
    for (int i = 0; i < sums.length; i++) {
      for (int k = (int) (-2 * scale); k <= 2 * scale; k++) {
        double sample = signal[Edge.MIRROR.index(i - k, signal.length)];
        sums[i] += CubicSpline.value((k + shift) / scale) / scale * sample;
      }
    }
    return sums;
  }

  private static Image run(Image image, String step) {
    return FloatStep.parse(step).get(0).apply(image, Edge.MIRROR);
  }
}
