package bell8.host.image.format;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Writes a number in the fewest digits that read back as the same number. */
final class NumberText {
  private NumberText() {}

  static String of(double value) {
    return appendTo(new StringBuilder(), value).toString();
  }

  static StringBuilder appendTo(StringBuilder text, double value) {
    if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
      return text.append((long) value);
    }
    // Several times as fast as Java 17's Double.toString, and sometimes a digit shorter.
    return text.append(NumberOutput.toString(value, /* useFastWriter= */ true));
  }
}
