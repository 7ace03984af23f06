package bell8.host.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Finds out whether the standard streams are a terminal, and opens it. */
final class Terminals {
  private Terminals() {}

  static boolean isInteractive() {
    return isTerminal(0) && isTerminal(1);
  }

  static boolean errorIsTerminal() {
    return isTerminal(2);
  }

  /** Opens the terminal; closing it puts its settings back. */
  static Terminal open() {
    try {
      return TerminalBuilder.builder().system(true).dumb(true).graphemeCluster(false).build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Linux names a descriptor's device, which is far quicker to read than loading JLine. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }
}
