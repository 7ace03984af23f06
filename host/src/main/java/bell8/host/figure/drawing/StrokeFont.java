package bell8.host.figure.drawing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** A plotter's ASCII alphabet, for machines without fonts. strokes.txt explains the letters. */
final class StrokeFont implements Typeface {
  private static final double GRID_TO_EM = 0.1;
  private static final int BASELINE = 2;
  private static final double LETTER_GAP = 1.7;
  private static final double SPACE = 3;

  private final Map<Integer, Path2D> letters = new HashMap<>();

  StrokeFont() {
    try (InputStream file = StrokeFont.class.getResourceAsStream("strokes.txt")) {
      for (String line : new String(file.readAllBytes(), US_ASCII).lines().toList()) {
        if (!line.startsWith("//")) {
          letters.put(line.codePointAt(0), parse(line.substring(2)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Outline outline(String text, boolean bold) {
    String unaccented = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    Path2D strokes = new Path2D.Double();
    double x = LETTER_GAP / 2;
    for (int code : unaccented.codePoints().toArray()) {
      if (code == ' ') {
        x += SPACE;
      } else {
        Path2D letter = Objects.requireNonNull(letters.getOrDefault(code, letters.get((int) '?')));
        strokes.append(letter.createTransformedShape(shift(x, -BASELINE)), false);
        x += letter.getBounds2D().getMaxX() + LETTER_GAP;
      }
    }
    Shape inked =
        new BasicStroke(bold ? 1.1f : 0.75f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
            .createStrokedShape(strokes);
    return new Outline(
        AffineTransform.getScaleInstance(GRID_TO_EM, -GRID_TO_EM).createTransformedShape(inked),
        (x - LETTER_GAP / 2) * GRID_TO_EM);
  }

  private static Path2D parse(String strokes) {
    Path2D path = new Path2D.Double();
    for (String stroke : strokes.split(" \\| ")) {
      String[] points = stroke.split(" ");
      path.moveTo(x(points[0]), y(points[0]));
      for (int i = 1; i < points.length; i++) {
        if (points[i].endsWith("~")) {
          String next = points[i + 1];
          double share = next.endsWith("~") ? 0.5 : 0;
          path.quadTo(
              x(points[i]),
              y(points[i]),
              x(next) + share * (x(points[i]) - x(next)),
              y(next) + share * (y(points[i]) - y(next)));
        } else {
          path.lineTo(x(points[i]), y(points[i]));
        }
      }
    }
    return path;
  }

  private static int x(String point) {
    return point.charAt(0) - '0';
  }

  private static int y(String point) {
    return point.charAt(1) - '0';
  }

  private static AffineTransform shift(double x, double y) {
    return AffineTransform.getTranslateInstance(x, y);
  }
}
