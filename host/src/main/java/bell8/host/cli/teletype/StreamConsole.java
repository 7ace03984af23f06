package bell8.host.cli.teletype;

import bell8.emulator.cpu.Cpu;
import bell8.emulator.cpu.Instruction;
import bell8.emulator.cpu.Timing;
import bell8.host.cli.terminal.PipedKeys;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;

/**
 * Keys from a file or a pipe. The emulated clock stands still until each comes, so that the same
 * input gives the same counts; but a pipe that stays open and silent cannot hang a busy program.
 */
final class StreamConsole extends Console {
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(2);
  private static final int KSF = 06031;

  private final Cpu cpu;
  private final boolean patient;

  StreamConsole(InputStream in, PrintStream out, Cpu cpu, boolean patient) {
    super(new KeyQueue(new PipedKeys(in, StandardCharsets.ISO_8859_1)::read), out, cpu);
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

  @Override
  long longestHold() {
    return 3600 * Timing.TENTHS_PER_SECOND;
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
