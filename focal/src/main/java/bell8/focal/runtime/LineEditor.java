package bell8.focal.runtime;

import org.jspecify.annotations.Nullable;

/** A front end's own way of carrying out MODIFY, in place of the teletype's search keys. */
public interface LineEditor {
  /**
   * Lets the user change a line.
   *
   * @param number such as {@code 01.10}
   * @param text what follows the number
   * @return the new text, or null to stop as Ctrl-C does and keep the old
   */
  @Nullable String edit(String number, String text);
}
