package bell8.host.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.host.image.WordImage;
import bell8.host.method.Fit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilingTest {
  @ParameterizedTest
  @CsvSource({
    "128, 128, 1, 7x7d2, 5",
    "64, 64, 10, 7x7d2, 10",
    "2, 2048, 1, 7x7d2, 1",
    "1, 5000, 1, 7x7d2, 2",
    "100000, 1, 1, 7x7d2, 715",
    "1, 1, 9000, 3x3x3d2, 3"
  })
  void fewTilesThatFitCoverEveryPixel(int width, int height, int depth, String fit, int tiles) {
    WordImage image = new WordImage(width, height, depth, new short[width * height * depth]);
    Tiling tiling = Tiling.of(image, Fit.parse(fit).window(), 140);
    int points = 0;
    for (int i = 0; i < tiling.count(); i++) {
      assertTrue(tiling.tile(i).words(image).length <= Job.CAPACITY);
      points += tiling.tile(i).points();
    }
    assertEquals(image.size(), points);
    assertEquals(tiles, tiling.count());
  }
}
