package bell8.host.cli;

import static bell8.host.cli.terminal.Numbers.count;
import static bell8.host.cli.terminal.Numbers.microseconds;

import bell8.emulator.debug.Profile;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;

/** Prints what {@code --profile} found: two tables, each of which adds up to the total. */
final class ProfilePrinter {
  private static final int ROWS = 25;
  private static final int LONGEST_TEXT = 60;

  private final PrintStream out;
  private final long total;

  private ProfilePrinter(PrintStream out, long total) {
    this.out = out;
    this.total = total;
  }

  static void print(Profile profile, PrintStream out) {
    ProfilePrinter printer = new ProfilePrinter(out, profile.tenths());
    printer.subroutines(profile.subroutines());
    out.println();
    printer.lines(profile.lines());
  }

  private void subroutines(List<Profile.Subroutine> all) {
    String columns = "%17s %7s %13s %17s %13s  %s";
    out.println("Emulated time by subroutine, in microseconds");
    row(columns, "own time", "share", "calls", "with its callees", "a call", "subroutine");
    long rest = total;
    for (Profile.Subroutine routine : all.subList(0, Math.min(ROWS, all.size()))) {
      long calls = routine.calls();
      row(
          columns,
          microseconds(routine.ownTenths()),
          share(routine.ownTenths()),
          calls == 0 ? "" : count(calls),
          microseconds(routine.tenthsWithCalls()),
          calls == 0 ? "" : microseconds(Math.round((double) routine.tenthsWithCalls() / calls)),
          String.format("%-6s  %s", routine.name(), routine.file()));
      rest -= routine.ownTenths();
    }
    if (all.size() > ROWS) {
      row(columns, microseconds(rest), share(rest), "", "", "", all.size() - ROWS + " more");
    }
    row(columns, microseconds(total), share(total), "", "", "", "total");
  }

  private void lines(List<Profile.Line> all) {
    List<Profile.Line> shown = all.subList(0, Math.min(ROWS, all.size()));
    int placeWidth = shown.stream().mapToInt(line -> line.place().length()).max().orElse(1);
    String columns = "%17s %7s %13s  %-" + placeWidth + "s  %s";
    out.println("Emulated time by line, in microseconds");
    row(columns, "time", "share", "instructions", "line", "");
    long rest = total;
    for (Profile.Line line : shown) {
      long tenths = line.tenths();
      row(
          columns,
          microseconds(tenths),
          share(tenths),
          count(line.count()),
          line.place(),
          text(line));
      rest -= tenths;
    }
    if (all.size() > ROWS) {
      row(columns, microseconds(rest), share(rest), "", all.size() - ROWS + " more", "");
    }
    row(columns, microseconds(total), share(total), "", "total", "");
  }

  private void row(String columns, String... cells) {
    out.println(String.format(columns, (Object[]) cells).stripTrailing());
  }

  private String share(long tenths) {
    return String.format(Locale.ROOT, "%.1f%%", 100.0 * tenths / Math.max(1, total));
  }

  private static String text(Profile.Line line) {
    String text = line.text().replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT - 3) + "...";
  }
}
