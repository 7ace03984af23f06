package bell8.host.image.format;

import static bell8.host.image.format.Samples.assertReads;
import static bell8.host.image.format.Samples.assertRefused;
import static bell8.host.image.format.Samples.join;
import static bell8.host.image.format.Samples.noise;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bell8.host.image.Geometry;
import bell8.host.image.Image;
import bell8.host.image.format.ImageFiles.Values;
import bell8.host.io.OutputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFilesTest {
  @ParameterizedTest
  @ValueSource(strings = {"pgm", "plain.pgm", "PNG", "tif", "nii", "nii.gz", "csv", "tsv", "txt"})
  void countsRoundTrip(String ending, @TempDir Path folder) {
    for (int most : new int[] {0, 255, 256, 4095, 65535}) {
      for (int[] size : new int[][] {{1, 1}, {1, 9}, {9, 1}, {2, 7}, {131, 127}}) {
        Image image = noise(size[0], size[1], 1, 0, most);
        Path file = folder.resolve(most + "-" + image.shape() + "." + ending);
        ImageFiles.write(OutputFile.at(file), image);
        assertEquals(image.shape(), ImageFiles.read(file).shape());
        assertArrayEquals(image.samples(), ImageFiles.read(file).samples());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiff", "nii", "nii.gz", "csv", "tsv", "dat"})
  void signedAndRealValuesRoundTrip(String ending) {
    Random random = new Random(5);
    double[] reals =
        random.doubles(600, -300, 300).map(x -> Math.sin(x) * Math.pow(10, x)).toArray();
    for (Image image :
        List.of(
            noise(5, 4, 1, -2048, 2047),
            noise(5, 4, 1, -1, 1 << 30),
            new Image(2, 2, new double[] {1.125, 12.375, 7, 100.625}),
            new Image(2, 1, new double[] {Double.MIN_VALUE, -Double.MAX_VALUE}),
            new Image(30, 20, reals))) {
      assertReads(image, ImageFiles.encode("out." + ending, image));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tif", "nii", "nii.gz"})
  void volumesRoundTripWithTheirSpacing(String ending) {
    for (int most : new int[] {255, 65535, 1 << 30}) {
      Image volume = noise(5, 3, 3, 0, most).withGeometry(Geometry.spaced(0.5, 2, 3.25));
      byte[] file = ImageFiles.encode("out." + ending, volume);
      assertReads(volume, file);
      Geometry read = Samples.read(file).geometry();
      assertEquals(
          List.of(0.5, 2.0, 3.25), List.of(read.spacingX(), read.spacingY(), read.spacingZ()));
    }
  }

  @Test
  void refusesAFormatThatCannotHoldTheResult() {
    Image slice = noise(2, 2, 1, -1, 9);
    assertCannotHold("scan.png", slice, Values.SIGNED, "PNG cannot hold the negative");
    assertCannotHold("scan.pgm", slice, Values.FRACTIONAL, "PGM cannot hold the fractional");
    assertCannotHold("scan.csv", noise(2, 2, 2, 0, 9), Values.COUNTS, "a volume (2x2x2)");
    assertCannotHold("scan.nii", noise(1, 40000, 1, 0, 9), Values.COUNTS, "longer than 32767");
    assertCannotHold("scan.jpg", slice, Values.COUNTS, "end the name in .pgm");
    assertRefused(() -> ImageFiles.encode("scan.png", slice), "whole numbers 0..65535");
  }

  @Test
  void saysWhatAnUnreadableFileIs() {
    assertRefused(join(), "empty");
    assertRefused(join("\377\330\377\340"), "this is JPEG");
    assertRefused(join("PK\3\4"), "save the sheet as CSV");
    assertRefused(join("BM\0\0\1\2"), "unknown format");
    assertRefused(() -> ImageFiles.read("scan.png", join("1,2")), "does not begin as a PNG");
    assertRefused(() -> ImageFiles.read(Path.of("scan-that-is-absent.png")), "no such file");
  }

  private static void assertCannotHold(String name, Image shape, Values values, String cause) {
    assertRefused(() -> ImageFiles.checkCanHold(Path.of(name), shape, values), cause);
  }
}
