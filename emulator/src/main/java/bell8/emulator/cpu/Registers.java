package bell8.emulator.cpu;

/** All that the processor remembers, under DEC's names, and its counters. */
final class Registers implements Cloneable {
  int ac;
  int link;
  int mq;

  /** The program counter, with the instruction field above it. */
  int pc;

  /** The data field, shifted to its place in an address. */
  int df;

  /** The instruction buffer: the field that the next JMP or JMS enters, shifted likewise. */
  int ib;

  /** The save field: the user flag, instruction field and data field at the last interrupt. */
  int sf;

  /** Time sharing: the user flag, its value after the next jump, and a trapped instruction. */
  boolean uf;

  boolean ub;
  boolean userTrap;

  boolean ion;

  /** The count of instructions at the last ION, which takes effect one instruction late. */
  long ionCount = -1;

  /** Holds interrupts off from a change of the buffers until the jump that uses them. */
  boolean inhibit;

  boolean halted;
  long instructions;
  long cycles;
  long tenths;
  long eaeInstructions;

  Registers copy() {
    try {
      return (Registers) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  void skip() {
    pc = Instruction.following(pc);
  }

  void skipIf(boolean condition) {
    if (condition) {
      skip();
    }
  }

  /** The link and AC as the thirteen bits that the adder and the rotates work on. */
  int linkAc() {
    return link << 12 | ac;
  }

  void setLinkAc(int bits) {
    link = bits >> 12 & 1;
    ac = bits & 07777;
  }

  void spendCycle(int length) {
    cycles++;
    tenths += length;
  }
}
