package bell8.emulator.translate;

import bell8.emulator.cpu.Instruction;

/**
 * One instruction of a plan.
 *
 * @param guarded whether the program writes this word, so that it is checked each time it is met
 * @param targets for an indirect jump, the addresses that it was seen to go on from
 */
record Node(int address, int word, boolean guarded, int[] targets) {
  private static final int CDF_MASK = 07707;
  private static final int CDF = 06201;

  /** Halts, IOTs but CDF and two oddities are left to the interpreter. */
  static boolean canTranslate(int word, int address) {
    return switch (Instruction.opcode(word)) {
      case Instruction.IOT -> (word & CDF_MASK) == CDF;
      case Instruction.JMS -> !isAutoIndexed(word, address);
      case Instruction.OPR ->
          switch (Instruction.group(word)) {
            case 1 -> (word & Instruction.RAL) == 0 || (word & Instruction.RAR) == 0;
            case 2 -> (word & Instruction.HLT) == 0;
            default -> (word & Instruction.EAE_BITS) == 0;
          };
      default -> true;
    };
  }

  static boolean isAutoIndexed(int word, int address) {
    return Instruction.isMemoryReference(word)
        && Instruction.isIndirect(word)
        && Instruction.isAutoIndex(Instruction.directAddress(word, address));
  }

  int opcode() {
    return Instruction.opcode(word);
  }

  boolean isIndirect() {
    return Instruction.isIndirect(word);
  }

  boolean isIndirectJump() {
    return isIndirect() && (opcode() == Instruction.JMP || opcode() == Instruction.JMS);
  }

  boolean isAutoIndexed() {
    return isAutoIndexed(word, address);
  }

  int direct() {
    return Instruction.directAddress(word, address);
  }

  int next() {
    return Instruction.following(address);
  }

  int afterSkip() {
    return Instruction.following(next());
  }

  boolean isGroup2() {
    return opcode() == Instruction.OPR && Instruction.group(word) == 2;
  }

  /** The conditions that a group 2 instruction tests. */
  int conditions() {
    return word & (Instruction.SMA | Instruction.SZA | Instruction.SNL);
  }

  boolean isReversed() {
    return (word & Instruction.REVERSE) != 0;
  }

  /** Where control may go from here. */
  int[] successors() {
    if (opcode() == Instruction.JMP) {
      return isIndirect() ? targets : new int[] {direct()};
    }
    if (opcode() == Instruction.JMS) {
      return isIndirect() ? targets : new int[] {Instruction.following(direct())};
    }
    if (opcode() == Instruction.ISZ || isGroup2() && conditions() != 0) {
      return new int[] {afterSkip(), next()};
    }
    return new int[] {isGroup2() && isReversed() ? afterSkip() : next()};
  }

  /** The words that it may write whose addresses are known before it runs. */
  int[] knownStores() {
    if (opcode() == Instruction.JMS) {
      int[] entries = successors().clone();
      for (int i = 0; i < entries.length; i++) {
        entries[i] = Instruction.preceding(entries[i]);
      }
      return entries;
    }
    boolean stores = opcode() == Instruction.DCA || opcode() == Instruction.ISZ;
    return isAutoIndexed() || stores && !isIndirect() ? new int[] {direct()} : new int[0];
  }
}
