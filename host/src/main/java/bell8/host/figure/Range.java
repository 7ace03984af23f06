package bell8.host.figure;

import bell8.host.io.BadInputException;
import java.util.List;

/** The values that an axis or a colour scale spans. */
public record Range(double low, double high) {
  public Range {
    if (!(low < high && Double.isFinite(low) && Double.isFinite(high))) {
      throw new IllegalArgumentException(low + " to " + high + " is not a range");
    }
  }

  /** Reads {@code LOW:HIGH}. */
  public static Range parse(String text) {
    String[] ends = text.split(":", 2);
    try {
      return new Range(Double.parseDouble(ends[0]), Double.parseDouble(ends[ends.length - 1]));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "'" + text + "' is not a range; give a low number and a higher one, such as 0:100", e);
    }
  }

  /** Spans the finite values; if they are all alike, it leaves some room on either side. */
  static Range covering(List<double[]> arrays) {
    double low = Double.MAX_VALUE;
    double high = -Double.MAX_VALUE;
    for (double[] values : arrays) {
      for (double value : values) {
        if (Double.isFinite(value)) {
          low = value < low ? value : low;
          high = value > high ? value : high;
        }
      }
    }
    if (high / 2 - low / 2 > 16 * Math.ulp(high)) {
      return new Range(low, high);
    }
    double middle = low / 2 + high / 2;
    return widened(middle, middle, Math.max(1, Math.abs(middle) / 1000));
  }

  /** Spans so many samples, each centred on its number. */
  static Range ofSamples(int count) {
    return new Range(-0.5, count - 0.5);
  }

  /** Leaves a little room at both ends, so that a curve does not run along the frame. */
  Range padded() {
    return widened(low, high, part(25));
  }

  /** The length of one of so many equal parts. */
  double part(int parts) {
    return Math.min(high / parts - low / parts, Double.MAX_VALUE);
  }

  /** Where a value lies, from 0 to 1. Halving first keeps the largest doubles from overflowing. */
  double fraction(double value) {
    double fraction = (value / 2 - low / 2) / (high / 2 - low / 2);
    return fraction > 1 ? 1 : fraction > 0 ? fraction : 0;
  }

  private static Range widened(double low, double high, double room) {
    return new Range(
        Math.max(low - room, -Double.MAX_VALUE), Math.min(high + room, Double.MAX_VALUE));
  }
}
