package bell8.host.figure.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Something drawn within a known size. Figures combine into larger ones. */
public record Figure(double width, double height, Consumer<Drawing> painter) {
  /** Bitmap pixels to a screen pixel: enough for a laptop's sharp display. */
  public static final int SHARPNESS = 2;

  private static final double GAP = 10;

  /** Puts figures side by side, tops level. */
  public static Figure row(List<Figure> parts) {
    return new Figure(
        parts.stream().mapToDouble(part -> part.width + GAP).sum() - GAP,
        parts.stream().mapToDouble(Figure::height).max().orElse(0),
        drawing -> {
          double x = 0;
          for (Figure part : parts) {
            drawing.place(part, x, 0);
            x += part.width + GAP;
          }
        });
  }

  /** Stacks figures, left edges level. */
  public static Figure column(List<Figure> parts) {
    return new Figure(
        parts.stream().mapToDouble(Figure::width).max().orElse(0),
        parts.stream().mapToDouble(part -> part.height + GAP).sum() - GAP,
        drawing -> {
          double y = 0;
          for (Figure part : parts) {
            drawing.place(part, 0, y);
            y += part.height + GAP;
          }
        });
  }

  /** Puts figures in rows of {@code across}. */
  public static Figure grid(List<Figure> parts, int across) {
    List<Figure> rows = new ArrayList<>();
    for (int first = 0; first < parts.size(); first += across) {
      rows.add(row(parts.subList(first, Math.min(first + across, parts.size()))));
    }
    return column(rows);
  }

  /** Returns this figure with room on its left. */
  public Figure indented(double room) {
    return new Figure(width + room, height, drawing -> drawing.place(this, room, 0));
  }

  /** Returns an {@code <svg>} element to put in a page, described for those who cannot see it. */
  public String svg(String description) {
    return SvgDrawing.render(this, description);
  }

  /** Returns a PNG file, on white and with a margin. */
  public byte[] png() {
    double margin = 2 * GAP;
    return RasterDrawing.render(
            new Figure(
                width + 2 * margin,
                height + 2 * margin,
                drawing -> drawing.place(this, margin, margin)))
        .png();
  }
}
