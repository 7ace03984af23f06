package bell8.emulator.pal;

import static bell8.emulator.cpu.Instruction.group;

import bell8.emulator.cpu.Instruction;

/** Which instructions may be ORed into one word. */
final class Microcode {
  private static final int CONDITIONS = 0160;

  private Microcode() {}

  /** Whether the two together would do what neither does, as in IAC SZA, SMA SNA or CLA TAD X. */
  static boolean clash(int first, int second) {
    int opcode = Instruction.opcode(first);
    int other = Instruction.opcode(second);
    if (opcode != Instruction.OPR || other != Instruction.OPR) {
      // I and Z have AND's code, and so do the floating point package's bare functions.
      return opcode != other && opcode != Instruction.AND && other != Instruction.AND;
    }
    if (fitsAnyGroup(first) || fitsAnyGroup(second)) {
      return false;
    }
    boolean bothTest = group(first) == 2 && (first & CONDITIONS) != 0 && (second & CONDITIONS) != 0;
    return group(first) != group(second)
        || (bothTest && ((first ^ second) & Instruction.REVERSE) != 0);
  }

  /** CLA and NOP. */
  private static boolean fitsAnyGroup(int word) {
    return (word & 0577) == 0;
  }
}
