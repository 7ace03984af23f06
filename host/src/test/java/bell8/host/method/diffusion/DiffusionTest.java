package bell8.host.method.diffusion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bell8.host.image.Image;
import bell8.host.method.Images;
import bell8.host.method.diffusion.Diffusion.Conductance;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DiffusionTest {
  @Test
  void oneIterationMovesTheConductedShare() {
    Image pair = new Image(2, 1, new double[] {0, 6});
    double moved = 6 * Math.exp(-4) / 3;
    assertArrayEquals(
        new double[] {moved, 6 - moved},
        new Diffusion(1, 3, Conductance.EXPONENTIAL).apply(pair).samples(),
        1e-12);
    assertArrayEquals(
        new double[] {0.4, 5.6},
        new Diffusion(1, 3, Conductance.RATIONAL).apply(pair).samples(),
        1e-12);
  }

  @Test
  void removesNoiseButKeepsAnEdgeAndTheTotal() {
    Random random = new Random(1);
    Image clean = Images.of(12, 11, 10, (x, y, z) -> z < 5 ? 0 : 100);
    Image noisy = Images.of(12, 11, 10, (x, y, z) -> clean.at(x, y, z) + random.nextGaussian());
    Image result = new Diffusion(30, 10, Conductance.EXPONENTIAL).apply(noisy);
    assertArrayEquals(clean.samples(), result.samples(), 0.3);
    assertEquals(noisy.sum(), result.sum(), 1e-7);
  }
}
