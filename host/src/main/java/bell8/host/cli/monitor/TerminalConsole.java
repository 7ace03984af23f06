package bell8.host.cli.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import bell8.emulator.cpu.Cpu;
import bell8.emulator.debug.Pause;
import bell8.emulator.device.Keystrokes;
import bell8.emulator.device.Teletype;
import bell8.host.cli.terminal.Terminals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.jline.reader.Completer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;

/** A terminal: an editor for commands, and raw keys for the program while that runs. */
final class TerminalConsole extends Console {
  private static final int CTRL_E = 005;

  /** A character time, so that a program that waits for a key does so at about its true speed. */
  private static final long REST_MILLIS = 100;

  private static final long NANOS_BETWEEN_LOOKS = 20_000_000;

  private final Terminal terminal;
  private final StringBuilder typed = new StringBuilder();
  private volatile @Nullable Cpu running;
  private volatile boolean stopWanted;
  private boolean keyMissed;
  private boolean waiting;
  private long lastLook;

  TerminalConsole(Terminal terminal) {
    this.terminal = terminal;
    terminal.handle(Terminal.Signal.INT, signal -> stop());
  }

  LineReader editor(Completer completer) {
    return Terminals.editor(terminal)
        .completer(completer)
        .parser(new DefaultParser().escapeChars(null))
        .option(LineReader.Option.CASE_INSENSITIVE, true)
        .build();
  }

  /** Keys that the program did not read were typed ahead for the monitor. Null at the end. */
  @Nullable String readCommand(LineReader editor) {
    editor.runMacro(typed.toString());
    typed.setLength(0);
    while (true) {
      try {
        String command = editor.readLine("bell8> ");
        stopWanted = false;
        return command;
      } catch (UserInterruptException e) {
        terminal.flush(); // Ctrl-C gives up the line, and asks for another.
      } catch (EndOfFileException e) {
        return null;
      }
    }
  }

  @Override
  Pause lendKeyboard(Cpu cpu, Supplier<Pause> motion) {
    Attributes cooked = Terminals.enterRawMode(terminal, true);
    waiting = false;
    lastLook = System.nanoTime();
    cpu.run(0); // Drops a request to stop that came just too late for the last run.
    running = cpu;
    try {
      return motion.get();
    } finally {
      running = null;
      terminal.setAttributes(cooked);
      if (stopWanted) {
        typed.setLength(0);
      }
    }
  }

  @Override
  int typedKey() {
    if (typed.isEmpty() && waiting && keyMissed) {
      readKeys(REST_MILLIS);
    }
    keyMissed = typed.isEmpty();
    if (keyMissed) {
      return Keystrokes.NONE;
    }
    waiting = false;
    char key = typed.charAt(0);
    typed.deleteCharAt(0);
    return Teletype.keyFor(Character.toUpperCase(key));
  }

  @Override
  boolean wantsStop() {
    if (running != null && System.nanoTime() - lastLook > NANOS_BETWEEN_LOOKS) {
      readKeys(1);
    }
    return stopWanted;
  }

  @Override
  void noteIdle(boolean idle) {
    waiting = idle;
  }

  @Override
  boolean showsGreys() {
    return terminal.encoding().equals(UTF_8)
        && !terminal.getType().startsWith(Terminal.TYPE_DUMB)
        && System.getenv("NO_COLOR") == null;
  }

  @Override
  int columns() {
    return terminal.getColumns() > 0 ? terminal.getColumns() : super.columns();
  }

  private void readKeys(long patienceMillis) {
    try {
      NonBlockingReader reader = terminal.reader();
      int key = reader.read(patienceMillis);
      for (; key >= 0 && key != CTRL_E; key = reader.read(1)) {
        typed.append((char) key);
      }
      if (key != NonBlockingReader.READ_EXPIRED) {
        stop();
      }
      lastLook = System.nanoTime();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void stop() {
    stopWanted = true;
    Cpu cpu = running;
    if (cpu != null) {
      cpu.requestStop();
    }
  }
}
