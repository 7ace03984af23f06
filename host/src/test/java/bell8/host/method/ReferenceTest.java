package bell8.host.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.host.image.WordImage;
import bell8.host.io.BadInputException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceTest {
  @ParameterizedTest
  @MethodSource("bell8.host.method.MethodCase#all")
  void agreesWithTheSeparateImplementation(MethodCase known) {
    WordImage result = Reference.run(known.input(), known.steps(), known.edge()).image();
    assertArrayEquals(known.expected().samples(), result.samples());
  }

  /** The larger shapes cross the seams between the blocks that the cores share. */
  @ParameterizedTest
  @CsvSource({
    "7x7d4, 1, 1, 1",
    "7x7d2, 2, 3, 1",
    "5x3d2, 2051, 4, 1",
    "3x7d2, 3, 260, 1",
    "9d4, 20, 3, 2",
    "3x3x3d2, 5, 4, 3",
    "5x3x7d2, 6, 5, 2",
    "13x13d6, 15, 9, 1",
    "binomial7x7, 9, 9, 1"
  })
  void smoothingIsThePlainSumOverTheWindow(String name, int width, int height, int depth) {
    Fit fit = Fit.parse(name);
    WordImage image = extremes(width, height, depth);
    for (Edge edge : new Edge[] {Edge.MIRROR, Edge.NEAREST}) {
      Reference.Result result = Reference.apply(image, new IntegerStep.Smooth(fit, 2), edge);
      long[] unclipped = plainSums(image, fit.smoothing(), edge);
      long divisor = fit.smoothing().divisor().longValueExact();
      Arrays.setAll(unclipped, i -> Math.floorDiv(4 * unclipped[i] + divisor, 2 * divisor));
      for (int i = 0; i < unclipped.length; i++) {
        assertEquals(Math.max(0, Math.min(unclipped[i], 4095)), result.image().samples()[i]);
      }
      assertEquals(
          Arrays.stream(unclipped).filter(value -> value < 0 || value > 4095).count(),
          result.clipped());
    }
  }

  @Test
  void oneDimensionalFitRunsDownASingleColumn() {
    short[] signal = {9, 0, 40, 7, 7, 300, 2, 1};
    assertArrayEquals(
        run(new WordImage(8, 1, signal), "smooth:5d2").image().samples(),
        run(new WordImage(1, 8, signal), "smooth:5d2").image().samples());
  }

  @Test
  void boundCountsAClippedValueOnlyWhereItReplacesThePixel() {
    WordImage spike = new WordImage(9, 1, new short[] {0, 0, 0, 0, 350, 0, 1, 0, 0});
    Reference.Result result = run(spike, "bound:5d2:1");
    assertArrayEquals(new short[] {0, 0, 0, 120, 170, 120, 0, 0, 0}, result.image().samples());
    assertEquals(1, result.clipped());
  }

  @Test
  void differenceOfExactlyTheBoundIsKept() {
    assertEquals(110, run(flatWithCentre(110), "prebound:1").image().at(1, 1));
    assertEquals(100, run(flatWithCentre(111), "prebound:1").image().at(1, 1));
  }

  @Test
  void refusesATableWhoseSumsWouldNotBeExact() {
    BadInputException refusal =
        assertThrows(BadInputException.class, () -> run(flatWithCentre(0), "smooth:101d20"));
    assertTrue(refusal.getMessage().contains("--engine float"));
  }

  private static Reference.Result run(WordImage image, String steps) {
    return Reference.run(image, Steps.parse(steps), Edge.MIRROR);
  }

  private static WordImage flatWithCentre(int centre) {
    return new WordImage(
        3, 3, new short[] {100, 100, 100, 100, (short) centre, 100, 100, 100, 100});
  }

  private static WordImage extremes(int width, int height, int depth) {
    Random random = new Random(width);
    short[] samples = new short[width * height * depth];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (short) Math.max(0, Math.min(random.nextInt(8000) - 2500, 4095));
    }
    return new WordImage(width, height, depth, samples);
  }

  private static long[] plainSums(WordImage image, Table table, Edge edge) {
    Window window = table.window();
    BigInteger[] weights = table.weights();
    long[] sums = new long[image.samples().length];
    for (int i = 0; i < sums.length; i++) {
      for (int w = 0; w < weights.length; w++) {
        int x = i % image.width() + w % window.width() - window.width() / 2;
        int y = i / image.width() % image.height() + w / window.width() % window.height();
        int z = i / image.width() / image.height() + w / window.width() / window.height();
        sums[i] +=
            weights[w].longValueExact()
                * image.at(
                    edge.index(x, image.width()),
                    edge.index(y - window.height() / 2, image.height()),
                    edge.index(z - window.depth() / 2, image.depth()));
      }
    }
    return sums;
  }
}
