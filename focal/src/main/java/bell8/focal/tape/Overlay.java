package bell8.focal.tape;

import bell8.emulator.cpu.Memory;
import bell8.emulator.pal.Assembler;
import bell8.emulator.pal.Assembly;
import bell8.emulator.tape.CoreImage;
import bell8.focal.random.Fran8;
import bell8.pal8.Sources;
import java.util.List;
import java.util.zip.CRC32;

/** Lays {@code pal8-src/focal/overlay.pal} over a tape, having checked that it fits. */
final class Overlay {
  /** A stretch of FOCAL,1969 that the overlay or the typist relies on, known by its CRC-32. */
  private record Landmark(String name, int first, int last, long crc) {
    boolean isOn(CoreImage tape) {
      CRC32 sum = new CRC32();
      for (int address = first; address <= last; address++) {
        sum.update(tape.get(address) >> 8);
        sum.update(tape.get(address));
      }
      return sum.getValue() == crc;
    }
  }

  private static final List<Landmark> LANDMARKS =
      List.of(
          new Landmark("subroutine table", 0136, 0151, 0xB338EC6DL),
          new Landmark("command loop", 0177, 0224, 0xB7099F0CL),
          new Landmark("evaluator", 01602, 01622, 0x989079E0L),
          new Landmark("function call", 01743, 01767, 0x07E76D40L),
          new Landmark("function return", 02017, 02027, 0x61D8DAD3L),
          new Landmark("list of functions", 02156, 02172, 0xE7D189EDL),
          new Landmark("keyboard wait", 02667, 02675, 0xDC9F07DDL));

  private static final String SOURCE = "focal/overlay.pal";
  private static final Assembly CODE = Assembler.assemble(SOURCE, Sources.read(SOURCE));
  private static final int FRAN_VECTOR = CODE.valueOf("RANVEC");
  private static final List<Integer> REPLACED =
      List.of(FRAN_VECTOR, CODE.valueOf("ADCVEC"), CODE.valueOf("HOOK"));
  private static final int STATE_WORDS = 4;

  /** Where the LIBRARY command ends up. */
  static final int NO_MONITOR = CODE.valueOf("NODISK");

  private Overlay() {}

  /** Loads the tape, and then the overlay. */
  static void loadOver(CoreImage tape, Memory memory, boolean decFran, long seed) {
    checkFit(tape);
    tape.loadInto(memory);
    load(memory, seed);
    if (decFran) {
      memory.write(FRAN_VECTOR, tape.get(FRAN_VECTOR));
    }
  }

  static void load(Memory memory, long seed) {
    CODE.core().loadInto(memory);
    long state = new Fran8(seed).state();
    for (int word = 0; word < STATE_WORDS; word++) {
      memory.write(CODE.valueOf("STATE") + word, (int) (state >> (12 * word)));
    }
  }

  private static void checkFit(CoreImage tape) {
    for (Landmark landmark : LANDMARKS) {
      if (!landmark.isOn(tape)) {
        throw misfit(
            "words %04o to %04o are not FOCAL,1969's %s"
                .formatted(landmark.first(), landmark.last(), landmark.name()));
      }
    }
    for (int address : tape.addresses()) {
      boolean needed = address >= Memory.FIELD_SIZE || CODE.core().has(address);
      if (needed && tape.get(address) != 0 && !REPLACED.contains(address)) {
        throw misfit("it loads word %05o, which FOCAL,1969 leaves free".formatted(address));
      }
    }
  }

  private static FocalTapeException misfit(String cause) {
    return new FocalTapeException("the FADC and FRAN8 overlay does not fit this tape: " + cause);
  }
}
