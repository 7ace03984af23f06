package bell8.host.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.host.image.Image;
import bell8.host.image.format.ImageFiles;
import bell8.host.io.OutputFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderCommandTest {
  @TempDir Path folder;

  @Test
  void drawsThePhantomAndSaysHowToDrawItAgain() throws IOException {
    String report =
        render("--phantom", "--size 80x60 --view left --smooth 3x3x3d2").assertDone().out();
    assertTrue(
        report.strip().matches(".*128x128x128 .* --view -90,0 --level 1[45].* --smooth 3x3x3d2"),
        report);
    BufferedImage picture = ImageIO.read(output().toFile());
    assertEquals(80, picture.getWidth());
    assertEquals(60, picture.getHeight());
    assertNotEquals(picture.getRGB(0, 0), picture.getRGB(40, 30));
  }

  @Test
  void drawsAVolumeOfOneValueAsABlock() throws IOException {
    render(zeros(4), "--size 20").assertDone();
    BufferedImage picture = ImageIO.read(output().toFile());
    assertNotEquals(picture.getRGB(0, 0), picture.getRGB(10, 10));
  }

  @ParameterizedTest
  @CsvSource({
    "--opacity 0, more than 0",
    "--zoom NaN, 0.1 to 100",
    "--size 5000, 1 to 4096",
    "--view above, azimuth and elevation",
    "--level 7, would show nothing",
    "--smooth 4x4x4d2, even window",
    "--smooth 17x17x17d2, the limit is 15x15x15",
    "--phantom, one volume"
  })
  void refusesABadOption(String option, String cause) {
    render(zeros(4), option).assertRefused(cause);
    assertFalse(Files.exists(output()));
  }

  @Test
  void refusesASliceAndAnotherFormatOfPicture() {
    render(zeros(1), "--size 20").assertRefused("4x4 slice", "bell8 show");
    Invocation.of("render", "--phantom", "-o", folder.resolve("a.jpg")).assertRefused(".png");
  }

  private Invocation render(Object volume, String options) {
    Stream<Object> start = Stream.of("render", volume, "-o", output());
    return Invocation.of(Stream.concat(start, Stream.of(options.split(" "))).toArray());
  }

  private Path output() {
    return folder.resolve("picture.png");
  }

  private Path zeros(int depth) {
    Path file = folder.resolve("zeros.nii.gz");
    ImageFiles.write(OutputFile.at(file), new Image(4, 4, depth, new double[16 * depth]));
    return file;
  }
}
