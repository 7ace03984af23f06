package bell8.host.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShowCommandTest {
  @TempDir Path folder;

  @Test
  void aPageHoldsThePapersViewsUnlessOthersAreNamed() throws IOException {
    Path page = folder.resolve("out.html");
    Path image = csv("a.csv");
    Invocation.of("show", image, "-o", page).assertDone();
    assertEquals(List.of("Grey", "Multicycle", "Isometric", "Z-cut", "Histogram"), headings(page));
    Invocation.of("show", image, "-o", page, "--view", "Z-cut,gray", "--row", 0).assertDone();
    assertEquals(List.of("Z-cut", "Grey"), headings(page));
    assertTrue(Files.readString(page).contains("Z-cut along row 0"));
  }

  @Test
  void aSignalsPageHoldsTheViewsThatSuitIt() throws IOException {
    Path page = folder.resolve("out.html");
    Path signal = Files.writeString(folder.resolve("flat.csv"), "4\n".repeat(9));
    Invocation.of("show", signal, "-o", page).assertDone();
    assertEquals(List.of("Z-cut", "Histogram", "Scale-space fingerprint"), headings(page));
    assertTrue(Files.readString(page).contains("The signal is flat."));
  }

  @Test
  void writesAPng() throws IOException {
    Path png = folder.resolve("OUT.PNG");
    Invocation.of("show", csv("a.csv"), csv("b.csv"), "-o", png, "--range", "-5:5").assertDone();
    BufferedImage picture = ImageIO.read(png.toFile());
    assertTrue(picture.getWidth() > 2 * picture.getHeight());
  }

  @Test
  void filesOfOneNameAreToldApartByTheirFolders() throws IOException {
    Files.createDirectory(folder.resolve("after"));
    Path page = folder.resolve("out.html");
    Invocation.of("show", csv("a.csv"), csv("after/a.csv"), "-o", page).assertDone();
    assertTrue(Files.readString(page).contains(Path.of("after", "a.csv").toString()));
  }

  @ParameterizedTest
  @CsvSource({
    "out.png, --row, 2, it has no row 2; choose from 0..1",
    "out.png, --column, -1, it has no column -1",
    "out.png, --slice, 1, it has no slice 1",
    "out.png, --view, sepia, unknown view 'sepia'; the views are grey",
    "out.png, --range, 5:5, is not a range",
    "out.png, --range, NaN:x, is not a range",
    "out.jpg, --row, 0, show writes .png or .html"
  })
  void badUsageWritesNothing(String name, String option, String value, String message)
      throws IOException {
    Path output = folder.resolve(name);
    Invocation.of("show", csv("a.csv"), "-o", output, option, value).assertRefused(message);
    assertFalse(Files.exists(output));
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path input = csv("a.png");
    Invocation.of("show", input, "-o", input).assertRefused("overwrite");
  }

  private Path csv(String name) throws IOException {
    return Files.writeString(folder.resolve(name), "1,2,3\n-4,5.5,6\n");
  }

  private static List<String> headings(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("<h2>"))
        .map(line -> line.replaceAll("</?h2>", ""))
        .toList();
  }
}
