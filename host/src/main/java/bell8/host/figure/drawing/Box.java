package bell8.host.figure.drawing;

/** A rectangle. */
public record Box(double left, double top, double width, double height) {
  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  /** The x that lies a fraction of the way from left to right. */
  public double across(double fraction) {
    return left + fraction * width;
  }

  /** The y that lies a fraction of the way from bottom to top. */
  public double up(double fraction) {
    return bottom() - fraction * height;
  }
}
