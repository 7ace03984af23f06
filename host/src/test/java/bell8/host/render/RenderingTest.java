package bell8.host.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.host.image.Geometry;
import bell8.host.image.Image;
import bell8.host.method.Edge;
import bell8.host.method.Filter;
import bell8.host.method.Fit;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderingTest {
  private static final int SIDE = 27;
  private static final int PIXELS = 60;
  private static final int MIDDLE = PIXELS / 2;
  private static final Image BALL = volume(point -> point.length() < 9 ? 1000 : 0);

  @ParameterizedTest
  @ValueSource(strings = {"3x3x3d2", "7x5x3d2", "5x5d2"})
  void samplesAndGradientsAreThoseOfTheSmoothedVolume(String name) {
    Random random = new Random(7);
    Image noise = volume(point -> random.nextDouble());
    Image smoothed = Filter.smoothing(Fit.parse(name)).apply(noise, Edge.MIRROR);
    Voxels voxels = new Voxels(noise, Fit.parse(name).smoothing(), new Levels(0, 1));
    for (int trial = 0; trial < 500; trial++) {
      double[] at = random.doubles(3, -0.5, SIDE - 0.5).toArray();
      Vector gradient = voxels.gradient(at[0], at[1], at[2]);
      for (int axis = 0; axis < 3; axis++) {
        double rise =
            between(smoothed, moved(at, axis, 1)) - between(smoothed, moved(at, axis, -1));
        assertEquals(rise / 2, gradient.along(axis), 1e-6);
      }
      assertEquals(between(smoothed, at), voxels.value(at[0], at[1], at[2]), 1e-6);
    }
  }

  @Test
  void smoothingMoreThanHalvesWhatNoiseDoesToThePicture() {
    Random random = new Random(3);
    Image noisy =
        BALL.withSamples(
            Arrays.stream(BALL.samples()).map(v -> v + 300 * random.nextGaussian()).toArray());
    Fit fit = Fit.parse("5x5x5d2");
    double rough =
        difference(draw(BALL, "30,20", 1, 0.9, null), draw(noisy, "30,20", 1, 0.9, null));
    double smooth = difference(draw(BALL, "30,20", 1, 0.9, fit), draw(noisy, "30,20", 1, 0.9, fit));
    assertTrue(smooth < rough / 2, smooth + " against " + rough);
  }

  @ParameterizedTest
  @CsvSource({
    "front, 8, 4",
    "back, -8, 4",
    "right, -6, 4",
    "left, 6, 4",
    "top, 8, -6",
    "bottom, 8, 6"
  })
  void eachViewPutsASpotInItsPlace(String view, int right, int up) {
    Image spot = volume(point -> point.plus(new Vector(-8, 6, -4)).length() < 3 ? 1000 : 0);
    Rectangle seen = outline(draw(spot, view, 1, 1, null));
    assertEquals(MIDDLE + right * PIXELS / (SIDE * 1.04), seen.getCenterX(), 1);
    assertEquals(MIDDLE - up * PIXELS / (SIDE * 1.04), seen.getCenterY(), 1);
  }

  @Test
  void zoomAndSpacingSetTheOutline() {
    Rectangle whole = outline(draw(BALL, "front", 1, 1, null));
    assertEquals(whole.width / 2.0, outline(draw(BALL, "front", 0.5, 1, null)).width, 1.5);
    Rectangle tall =
        outline(draw(BALL.withGeometry(Geometry.spaced(1, 1, 2)), "front", 1, 1, null));
    assertEquals(tall.height / 2.0, tall.width, 1.5);
  }

  @Test
  void theLampLightsTheUpperLeft() {
    BufferedImage ball = draw(BALL, "front", 1, 1, Fit.parse("uniform3x3x3"));
    assertTrue(green(ball, MIDDLE - 10, MIDDLE - 10) > 1.5 * green(ball, MIDDLE + 10, MIDDLE + 10));
  }

  @Test
  void onlyALowOpacityShowsWhatIsInside() {
    Image empty = volume(point -> point.length() < 12 && point.length() > 8 ? 1000 : 0);
    Image filled =
        volume(point -> point.length() < 12 && Math.abs(point.length() - 6) > 2 ? 1000 : 0);
    assertEquals(
        0, difference(draw(empty, "front", 1, 1, null), draw(filled, "front", 1, 1, null)), 0.05);
    assertTrue(
        green(draw(filled, "front", 1, 0.01, null), MIDDLE, MIDDLE)
            > green(draw(empty, "front", 1, 0.01, null), MIDDLE, MIDDLE) + 20);
  }

  @Test
  void theLevelPartsMatterFromBackgroundInHeavyNoise() {
    Random random = new Random(4);
    Image noisy = volume(point -> (point.length() < 8 ? 1500 : 500) + 500 * random.nextGaussian());
    assertEquals(1000, Rendering.levelSuiting(noisy), 100);
  }

  @Test
  void thePictureDoesNotDependOnWhichCoreComesFirst() {
    int[][] pictures = new int[2][];
    Arrays.setAll(
        pictures,
        i ->
            draw(BALL, "30,20", 1, 0.1, Fit.parse("3x3x3d2"))
                .getRGB(0, 0, PIXELS, PIXELS, null, 0, PIXELS));
    assertArrayEquals(pictures[0], pictures[1]);
  }

  /** A volume whose values are given about its centre. */
  private static Image volume(ToDoubleFunction<Vector> value) {
    double[] samples = new double[SIDE * SIDE * SIDE];
    int half = SIDE / 2;
    Arrays.setAll(
        samples,
        i ->
            value.applyAsDouble(
                new Vector(i % SIDE - half, i / SIDE % SIDE - half, i / SIDE / SIDE - half)));
    return new Image(SIDE, SIDE, SIDE, samples);
  }

  private static double[] moved(double[] point, int axis, int distance) {
    double[] moved = point.clone();
    moved[axis] += distance;
    return moved;
  }

  /** Trilinear interpolation, as a weighted sum of the eight corners. */
  private static double between(Image volume, double[] point) {
    double sum = 0;
    for (int corner = 0; corner < 8; corner++) {
      int[] voxel = new int[3];
      double weight = 1;
      for (int axis = 0; axis < 3; axis++) {
        int whole = (int) Math.floor(point[axis]) + (corner >> axis & 1);
        weight *= 1 - Math.abs(point[axis] - whole);
        voxel[axis] = Math.max(0, Math.min(SIDE - 1, whole));
      }
      sum += weight * volume.at(voxel[0], voxel[1], voxel[2]);
    }
    return sum;
  }

  private static BufferedImage draw(
      Image volume, String view, double zoom, double opacity, Fit fit) {
    return Rendering.draw(
        volume,
        new Rendering.Settings(PIXELS, PIXELS, Viewpoint.parse(view), zoom, 500, opacity, fit));
  }

  private static Rectangle outline(BufferedImage picture) {
    Rectangle outline = new Rectangle(-1, -1);
    for (int i = 0; i < PIXELS * PIXELS; i++) {
      if (picture.getRGB(i % PIXELS, i / PIXELS) != picture.getRGB(0, 0)) {
        outline.add(new Rectangle(i % PIXELS, i / PIXELS, 1, 1));
      }
    }
    return outline;
  }

  private static double difference(BufferedImage one, BufferedImage other) {
    double sum = 0;
    for (int i = 0; i < PIXELS * PIXELS; i++) {
      sum += Math.abs(green(one, i % PIXELS, i / PIXELS) - green(other, i % PIXELS, i / PIXELS));
    }
    return sum / (PIXELS * PIXELS);
  }

  private static int green(BufferedImage picture, int x, int y) {
    return picture.getRGB(x, y) >> 8 & 0xFF;
  }
}
