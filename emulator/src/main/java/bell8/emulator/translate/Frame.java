package bell8.emulator.translate;

import bell8.emulator.cpu.Backplane;
import bell8.emulator.cpu.Cpu;
import bell8.emulator.cpu.Timing;

/** The machine as translated code sees it. {@link Bytecode} refers to these fields by name. */
final class Frame {
  private static final int CYCLES_SHIFT = 20;
  private static final int TENTHS_SHIFT = 40;
  private static final long COUNT_MASK = (1 << 20) - 1;

  final int[] words;
  final boolean[] marks;

  /** AC in bits 0 to 11 and the link in bit 12. Higher bits are junk, which saves masking. */
  int linkAc;

  int mq;
  int switches;

  /** The address of the data field's first word. */
  int dataField;

  /** Time, cycles and instructions since {@link #load}, packed so that one add counts all three. */
  long spent;

  long totalInstructions;

  Frame(int[] words, boolean[] marks) {
    this.words = words;
    this.marks = marks;
  }

  /** What one instruction adds to {@link #spent}. */
  static long cost(int word, int address) {
    return time(Timing.tenths(word, address)) | (long) Timing.cycles(word) << CYCLES_SHIFT | 1;
  }

  /** A time as {@link #spent} holds it. */
  static long time(long tenths) {
    return tenths << TENTHS_SHIFT;
  }

  long tenths() {
    return spent >> TENTHS_SHIFT;
  }

  void load(Cpu cpu) {
    linkAc = cpu.link() << 12 | cpu.ac();
    mq = cpu.mq();
    switches = cpu.switches();
    dataField = cpu.dataField() << 12;
    spent = 0;
  }

  void store(Backplane backplane, int pc) {
    backplane.resume(pc, linkAc, dataField >> 12);
    backplane.cpu().setMq(mq);
    backplane.count(spent & COUNT_MASK, spent >> CYCLES_SHIFT & COUNT_MASK, tenths());
    totalInstructions += spent & COUNT_MASK;
  }
}
