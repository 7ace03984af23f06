package bell8.host.experiment;

import java.util.Locale;

/** Numbers as the demo writes them. */
final class Numerals {
  private Numerals() {}

  static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** How a value differs from a base: "3.8% less". */
  static String change(double value, double base) {
    return fixed(100 * Math.abs(value / base - 1), 1) + (value < base ? "% less" : "% more");
  }
}
