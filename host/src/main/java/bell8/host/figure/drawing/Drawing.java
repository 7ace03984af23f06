package bell8.host.figure.drawing;

/** A surface to draw on. Lengths are screen pixels, y points down, and colours are 0xRRGGBB. */
public interface Drawing {
  /** Joins the points x0, y0, x1, y1, ... with a line. */
  void line(Pen pen, double... points);

  void fill(Box box, int colour);

  /** Stretches a bitmap over a box; enlarged pixels keep their sharp edges. */
  void bitmap(Box box, Bitmap bitmap);

  /** Writes one line of text, which is centred on {@code y}. */
  void text(TextStyle style, double x, double y, String text);

  /** Draws another figure with its top left corner at a point. */
  void place(Figure figure, double x, double y);
}
