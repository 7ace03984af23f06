package bell8.focal.tape;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bell8.emulator.Pdp8;
import bell8.emulator.cpu.Memory;
import bell8.emulator.cpu.Stop;
import bell8.emulator.pal.Assembler;
import bell8.emulator.pal.Assembly;
import bell8.focal.random.Fran8;
import bell8.pal8.Sources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The PAL-8 generator needs nothing of FOCAL but a place to return to, so it runs without a tape.
 */
class OverlayTest {
  private static final int HLT = 07402;

  @ParameterizedTest
  @ValueSource(longs = {0, 1, -1, Long.MAX_VALUE})
  void generatorInPal8GivesTheSameBits(long seed) {
    Assembly overlay = Assembler.assemble("overlay", Sources.read("focal/overlay.pal"));
    Pdp8 machine = new Pdp8();
    Memory memory = machine.memory();
    Overlay.load(memory, seed);
    memory.write(overlay.valueOf("DONE"), HLT);
    Fran8 expected = new Fran8(seed);
    for (int i = 0; i < 500; i++) {
      machine.cpu().start(overlay.valueOf("FRAN8"));
      assertEquals(Stop.HALT, machine.cpu().run(10_000));
      int mantissa =
          memory.read(overlay.valueOf("HIGH")) << 12 | memory.read(overlay.valueOf("LOW"));
      assertEquals(expected.nextMantissa() & 077777777, mantissa);
    }
  }
}
