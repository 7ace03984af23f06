package bell8.host.cli;

import bell8.host.cli.terminal.Numbers;
import bell8.host.image.WordImage;
import bell8.host.io.BadInputException;
import java.util.Arrays;
import java.util.Locale;

/** Reads {@code --size}. */
final class Size {
  private Size() {}

  /** An image of zeros whose shape is given as {@code 128x128} or {@code 16x16x16}. */
  static WordImage blank(String size, int mostPoints) {
    String text = size.strip().toLowerCase(Locale.ROOT);
    if (!text.matches("0*[1-9]\\d*(x0*[1-9]\\d*){1,2}")) {
      throw new BadInputException(
          "--size '" + size + "': give the sides, each at least 1, as in 128x128 or 16x16x16");
    }
    double[] sides = Arrays.stream(text.split("x")).mapToDouble(Double::parseDouble).toArray();
    double depth = sides.length == 3 ? sides[2] : 1;
    double points = sides[0] * sides[1] * depth;
    if (points > mostPoints) {
      throw new BadInputException(
          "--size " + size + ": the most is " + Numbers.count(mostPoints) + " points");
    }
    return new WordImage((int) sides[0], (int) sides[1], (int) depth, new short[(int) points]);
  }
}
