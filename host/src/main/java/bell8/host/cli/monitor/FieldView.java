package bell8.host.cli.monitor;

import bell8.host.image.Image;
import java.util.ArrayList;
import java.util.List;

/** Draws an image in characters, each of which covers two rows, from least value to greatest. */
final class FieldView {
  private static final String INKS = " .:-=+*#%@";
  private static final char UPPER_HALF = '\u2580';
  private static final int FOLDED_WIDTH = 64;

  /** The terminal's 256 colours end in 24 greys. */
  private static final int DARKEST_GREY = 232;

  private static final int GREYS = 24;

  private final double[] samples;
  private final int width;
  private final double least;
  private final double span;

  /** Slices stand one under another. A column, or rows too long to fit, fold at 64 points. */
  FieldView(Image image, int columns) {
    samples = image.samples();
    width = image.width() == 1 || image.width() > columns ? FOLDED_WIDTH : image.width();
    least = image.minimum();
    span = Math.max(1, image.maximum() - least);
  }

  List<String> lines(boolean inGreys) {
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < samples.length; row += 2 * width) {
      StringBuilder line = new StringBuilder();
      for (int upper = row; upper < Math.min(row + width, samples.length); upper++) {
        line.append(inGreys ? greys(upper) : ink(upper));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private String greys(int upper) {
    int lower = upper + width;
    String paper = lower < samples.length ? ";48;5;" + grey(lower) : "";
    return "\033[38;5;" + grey(upper) + paper + "m" + UPPER_HALF + "\033[0m";
  }

  private int grey(int index) {
    return DARKEST_GREY + level(samples[index], GREYS);
  }

  private String ink(int upper) {
    int lower = upper + width < samples.length ? upper + width : upper;
    int level = level((samples[upper] + samples[lower]) / 2, INKS.length());
    return INKS.substring(level, level + 1);
  }

  private int level(double value, int levels) {
    return Math.min(levels - 1, (int) ((value - least) / span * levels));
  }
}
