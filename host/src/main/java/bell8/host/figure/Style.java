package bell8.host.figure;

import bell8.host.figure.drawing.Pen;
import bell8.host.figure.drawing.TextStyle;

/** The colours, pens and type that every picture shares. */
final class Style {
  /** The width of a whole figure: it fits a laptop's screen without shrinking. */
  static final double FULL_WIDTH = 1080;

  static final int INK = 0x1F2933;
  static final int SOFT_INK = 0x52606D;

  static final TextStyle TITLE = TextStyle.of(15, INK, true);
  static final TextStyle LABEL = TextStyle.of(14, INK, false);
  static final TextStyle NUMBER = TextStyle.of(13, SOFT_INK, false);

  static final Pen FRAME = Pen.solid(0x7B8794, 1);
  static final Pen GRID = Pen.solid(0xE4E7EB, 1);
  static final double TICK = 4;

  /** Neighbours differ in lightness too, for readers who confuse hues. */
  private static final int[] SERIES = {
    0x1F77C4, 0xE8710A, 0x0E8A66, 0xC2408F, 0x6B4FBB, 0xB59A00, 0x3DB5D0, 0x8C4A2F
  };

  private Style() {}

  /** The colour of the n-th of several things that are compared. */
  static int series(int n) {
    return SERIES[n % SERIES.length];
  }

  static Pen seriesPen(int n) {
    return new Pen(series(n), 1.7, n / SERIES.length % 2 == 1);
  }
}
