package bell8.host.image.format;

import java.util.function.Consumer;

/** Lines of one kind that a table's reader leaves out, and that the user is told of. */
final class PassedOver {
  private final String kind;
  private int count;
  private String first = "";

  PassedOver(String kind) {
    this.kind = kind;
  }

  /** Adds {@code lines} lines from {@code line} on, of which the first reads {@code text}. */
  void add(int line, int lines, String text) {
    if (count == 0) {
      first = "line " + line + (text.isEmpty() ? "" : ", " + FormatException.quote(text));
    }
    count += lines;
  }

  void tell(Consumer<String> notes) {
    if (count == 1) {
      notes.accept("passed over 1 " + kind + " (" + first + ")");
    } else if (count > 1) {
      notes.accept("passed over " + count + " " + kind + "s (the first is " + first + ")");
    }
  }
}
