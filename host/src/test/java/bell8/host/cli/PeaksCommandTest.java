package bell8.host.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bell8.host.image.Image;
import bell8.host.image.format.ImageFiles;
import bell8.host.io.OutputFile;
import bell8.host.method.Images;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeaksCommandTest {
  @TempDir Path folder;

  @Test
  void printsAParaboloidsVertexExactly() {
    Path file =
        save(Images.of(13, 11, 1, (x, y, z) -> 99 - Math.pow(x - 6.3, 2) - Math.pow(y - 4.6, 2)));
    String[] lines = Invocation.of("peaks", file).assertDone().out().split("\n");
    assertEquals(2, lines.length);
    assertEquals("x,y,height,kind,strength", lines[0]);
    assertEquals("6.3,4.6,99,maximum", lines[1].substring(0, lines[1].lastIndexOf(',')));
  }

  @Test
  void picksFromASignalByKindAndStrength() {
    Path file = save(new Image(1, 13, new double[] {0, 1, 4, 1, 0, -7, 0, 2, 9, 2, 1, 0, 0}));
    assertEquals(
        "x,height,kind,strength\n8,9,maximum,8\n",
        Invocation.of("peaks", file, "--fit", "3d2", "--kind", "maximum", "--top", 1).out());
    assertEquals(
        "x,height,kind,strength\n5,-7,minimum,8\n",
        Invocation.of("peaks", file, "--fit", "3d2", "--kind", "minimum", "--top", 1).out());
  }

  @Test
  void refusesAFitThatCannotBeUsed() {
    Path file = save(new Image(5, 5, new double[25]));
    Invocation.of("peaks", file).assertRefused("larger than the 5x5 image", "--fit");
    Invocation.of("peaks", file, "--fit", "3x3d1").assertRefused("degree 2");
  }

  private Path save(Image image) {
    Path file = folder.resolve("in.csv");
    ImageFiles.write(OutputFile.at(file), image);
    return file;
  }
}
