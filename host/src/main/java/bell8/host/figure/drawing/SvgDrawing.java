package bell8.host.figure.drawing;

import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;

/** Draws by writing SVG elements. The page supplies the font. */
final class SvgDrawing implements Drawing {
  private final StringBuilder svg = new StringBuilder();

  private SvgDrawing() {}

  static String render(Figure figure, String description) {
    SvgDrawing drawing = new SvgDrawing();
    drawing
        .start("svg")
        .set("role", "img")
        .set("aria-label", description)
        .set("width", figure.width())
        .set("viewBox", "0 0 " + numbers(figure.width(), figure.height()))
        .set("stroke-linejoin", "round")
        .end(">");
    figure.painter().accept(drawing);
    return drawing.svg.append("</svg>").toString();
  }

  @Override
  public void line(Pen pen, double... points) {
    start("polyline").set("points", numbers(points)).set("fill", "none");
    set("stroke", hex(pen.colour())).set("stroke-width", pen.width());
    if (pen.dashed()) {
      set("stroke-dasharray", Pen.DASH);
    }
    end("/>");
  }

  @Override
  public void fill(Box box, int colour) {
    start("rect").over(box).set("fill", hex(colour)).end("/>");
  }

  @Override
  public void bitmap(Box box, Bitmap bitmap) {
    start("image").over(box).set("preserveAspectRatio", "none");
    if (bitmap.isEnlargedIn(box)) {
      set("style", "image-rendering:pixelated");
    }
    set("href", "data:image/png;base64," + Base64.getEncoder().encodeToString(bitmap.png()));
    end("/>");
  }

  @Override
  public void text(TextStyle style, double x, double y, String text) {
    start("text").set("x", x).set("y", y + style.baseline());
    set("font-size", style.size()).set("fill", hex(style.colour()));
    set("text-anchor", style.anchor().name().toLowerCase(Locale.ROOT));
    if (style.bold()) {
      set("font-weight", "600");
    }
    if (style.upward()) {
      set("transform", "rotate(" + numbers(-90, x, y) + ")");
    }
    end(">" + Markup.escape(text) + "</text>");
  }

  @Override
  public void place(Figure figure, double x, double y) {
    start("g").set("transform", "translate(" + numbers(x, y) + ")").end(">");
    figure.painter().accept(this);
    end("</g>");
  }

  private SvgDrawing start(String element) {
    svg.append('<').append(element);
    return this;
  }

  private SvgDrawing over(Box box) {
    set("x", box.left()).set("y", box.top());
    return set("width", box.width()).set("height", box.height());
  }

  private SvgDrawing set(String attribute, double value) {
    return set(attribute, numbers(value));
  }

  private SvgDrawing set(String attribute, String value) {
    svg.append(' ').append(attribute).append("=\"").append(Markup.escape(value)).append('"');
    return this;
  }

  private void end(String ending) {
    svg.append(ending).append('\n');
  }

  /** To a tenth of a pixel, which is finer than a screen shows. */
  private static String numbers(double... values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      long tenths = Math.round(Math.abs(value) * 10);
      text.append(value < 0 ? " -" : " ").append(tenths / 10);
      if (tenths % 10 != 0) {
        text.append('.').append(tenths % 10);
      }
    }
    return text.substring(1);
  }

  private static String hex(int colour) {
    return "#" + HexFormat.of().toHexDigits(colour, 6);
  }
}
