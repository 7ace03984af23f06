package bell8.host.figure;

import bell8.host.io.BadInputException;
import java.util.Arrays;
import java.util.Locale;

/** The ways to look at an image. */
public enum View {
  GREY("Grey", "Black is the lowest value and white the highest."),
  MULTICYCLE(
      "Multicycle",
      "The scale runs from dark to light four times, so that faint differences show as contours."),
  ISOMETRIC("Isometric", "Value is drawn as height, seen from the last row."),
  ZCUT("Z-cut", "The values along one row."),
  HISTOGRAM("Histogram", "How many pixels have each value."),
  FINGERPRINT(
      "Scale-space fingerprint",
      "Where one row is steepest (edges), gentlest (ledges), highest (ridges) and lowest (troughs)"
          + " as it is smoothed more and more. True edges stand tall and apart; noise dies out.");

  private final String heading;
  private final String explanation;

  View(String heading, String explanation) {
    this.heading = heading;
    this.explanation = explanation;
  }

  /** Finds a view by its name in any case; "gray" and "z-cut" will do too. */
  public static View named(String name) {
    String wanted = name.strip().toUpperCase(Locale.ROOT).replace("-", "").replace("GRAY", "GREY");
    for (View view : values()) {
      if (view.name().equals(wanted)) {
        return view;
      }
    }
    String names = Arrays.toString(values()).toLowerCase(Locale.ROOT);
    throw new BadInputException(
        "unknown view '" + name + "'; the views are " + names.substring(1, names.length() - 1));
  }

  String heading() {
    return heading;
  }

  String explanation() {
    return explanation;
  }
}
