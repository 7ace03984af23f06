package bell8.host.figure;

import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.host.figure.drawing.Bitmap;
import bell8.host.figure.drawing.Box;
import bell8.host.figure.drawing.Drawing;
import bell8.host.figure.drawing.Figure;
import bell8.host.figure.drawing.Pen;
import bell8.host.figure.drawing.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What a figure drew, kept for a test to look at. */
final class Sketch implements Drawing {
  final List<String> texts = new ArrayList<>();
  final List<double[]> curves = new ArrayList<>();
  final List<Box> bars = new ArrayList<>();
  final List<Box> bitmaps = new ArrayList<>();
  private final List<Pen> pens = new ArrayList<>();
  private Figure current;

  /** Also checks that nothing is drawn outside the figure's own size. */
  Sketch(Figure figure) {
    place(figure, 0, 0);
  }

  List<double[]> drawnWith(Pen pen) {
    return IntStream.range(0, curves.size())
        .filter(i -> pens.get(i).equals(pen))
        .mapToObj(curves::get)
        .toList();
  }

  @Override
  public void line(Pen pen, double... points) {
    for (int i = 0; i < points.length; i += 2) {
      assertInside(points[i], points[i + 1]);
    }
    if (!pen.equals(Style.FRAME) && !pen.equals(Style.GRID)) {
      curves.add(points);
      pens.add(pen);
    }
  }

  @Override
  public void fill(Box box, int colour) {
    assertInside(box.right(), box.bottom());
    bars.add(box);
  }

  @Override
  public void bitmap(Box box, Bitmap bitmap) {
    assertInside(box.right(), box.bottom());
    bitmaps.add(box);
  }

  @Override
  public void text(TextStyle style, double x, double y, String text) {
    assertInside(x, y);
    texts.add(text);
  }

  @Override
  public void place(Figure figure, double x, double y) {
    Figure outer = current;
    current = figure;
    figure.painter().accept(this);
    current = outer;
  }

  private void assertInside(double x, double y) {
    assertTrue(x >= 0 && x <= current.width() && y >= 0 && y <= current.height(), x + ", " + y);
  }
}
