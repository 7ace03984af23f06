package bell8.host.figure.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Area;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private static final TextStyle BLACK = TextStyle.of(14, 0, false);

  @Test
  void aPngHoldsWhatWasDrawnWhereItWasPlaced() throws IOException {
    Bitmap green = new Bitmap(1, 1);
    green.set(0, 0, 0x00C000);
    Box whole = new Box(0, 0, 30, 30);
    Figure figure =
        Figure.row(
            List.of(
                new Figure(30, 30, drawing -> drawing.fill(whole, 0xFF0000)),
                new Figure(30, 30, drawing -> drawing.bitmap(whole, green)),
                new Figure(30, 30, drawing -> drawing.text(BLACK.centred(), 15, 15, "W"))));
    BufferedImage png = ImageIO.read(new ByteArrayInputStream(figure.png()));
    assertEquals(0xFFFFFFFF, png.getRGB(5, 5));
    assertEquals(0xFFFF0000, png.getRGB(70, 70));
    assertEquals(0xFF00C000, png.getRGB(150, 70));
    assertTrue(IntStream.range(215, 245).anyMatch(x -> (png.getRGB(x, 70) & 0xFF) < 100));
  }

  @Test
  void markupStaysTextInSvg() {
    String svg = new Figure(9, 9, on -> on.text(BLACK, 0, 0, "<b>&")).svg("\"><i>");
    assertTrue(svg.contains(">&lt;b&gt;&amp;</text>"), svg);
    assertTrue(svg.contains("aria-label=\"&quot;&gt;&lt;i&gt;\""), svg);
  }

  @Test
  void theStrokeFontHasALetterOfItsOwnForAllOfAscii() {
    StrokeFont font = new StrokeFont();
    for (char letter = '!'; letter <= '~'; letter++) {
      Area difference = new Area(font.outline(String.valueOf(letter), false).shape());
      assertFalse(difference.isEmpty());
      difference.exclusiveOr(new Area(font.outline("\u4e00", false).shape()));
      assertEquals(letter == '?', difference.isEmpty(), "letter " + letter);
    }
  }

  @Test
  void aLongNameKeepsBothEnds() {
    String shortened = BLACK.shorten("patient-" + "x".repeat(200) + "-after.pgm", 200);
    assertTrue(shortened.matches("patient-x*\\.\\.\\.x*-after\\.pgm"), shortened);
    assertTrue(BLACK.width(shortened) <= 200);
  }
}
