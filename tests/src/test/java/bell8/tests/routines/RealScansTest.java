package bell8.tests.routines;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bell8.host.bridge.Bridge;
import bell8.host.bridge.Outcome;
import bell8.host.bridge.RoutineKind;
import bell8.host.image.Conversion;
import bell8.host.image.WordImage;
import bell8.host.image.format.ImageFiles;
import bell8.host.method.Edge;
import bell8.host.method.Steps;
import bell8.tests.support.Outside;
import org.junit.jupiter.api.Test;

/** The routines on real scans, which go through field 1 in many tiles. */
class RealScansTest {
  @Test
  void theBoneScanHasItsKnownSum() {
    assertEquals(14_324_898, run("bone-scan.pgm", "B12A2S2", RoutineKind.TUNED).sum());
  }

  @Test
  void bothKindsAgreeWithTheReferenceOnEveryVoxelOfTheMrVolume() {
    for (RoutineKind kind : RoutineKind.values()) {
      assertEquals("64x64x10", run("mr-volume.dcm", "smooth:3x3x3d2", kind).shape());
    }
  }

  private static WordImage run(String scan, String steps, RoutineKind kind) {
    WordImage image = Conversion.EXACT.apply(scan, ImageFiles.read(Outside.scan(scan))).words();
    Outcome outcome = new Bridge(kind, Edge.MIRROR).run(image, Steps.parse(steps));
    assertEquals(0, outcome.mismatches());
    outcome.steps().forEach(step -> assertEquals(kind, step.kind()));
    return outcome.image();
  }
}
