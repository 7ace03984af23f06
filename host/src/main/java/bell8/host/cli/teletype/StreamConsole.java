package bell8.host.cli.teletype;

import bell8.emulator.cpu.Cpu;
import bell8.emulator.cpu.Instruction;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;

/**
 * Keys from a file or a pipe. The emulated clock stands still until each comes, so that the same
 * input gives the same counts; but a pipe that stays open and silent cannot hang a busy program.
 */
final class StreamConsole extends Console {
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(2);
  private static final int KSF = 06031;

  /** Makes CR LF one RETURN. */
  private static final class Lines implements KeyQueue.Source {
    private final InputStream in;
    private int previous;

    Lines(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      boolean afterReturn = previous == '\r';
      previous = in.read();
      return afterReturn && previous == '\n' ? read() : previous;
    }
  }

  private final Cpu cpu;
  private final boolean patient;

  StreamConsole(InputStream in, PrintStream out, Cpu cpu, boolean patient) {
    super(new KeyQueue(new Lines(in)), out, cpu);
    this.cpu = cpu;
    this.patient = patient;
  }

  @Override
  long patienceNanos(boolean missedLastKey) {
    if (patient && isInKeyboardLoop()) {
      return Long.MAX_VALUE;
    }
    return missedLastKey ? 0 : PATIENCE;
  }

  /** Whether the next instruction jumps back to the KSF before it. */
  private boolean isInKeyboardLoop() {
    int next = cpu.memory().read(cpu.pc());
    int target = Instruction.directAddress(next, cpu.pc());
    return Instruction.opcode(next) == Instruction.JMP
        && !Instruction.isIndirect(next)
        && Instruction.following(target) == cpu.pc()
        && cpu.memory().read(target) == KSF;
  }
}
