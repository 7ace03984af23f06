package bell8.tests.machine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.emulator.cpu.Cpu;
import bell8.emulator.cpu.Instruction;
import bell8.emulator.cpu.Memory;
import bell8.emulator.tape.CoreImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Registers and memory against SIMH. docs/machine.md gives the reason for each exception. */
class SimhDifferentialTest {
  private static final int LINE_PRINTER_ERROR = 06663;
  private static final int RTF = 06005;
  private static final int GREATER_THAN_FLAG = 02000;

  /** IOTs that neither start a device nor depend on one's timing. */
  private static final Set<Integer> UNTIMED = Set.of(06035, 06040, 06041, 06042, 06045);

  private static final int[] CORNERS = {0, 1, 03777, 04000, 07777, 010000, 014000, 017777};

  @TempDir Path folder;
  private final Random random = new Random(8);

  @Test
  void everyInstructionWord() throws IOException {
    SimhMirror both = new SimhMirror(folder);
    both.load(randomCore());
    for (int address : new int[] {000100, 032345, 057777}) {
      for (int word = 0; word <= 07777; word++) {
        both.deposit(address, word);
        start(both, address);
        if (!isDeliberateDifference(both.cpu)) {
          both.cpu.step();
          both.follow(1, "%04o at %05o".formatted(word, address));
        }
        if (word % 01000 == 0777 && word < 05000) {
          both.compareMemory("the words up to %04o at %05o".formatted(word, address));
        }
      }
    }
    both.compareMemory("the end");
    both.assertSame();
  }

  @Test
  void randomProgramsWithFieldsInterruptsAndUserMode() throws IOException {
    SimhMirror both = new SimhMirror(folder);
    Cpu cpu = both.cpu;
    int interrupts = 0;
    for (int program = 0; program < 12; program++) {
      both.load(randomCore());
      for (int leg = 0; leg < 300; leg++) {
        start(both, random.nextInt(Memory.SIZE));
        long first = cpu.instructions();
        do {
          if (cpu.interruptIsDue()) {
            // SIMH takes an interrupt and runs the handler's first instruction as one step.
            both.follow(cpu.instructions() - first, "before an interrupt");
            first = cpu.instructions();
            both.deposit(1, 07000);
            cpu.step();
            interrupts++;
          } else if (isDeliberateDifference(cpu) || isTimed(cpu)) {
            break;
          }
          cpu.step();
        } while (!cpu.halted() && cpu.instructions() - first < 500 && random.nextInt(500) != 0);
        both.follow(cpu.instructions() - first, "program " + program + ", leg " + leg);
      }
      both.compareMemory("program " + program);
    }
    both.assertSame();
    assertTrue(interrupts > 100 && cpu.instructions() > 100_000, interrupts + " interrupts");
  }

  private static boolean isDeliberateDifference(Cpu cpu) {
    int word = cpu.memory().read(cpu.pc());
    return word == LINE_PRINTER_ERROR || word == RTF && (cpu.ac() & GREATER_THAN_FLAG) != 0;
  }

  private static boolean isTimed(Cpu cpu) {
    int word = cpu.memory().read(cpu.pc());
    boolean processorsOwn = (word & 07770) == 06000 || (word & 07700) == 06200;
    return Instruction.opcode(word) == Instruction.IOT
        && !processorsOwn
        && !UNTIMED.contains(word)
        && !cpu.userMode();
  }

  private void start(SimhMirror both, int pc) {
    int linkAc = random.nextBoolean() ? CORNERS[random.nextInt(8)] : random.nextInt(020000);
    both.start(pc, random.nextInt(8), linkAc, random.nextInt(010000), random.nextInt(010000));
  }

  private CoreImage randomCore() {
    CoreImage core = new CoreImage();
    for (int address = 0; address < Memory.SIZE; address++) {
      int word = random.nextInt(20) == 0 ? 07777 : random.nextInt(010000);
      if (Instruction.opcode(word) == Instruction.IOT) {
        int[] choices = {06000 | word & 7, 06200 | word & 077, 06001, 06040, 06042, 06035, 06045};
        word = choices[random.nextInt(choices.length)];
      } else if ((word & 07403) == 07402 && random.nextInt(8) != 0) {
        word &= ~Instruction.HLT;
      }
      core.put(address, word);
    }
    return core;
  }
}
