package bell8.host.cli.teletype;

import bell8.emulator.cpu.Cpu;
import bell8.emulator.device.Keystrokes;
import bell8.emulator.device.Teletype;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import org.jline.terminal.Terminal;

/** The host's end of the teletype: the paper, and keys from a terminal or from a stream. */
public abstract sealed class Console implements AutoCloseable
    permits StreamConsole, TerminalConsole {
  private static final int RUBOUT = 0177;

  private final PrintStream out;
  private final Cpu cpu;
  private final KeyQueue keys;
  private final ByteArrayOutputStream paper = new ByteArrayOutputStream();
  private boolean printed;
  private boolean atLineStart = true;
  private boolean keyWanted;

  Console(KeyQueue keys, PrintStream out, Cpu cpu) {
    this.keys = keys;
    this.out = out;
    this.cpu = cpu;
  }

  /**
   * Keys from a file or a pipe.
   *
   * @param patient whether a program that does nothing but wait for a key may wait without end
   */
  public static Console onStreams(InputStream in, PrintStream out, Cpu cpu, boolean patient) {
    return new StreamConsole(in, out, cpu, patient);
  }

  /** Raw keys from a terminal, which closing the console restores and closes. */
  public static Console onTerminal(Terminal terminal, PrintStream out, Cpu cpu) {
    return new TerminalConsole(terminal, out, cpu);
  }

  @Override
  public void close() {
    flush();
  }

  /** How long the machine stands still when it asks for a key that has not come. */
  abstract long patienceNanos(boolean missedLastKey);

  /** The most emulated time for which the next line is kept from a busy program. */
  abstract long longestHold();

  final int nextKey() {
    int key = keys.take(0);
    if (key == Keystrokes.NONE) {
      writePaper();
      key = keys.take(patienceNanos(keyWanted));
    }
    keyWanted = key == Keystrokes.NONE;
    return key < 0 ? key : Teletype.keyFor(key);
  }

  /** Rests the host while the program waits for a key. */
  final void awaitKey(long nanos) {
    if (keyWanted) {
      keys.await(nanos);
    }
  }

  /** Prints seven bits. NUL and RUBOUT only gave the carriage time, and print nothing. */
  final void print(int code) {
    int character = code & 0177;
    printed = true;
    if (character != 0 && character != RUBOUT) {
      paper.write(character);
      atLineStart = character == '\n';
    }
  }

  /** Shows what has been printed, and tells whether there was any since the last call. */
  final boolean flush() {
    writePaper();
    boolean any = printed;
    printed = false;
    return any;
  }

  /** Whether the carriage is at the start of a line. */
  public final boolean atLineStart() {
    return atLineStart;
  }

  final void endLine() {
    if (!atLineStart) {
      print('\r');
      print('\n');
    }
  }

  final void writePaper() {
    if (paper.size() > 0) {
      out.write(paper.toByteArray(), 0, paper.size());
      paper.reset();
      if (out.checkError()) {
        cpu.requestStop(); // Whatever was reading the output has gone.
      }
    }
  }
}
