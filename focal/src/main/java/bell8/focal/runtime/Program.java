package bell8.focal.runtime;

import bell8.focal.syntax.Line;
import bell8.focal.syntax.LineNumber;
import org.jspecify.annotations.Nullable;

/** The stored lines, in a table with a cell for every possible number. Line 0 is the title. */
final class Program {
  private static final int CELLS = (LineNumber.LAST_GROUP + 1) * LineNumber.STEPS_IN_GROUP;

  private final @Nullable Line[] lines = new Line[CELLS];

  /** For each cell, the first line in a later one. */
  private final @Nullable Line[] following = new Line[CELLS];

  Program() {
    put(new Line(LineNumber.ALL, "C-FOCAL,1969"));
  }

  @Nullable Line get(LineNumber number) {
    return lines[number.index()];
  }

  /** The first line that {@code range} covers. */
  @Nullable Line first(LineNumber range) {
    Line exact = get(range);
    return exact != null ? exact : ifCovered(following[range.index()], range);
  }

  /** The line after this one, provided that {@code range} covers it. */
  @Nullable Line after(Line line, LineNumber range) {
    return ifCovered(following[line.number().index()], range);
  }

  void put(Line line) {
    int cell = line.number().index();
    lines[cell] = line;
    linkBackFrom(cell, line);
  }

  /** Removes the lines that {@code range} covers, but never the title. */
  void remove(LineNumber range) {
    for (Line line = first(range); line != null; line = after(line, range)) {
      int cell = line.number().index();
      if (cell != 0) {
        lines[cell] = null;
        linkBackFrom(cell, following[cell]);
      }
    }
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (Line line = following[0]; line != null; line = after(line, LineNumber.ALL)) {
      text.append(line).append('\n');
    }
    return text.toString();
  }

  private void linkBackFrom(int cell, @Nullable Line next) {
    for (int earlier = cell - 1; earlier >= 0; earlier--) {
      following[earlier] = next;
      if (lines[earlier] != null) {
        return;
      }
    }
  }

  private static @Nullable Line ifCovered(@Nullable Line line, LineNumber range) {
    return line != null && range.covers(line.number()) ? line : null;
  }
}
