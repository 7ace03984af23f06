package bell8.host.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WeightsCommandTest {
  /** Each begins with a line such as {@code IB.1.5: smooth of 5d2 5d3}. */
  static List<String> reportTables() throws IOException {
    try (InputStream stream = WeightsCommandTest.class.getResourceAsStream("report-tables.txt")) {
      return List.of(new String(stream.readAllBytes(), UTF_8).split("\n\n"));
    }
  }

  @ParameterizedTest(name = "table {index}")
  @MethodSource("reportTables")
  void derivesEveryTableThatTheReportPrints(String entry) {
    String heading = entry.substring(0, entry.indexOf('\n'));
    String[] valueAndFits = heading.split(": ")[1].split(" of ");
    long[] printed = numbers(entry.substring(heading.length() + 1));
    for (String fit : valueAndFits[1].split(" ")) {
      long[] derived = numbers(weights(fit, valueAndFits[0]));
      assertEquals(printed.length, derived.length, heading);
      for (int i = 1; i < printed.length; i++) {
        assertEquals(printed[i] * derived[0], derived[i] * printed[0], heading);
      }
    }
  }

  @Test
  void printsAVolumeSliceBySlice() {
    String outer = "-2  1 -2\n 1  4  1\n-2  1 -2\n";
    String middle = " 1  4  1\n 4  7  4\n 1  4  1\n";
    assertEquals("1/27\n" + outer + "\n" + middle + "\n" + outer, weights("3x3x3d2", "smooth"));
  }

  @ParameterizedTest
  @CsvSource({
    "binomial5, smooth, 1/16 1 4 6 4 1",
    "binomial3x3, smooth, 1/16 1 2 1 2 4 2 1 2 1",
    "uniform3x1, smooth, 1/3 1 1 1",
    "gaussian5, smooth, 1/2484 135 607 1000 607 135",
    "gaussian3s0.5, smooth, 1/254 27 200 27",
    "5d2, b3, 1/14 2 -1 -2 -1 2",
    "5d3, b4, 1/12 -1 2 0 -2 1",
    "5d4, dx, 1/12 1 -8 0 8 -1",
    "3x3d1, dy, 1/6 -1 -1 -1 0 0 0 1 1 1",
    "3x3d2, dxy, 1/4 1 0 -1 0 0 0 -1 0 1",
    "1x1x3d2, second, 1/1 1 -2 1"
  })
  void printsMasksAndDerivatives(String fit, String value, String expected) {
    assertEquals(expected, weights(fit, value).strip().replaceAll("\\s+", " "));
  }

  @ParameterizedTest
  @CsvSource({
    "6x6d2, smooth, even window",
    "3x3d3, smooth, degree 2 at most",
    "fred, smooth, unknown fit",
    "303x303d2, smooth, at most 301",
    "99999999999d2, smooth, at most 10001",
    "201d101, smooth, at most 100",
    "3x3d1, second, degree 2",
    "gauss, second, fixed mask",
    "gauss, b2, fixed mask",
    "5d2, b4, degree 3",
    "5d2, dy, along y",
    "5x5d5, b2, along x",
    "3x3x3d2, b2, dx",
    "5d2, b7, unknown --value",
    "gaussian5s0, smooth, above 0"
  })
  void refusesWhatDoesNotExist(String fit, String value, String cause) {
    Invocation.of("weights", fit, "--value", value).assertRefused(cause);
  }

  @Test
  void drawsTheResponse(@TempDir Path folder) throws IOException {
    Path picture = folder.resolve("response.png");
    Invocation.of("weights", "5x5d2", "--response", picture).assertDone();
    assertTrue(ImageIO.read(picture.toFile()).getWidth() > 500);
    Invocation.of("weights", "5d2", "--response", folder.resolve("r.jpg")).assertRefused(".png");
  }

  private static String weights(String fit, String value) {
    return Invocation.of("weights", fit, "--value", value).assertDone().out();
  }

  /** The divisor, then the weights. */
  private static long[] numbers(String table) {
    return Arrays.stream(table.substring("1/".length()).strip().split("\\s+"))
        .mapToLong(Long::parseLong)
        .toArray();
  }
}
