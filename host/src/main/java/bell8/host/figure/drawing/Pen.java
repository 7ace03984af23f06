package bell8.host.figure.drawing;

/** How a line looks. */
public record Pen(int colour, double width, boolean dashed) {
  static final float DASH = 4;

  public static Pen solid(int colour, double width) {
    return new Pen(colour, width, false);
  }
}
