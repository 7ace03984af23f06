package bell8.emulator.pal;

/**
 * A word that the program produced.
 *
 * @param row the line that produced it; for a literal, the first line that asked for it
 * @param address the 15-bit address for which it was assembled
 * @param loadAddress where the tape puts it, which differs after RELOC; NOWHERE after NOPUNCH
 */
record AssembledWord(int row, int address, int loadAddress, int word, Role role) {
  /** What a word is for. */
  enum Role {
    INSTRUCTION,
    DATA,
    LITERAL
  }
}
