package bell8.host.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.host.image.Image;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ResponseFigureTest {
  @Test
  void gainIsTheKnownTransform() {
    Image binomial = new Image(3, 1, new double[] {0.25, 0.5, 0.25});
    Image differenceInZ = new Image(1, 1, 3, new double[] {-0.5, 0, 0.5});
    for (double f = 0; f <= 0.5; f += 0.0625) {
      double cosine = Math.cos(Math.PI * f);
      assertEquals(cosine * cosine, ResponseFigure.gain(binomial, f, 0.3, 0.1), 1e-12);
      assertEquals(Math.sin(2 * Math.PI * f), ResponseFigure.gain(differenceInZ, 0.2, 0, f), 1e-12);
    }
  }

  @Test
  void aFlatMaskAddsMapsBelowTheCurves() throws IOException {
    double[] weights = {0.25, 0.25, 0.25, 0.25};
    assertTrue(height(new Image(2, 2, weights)) > height(new Image(4, 1, weights)));
  }

  private static int height(Image mask) throws IOException {
    byte[] png = ResponseFigure.png("Response", List.of(new NamedImage("mean", mask)));
    return ImageIO.read(new ByteArrayInputStream(png)).getHeight();
  }
}
