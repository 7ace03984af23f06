package bell8.host.cli.teletype;

import bell8.emulator.cpu.Cpu;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Attributes.OutputFlag;
import org.jline.terminal.Terminal;

/** Every key of a terminal, in capitals as on a Model 33, until Ctrl-E. */
final class TerminalConsole extends Console {
  private static final int CTRL_E = 005;

  private final Terminal terminal;
  private final Attributes cooked;

  TerminalConsole(Terminal terminal, PrintStream out, Cpu cpu) {
    this(terminal, out, cpu, new KeyQueue(() -> readKey(terminal, cpu)));
  }

  private TerminalConsole(Terminal terminal, PrintStream out, Cpu cpu, KeyQueue keys) {
    super(keys, out, cpu);
    this.terminal = terminal;
    cooked = terminal.enterRawMode();
    Attributes raw = terminal.getAttributes();
    raw.setLocalFlag(LocalFlag.ISIG, false); // Ctrl-C is how DEC's programs are stopped.
    raw.setOutputFlag(OutputFlag.ONLCR, false);
    terminal.setAttributes(raw);
    keys.start(); // Ctrl-E must work even if the program never reads.
  }

  @Override
  long patienceNanos(boolean missedLastKey) {
    return 0;
  }

  @Override
  public void close() {
    endLine();
    super.close();
    terminal.setAttributes(cooked);
    try {
      terminal.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int readKey(Terminal terminal, Cpu cpu) throws IOException {
    int key = terminal.reader().read();
    if (key == CTRL_E) {
      cpu.requestStop();
      return -1;
    }
    return key >= 'a' && key <= 'z' ? Character.toUpperCase(key) : key;
  }
}
