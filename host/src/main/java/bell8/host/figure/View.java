package bell8.host.figure;

/** The ways to look at an image. */
public enum View {
  GREY("Grey", "Black is the lowest value and white the highest."),
  MULTICYCLE(
      "Multicycle",
      "The scale runs from dark to light four times, so that faint differences show as contours."),
  ISOMETRIC("Isometric", "Value is drawn as height, seen from the last row."),
  ZCUT("Z-cut", "The values along one row."),
  HISTOGRAM("Histogram", "How many pixels have each value.");

  private final String heading;
  private final String explanation;

  View(String heading, String explanation) {
    this.heading = heading;
    this.explanation = explanation;
  }

  String heading() {
    return heading;
  }

  String explanation() {
    return explanation;
  }
}
