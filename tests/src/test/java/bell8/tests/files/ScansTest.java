package bell8.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bell8.host.image.Image;
import bell8.host.image.format.ImageFiles;
import bell8.tests.support.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real scans from the public pydicom-data set. */
class ScansTest {
  @ParameterizedTest
  @CsvSource({
    "bone-scan.pgm, 256x1024, 0, 278, 3596452",
    "bone-scan-signed.dcm, 256x1024, -30, 245, 3527976",
    "mr-volume.dcm, 64x64x10, 0, 467, 4493276"
  })
  void readsTheKnownCounts(String name, String shape, int least, int most, int sum) {
    Image scan = ImageFiles.read(Outside.scan(name));
    assertEquals(shape, scan.shape());
    assertEquals(least, scan.minimum());
    assertEquals(most, scan.maximum());
    assertEquals(sum, scan.sum());
  }

  @Test
  void losslessJpegGivesTheSamePixelsAsPgm() {
    assertArrayEquals(
        ImageFiles.read(Outside.scan("bone-scan.pgm")).samples(),
        ImageFiles.read(Outside.scan("bone-scan-lossless-jpeg.dcm")).samples());
  }
}
