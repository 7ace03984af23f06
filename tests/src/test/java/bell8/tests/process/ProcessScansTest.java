package bell8.tests.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.host.image.format.ImageFiles;
import bell8.tests.support.Outside;
import bell8.tests.support.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built command on real scans. */
class ProcessScansTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "bone-scan.pgm, B12A2S2, 14324898",
    "bone-scan-lossless-jpeg.dcm, S2, 3585133",
    "mr-volume.dcm, smooth:3x3x3d2, 4493271"
  })
  void pdp8AgreesWithTheReference(String scan, String steps, long sum) {
    Run run = Run.bell8(folder, "", "process", Outside.scan(scan), "--steps", steps, "-o", "o.tif");
    assertTrue(run.assertDone().out().contains(" 0 mismatches"), run.out());
    assertEquals("", run.err());
    assertEquals(sum, ImageFiles.read(folder.resolve("o.tif")).sum());
  }

  @Test
  void signedScanIsRefusedWithTheRemedies() {
    Path scan = Outside.scan("bone-scan-signed.dcm");
    Run run = Run.bell8(folder, "", "process", scan, "--steps=S2", "-o", "o.tif");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("-30..245") && run.err().contains("--clip"), run.err());
    assertFalse(Files.exists(folder.resolve("o.tif")));
  }

  @Test
  void pipedImageIsNotMixedWithTheSummary() {
    Run run =
        Run.bell8(
            folder, "3,6,9\n", "process", "/dev/stdin", "--steps=smooth:3d1", "-o/dev/stdout");
    assertEquals("5,6,7\n", run.assertDone().out());
    assertTrue(run.err().contains("pixel sum 18"), run.err());
  }
}
