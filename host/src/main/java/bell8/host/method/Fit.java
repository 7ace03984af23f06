package bell8.host.method;

import bell8.host.io.BadInputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A way to weigh a window: a least-squares polynomial, or a fixed mask to compare it with. Its
 * {@code toString} is its name. Different fits may share a table ({@code 7x7d2} and {@code 7x7d3}
 * do), so compare tables to recognise one.
 */
public sealed interface Fit permits PolynomialFit, Mask {
  Window window();

  /** The table that gives the smoothed value. */
  Table smoothing();

  /** The table of the second derivative, averaged over directions. Refused below degree 2. */
  Table second();

  /** The table of a partial derivative at the centre. Refused if the fit does not determine it. */
  Table derivative(Derivative derivative);

  /** Reads a name such as {@code 5d2}, {@code 7x7d2}, {@code gauss} or {@code binomial5x5}. */
  static Fit parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    if (name.equals("gauss")) {
      return Mask.gauss();
    }
    String sides = "(\\d+(?:x\\d+){0,2})";
    Matcher polynomial = Pattern.compile(sides + "d(\\d{1,9})").matcher(name);
    if (polynomial.matches()) {
      Window window = Window.parse(polynomial.group(1), name);
      return new PolynomialFit(window, Integer.parseInt(polynomial.group(2)));
    }
    Matcher plain = Pattern.compile("(uniform|binomial)" + sides).matcher(name);
    if (plain.matches()) {
      Window window = Window.parse(plain.group(2), name);
      return plain.group(1).equals("uniform") ? Mask.uniform(window) : Mask.binomial(window);
    }
    Matcher gaussian = Pattern.compile("gaussian" + sides + "(?:s(\\d*\\.?\\d+))?").matcher(name);
    if (gaussian.matches()) {
      return Mask.gaussian(name, Window.parse(gaussian.group(1), name), gaussian.group(2));
    }
    throw new BadInputException(
        "unknown fit '"
            + text
            + "'; give a window and a degree (5d2, 7x7d2, 3x3x3d2), gauss,"
            + " or a mask (uniform5x5, binomial5x5, gaussian5x5)");
  }
}
