package bell8.host.cli.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import bell8.host.cli.terminal.PipedKeys;
import bell8.host.io.BadInputException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Commands from a file or a pipe, each read only when the last is done. */
final class Script {
  private static final int LONGEST_LINE = 4096;

  private final String name;
  private final PipedKeys keys;
  private int number;

  Script(String name, InputStream in) {
    this.name = name;
    keys = new PipedKeys(in, UTF_8);
  }

  /** The file and line of the last command. */
  String place() {
    return name + ":" + number;
  }

  /** The next line, or null at the end. */
  @Nullable String readLine() {
    StringBuilder line = new StringBuilder();
    number++;
    for (int next = keys.read(); next != '\n'; next = keys.read()) {
      if (next < 0) {
        return line.isEmpty() ? null : line.toString();
      } else if (next == 0 || line.length() == LONGEST_LINE) {
        throw new BadInputException(
            place() + ": this is not a command; a line is text of at most 4,096 characters");
      }
      line.append(Character.isSpaceChar(next) ? ' ' : (char) next);
    }
    return line.toString();
  }
}
