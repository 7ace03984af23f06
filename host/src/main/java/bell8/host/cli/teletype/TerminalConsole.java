package bell8.host.cli.teletype;

import bell8.emulator.cpu.Cpu;
import bell8.emulator.cpu.Timing;
import bell8.host.cli.terminal.Terminals;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.concurrent.TimeUnit;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.OutputFlag;
import org.jline.terminal.Terminal;
import org.jline.utils.NonBlockingReader;

/** Every key of a terminal, in capitals as on a Model 33, until Ctrl-E. */
final class TerminalConsole extends Console {
  private static final int CTRL_E = 005;
  private static final long POLL_MILLISECONDS = 50;
  private static final long PASTED_KEY_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  private final Terminal terminal;
  private final KeyQueue keys;
  private final Attributes cooked;

  TerminalConsole(Terminal terminal, PrintStream out, Cpu cpu) {
    this(terminal, out, cpu, keysOf(terminal.reader(), cpu));
  }

  private TerminalConsole(Terminal terminal, PrintStream out, Cpu cpu, KeyQueue keys) {
    super(keys, out, cpu);
    this.terminal = terminal;
    this.keys = keys;
    cooked = Terminals.enterRawMode(terminal, false); // Ctrl-C is how DEC's programs are stopped.
    Attributes raw = terminal.getAttributes();
    raw.setOutputFlag(OutputFlag.ONLCR, false);
    terminal.setAttributes(raw);
    keys.start(); // Ctrl-E must work even if the program never reads.
  }

  @Override
  long patienceNanos(boolean missedLastKey) {
    return 0;
  }

  /** Only pasted lines are held, and briefly, since a Ctrl-C may be behind them. */
  @Override
  long longestHold() {
    return keys.await(PASTED_KEY_NANOS) ? 10 * Timing.TENTHS_PER_SECOND : 0;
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

  /** The reader is taken here because a short program may close the terminal before it is read. */
  private static KeyQueue keysOf(NonBlockingReader reader, Cpu cpu) {
    return new KeyQueue(() -> readKey(reader, cpu));
  }

  /** A read with no time limit would keep the terminal from closing until the next key. */
  private static int readKey(NonBlockingReader reader, Cpu cpu) throws IOException {
    int key = NonBlockingReader.READ_EXPIRED;
    while (key == NonBlockingReader.READ_EXPIRED) {
      key = reader.read(POLL_MILLISECONDS);
    }
    if (key == CTRL_E) {
      cpu.requestStop();
      return -1;
    }
    return key >= 'a' && key <= 'z' ? Character.toUpperCase(key) : key;
  }
}
