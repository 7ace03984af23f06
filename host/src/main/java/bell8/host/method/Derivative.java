package bell8.host.method;

import bell8.host.io.BadInputException;
import java.util.Locale;

/** How often to differentiate along x (to the right), y (down the rows) and z (through slices). */
public record Derivative(int x, int y, int z) {
  /** The value itself. */
  public static final Derivative NONE = new Derivative(0, 0, 0);

  /** Reads a letter for each differentiation: {@code x}, {@code zz}, {@code xy}. */
  public static Derivative parse(String letters) {
    if (!letters.matches("[xyzXYZ]+")) {
      throw new BadInputException(
          "'" + letters + "' is not a derivative; give its axes, as in x, zz or xy");
    }
    int[] orders = new int[3];
    for (char letter : letters.toLowerCase(Locale.ROOT).toCharArray()) {
      orders[letter - 'x']++;
    }
    return new Derivative(orders[0], orders[1], orders[2]);
  }

  /** The derivative of an order along axis 0 (x), 1 (y) or 2 (z). */
  static Derivative along(int axis, int order) {
    return new Derivative(axis == 0 ? order : 0, axis == 1 ? order : 0, axis == 2 ? order : 0);
  }

  public int order(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public int totalOrder() {
    return x + y + z;
  }

  @Override
  public String toString() {
    return "x".repeat(x) + "y".repeat(y) + "z".repeat(z);
  }
}
