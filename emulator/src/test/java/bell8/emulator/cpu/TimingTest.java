package bell8.emulator.cpu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.emulator.Pdp8;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "AND, 0100, 26, 2", "AND I, 0500, 38, 3", "AND I auto, 0410, 40, 3",
    "TAD, 1100, 26, 2", "TAD I, 1507, 38, 3", "TAD I auto, 1417, 40, 3",
    "ISZ, 2010, 26, 2", "ISZ I, 2420, 38, 3", "ISZ I auto, 2411, 40, 3",
    "DCA, 3300, 26, 2", "DCA I, 3610, 38, 3", "DCA I auto, 3412, 40, 3",
    "JMS, 4100, 26, 2", "JMS I, 4407, 38, 3", "JMS I auto, 4413, 40, 3",
    "JMP, 5100, 12, 1", "JMP I, 5500, 24, 2", "JMP I auto, 5414, 26, 2",
    "IOT, 6046, 12, 1", "CDF, 6211, 12, 1", "absent device, 6551, 12, 1",
    "group 1, 7104, 12, 1", "group 2, 7450, 12, 1", "group 3, 7421, 12, 1"
  })
  void rowOfTheTable(String name, String word, long tenths, long cycles) {
    Cpu cpu = after(Integer.parseInt(word, 8), 0200);
    assertEquals(
        List.of(1L, cycles, tenths), List.of(cpu.instructions(), cpu.cycles(), cpu.tenths()), name);
  }

  @Test
  void currentPageAddressOnPageZeroAutoIndexes() {
    Cpu cpu = after(01610, 030100);
    assertEquals(40, cpu.tenths());
    assertEquals(1, cpu.memory().read(030010));
  }

  @Test
  void takingAnInterruptIsOneSlowCycleAndNoInstruction() {
    Cpu cpu = new Pdp8().cpu();
    cpu.memory().write(0200, new int[] {06040, 06001, 07000});
    cpu.start(0200);
    cpu.run(3);
    assertTrue(cpu.interruptIsDue());
    cpu.step();
    assertEquals(List.of(3L, 4L, 50L), List.of(cpu.instructions(), cpu.cycles(), cpu.tenths()));
  }

  @Test
  void tableAgreesWithTheInterpreterOnEveryWord() {
    Cpu cpu = new Pdp8().cpu();
    for (int address : new int[] {0100, 010200}) {
      for (int word = 0; word <= 07777; word++) {
        cpu.memory().write(address, word);
        cpu.start(address);
        long tenths = cpu.tenths();
        long cycles = cpu.cycles();
        cpu.step();
        assertEquals(Timing.tenths(word, address), cpu.tenths() - tenths);
        assertEquals(Timing.cycles(word), cpu.cycles() - cycles);
      }
    }
  }

  private static Cpu after(int word, int address) {
    Cpu cpu = new Cpu(new Memory());
    cpu.memory().write(address, word);
    cpu.start(address);
    cpu.step();
    return cpu;
  }
}
