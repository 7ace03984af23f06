package bell8.host.figure.drawing;

/**
 * How text looks and hangs on its point.
 *
 * @param upward whether it is turned to read from bottom to top
 */
public record TextStyle(double size, int colour, boolean bold, Anchor anchor, boolean upward) {
  /** Which part of the text lies on the point. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  public static TextStyle of(double size, int colour, boolean bold) {
    return new TextStyle(size, colour, bold, Anchor.START, false);
  }

  public TextStyle centred() {
    return new TextStyle(size, colour, bold, Anchor.MIDDLE, upward);
  }

  public TextStyle flushRight() {
    return new TextStyle(size, colour, bold, Anchor.END, upward);
  }

  public TextStyle turned() {
    return new TextStyle(size, colour, bold, anchor, true);
  }

  /** A generous guess at the width, since a page's font is not known until it is opened. */
  public double width(String text) {
    double ems = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean broad = c >= 0x2E80 || "mwMW@%".indexOf(c) >= 0;
      ems += broad ? 1 : " .,:ijlt".indexOf(c) >= 0 ? 0.35 : Character.isUpperCase(c) ? 0.72 : 0.6;
    }
    return ems * size * (bold ? 1.05 : 1);
  }

  /** Cuts out the middle of a text that is too wide: file names differ at their ends. */
  public String shorten(String text, double room) {
    int[] letters = text.codePoints().map(c -> Character.isISOControl(c) ? '?' : c).toArray();
    String shortened = new String(letters, 0, letters.length);
    for (int end = letters.length / 2 - 1; end > 0 && width(shortened) > room; end--) {
      shortened =
          new String(letters, 0, end) + "..." + new String(letters, letters.length - end, end);
    }
    return shortened;
  }

  /** How far the baseline lies below the middle of a digit. */
  double baseline() {
    return 0.35 * size;
  }
}
