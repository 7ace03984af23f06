package bell8.host.method.peaks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bell8.host.image.Image;
import bell8.host.method.Fit;
import bell8.host.method.Images;
import bell8.host.method.peaks.Peak.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeaksTest {
  private static final Fit QUADRATIC = Fit.parse("7x7d2");

  /** Between four pixels, in a corner, and on the seam between two bands of rows. */
  @ParameterizedTest
  @CsvSource({
    "9.3, 6.8, -2, -3, MAXIMUM",
    "10.5, 7.5, 2, 1, MINIMUM",
    "4.25, 11, 2, -3, SADDLE",
    "0, 0.2, -1, -1, MAXIMUM",
    "8, 255.5, -1, -1, MAXIMUM"
  })
  void findsAParaboloidsVertexOnce(double px, double py, double xx, double yy, Kind kind) {
    Image image =
        Images.of(
            20,
            py < 200 ? 16 : 270,
            1,
            (x, y, z) ->
                500 + xx * Math.pow(x - px, 2) + (x - px) * (y - py) + yy * Math.pow(y - py, 2));
    List<Peak> peaks = Peaks.find(image, QUADRATIC);
    assertEquals(1, peaks.size());
    assertEquals(px, peaks.get(0).x(), 1e-10);
    assertEquals(py, peaks.get(0).y(), 1e-10);
    assertEquals(500, peaks.get(0).height(), 1e-10);
    assertEquals(kind, peaks.get(0).kind());
  }

  @ParameterizedTest
  @CsvSource({"1e-200", "1e200"})
  void findsAVertexAtAnyMagnitude(double unit) {
    Image bowl =
        Images.of(9, 9, 1, (x, y, z) -> unit * (Math.pow(x - 4.25, 2) + Math.pow(y - 3, 2)));
    assertEquals(4.25, Peaks.find(bowl, QUADRATIC).get(0).x(), 1e-10);
  }

  /** Each neighbour's parabola puts the top of a bell between them nearer to the other. */
  @Test
  void ranksBellsAndLosesNoneThatLieHalfwayBetweenSamples() {
    Image column =
        Images.of(
            1,
            200,
            1,
            (x, y, z) -> 900 + 30 * bell(y - 40.5) - 50 * bell(y - 100) + 80 * bell(y - 160.5));
    List<Peak> peaks = Peaks.find(column, Fit.parse("5d2"));
    assertEquals(
        List.of(Kind.MAXIMUM, Kind.MINIMUM, Kind.MAXIMUM), peaks.stream().map(Peak::kind).toList());
    assertEquals(160.5, peaks.get(0).x(), 0.05);
    assertEquals(100, peaks.get(1).x(), 0.05);
    assertEquals(40.5, peaks.get(2).x(), 0.05);
  }

  @Test
  void planesAndStraightRidgesHaveNone() {
    assertEquals(List.of(), Peaks.find(Images.of(15, 15, 1, (x, y, z) -> 0.3), QUADRATIC));
    assertEquals(List.of(), Peaks.find(Images.of(15, 15, 1, (x, y, z) -> x + 0.1 * y), QUADRATIC));
    assertEquals(List.of(), Peaks.find(Images.of(15, 15, 1, (x, y, z) -> bell(x - 7)), QUADRATIC));
  }

  private static double bell(double offset) {
    return Math.exp(-offset * offset / 32);
  }
}
