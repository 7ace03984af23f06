package bell8.host.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** A table for people to read: names on the left, and figures that line up on their right. */
final class Columns {
  private final int names;
  private final List<String[]> rows = new ArrayList<>();

  /** The first {@code names} columns hold names, and the rest figures. */
  Columns(int names, String... headings) {
    this.names = names;
    rows.add(headings);
  }

  void add(String... cells) {
    rows.add(cells);
  }

  void print(PrintStream out) {
    int[] widths = new int[rows.get(0).length];
    for (String[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        widths[i] = Math.max(widths[i], row[i].length());
      }
    }
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.length; i++) {
        String padding = " ".repeat(widths[i] - row[i].length());
        line.append(i < names ? row[i] + padding : padding + row[i]).append("   ");
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
