package bell8.host.cli.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Finds out whether the standard streams are a terminal, opens it and sets it up. */
public final class Terminals {
  private Terminals() {}

  public static boolean isInteractive() {
    return isTerminal(0) && isTerminal(1);
  }

  public static boolean errorIsTerminal() {
    return isTerminal(2);
  }

  /** Opens the terminal; closing it puts its settings back. */
  public static Terminal open() {
    try {
      return TerminalBuilder.builder().system(true).dumb(true).graphemeCluster(false).build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Lets each key through as it is struck, and returns the settings from before.
   *
   * @param signals whether Ctrl-C stays a signal, which is heard even while no key is read
   */
  public static Attributes enterRawMode(Terminal terminal, boolean signals) {
    Attributes cooked = terminal.enterRawMode();
    Attributes raw = terminal.getAttributes();
    raw.setLocalFlag(Attributes.LocalFlag.ISIG, signals);
    raw.setControlChar(
        Attributes.ControlChar.VINTR, cooked.getControlChar(Attributes.ControlChar.VINTR));
    terminal.setAttributes(raw);
    return cooked;
  }

  /** A line editor in which {@code !} is not a shell's, and pasted lines count as typed. */
  public static LineReaderBuilder editor(Terminal terminal) {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.BRACKETED_PASTE, false);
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
