package bell8.host.cli.terminal;

import java.math.BigDecimal;
import java.util.Locale;

/** Counts and emulated times as the commands print them, in any locale. */
public final class Numbers {
  private Numbers() {}

  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  public static String count(long number, String one, String many) {
    return count(number) + " " + (number == 1 ? one : many);
  }

  public static String seconds(long tenths) {
    return String.format(Locale.ROOT, "%,.3f", BigDecimal.valueOf(tenths, 7));
  }

  public static String microseconds(long tenths) {
    return count(tenths / 10) + "." + tenths % 10;
  }
}
