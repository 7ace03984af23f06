package bell8.emulator.cpu;

/** Interrupts, and the processor's own IOTs, 6000 to 6007, that control them. */
final class InterruptSystem {
  private static final int SKON = 06000;
  private static final int ION = 06001;
  private static final int IOF = 06002;
  private static final int SRQ = 06003;
  private static final int GTF = 06004;
  private static final int RTF = 06005;
  private static final int CAF = 06007;

  private InterruptSystem() {}

  static boolean handles(int instruction) {
    return Bus.deviceCode(instruction) == 0;
  }

  static boolean isDue(Registers r, Bus bus) {
    return r.ion && !r.inhibit && r.instructions > r.ionCount && isRequested(r, bus);
  }

  /** An interrupt is a JMS to word 0 of field 0 that also saves the fields. */
  static void take(Registers r, Memory memory) {
    r.ion = false;
    MemoryExtension.saveAndClearFields(r);
    memory.write(0, r.pc);
    r.pc = 1;
    r.spendCycle(Timing.INTERRUPT);
  }

  static void execute(Registers r, int instruction, Bus bus) {
    switch (instruction) {
      case SKON -> {
        r.skipIf(r.ion);
        r.ion = false;
      }
      case ION -> {
        r.ion = true;
        r.ionCount = r.instructions;
      }
      case IOF -> r.ion = false;
      case SRQ -> r.skipIf(isRequested(r, bus));
      case GTF ->
          r.ac = r.link << 11 | (isRequested(r, bus) ? 01000 : 0) | (r.ion ? 0200 : 0) | r.sf;
      case RTF -> {
        r.link = r.ac >> 11;
        MemoryExtension.restoreFields(r, r.ac);
        r.ion = true; // Whatever the saved flag says: RTF is how a handler returns.
      }
      case CAF -> clearAll(r, bus);
      default -> {} // SGT tests a flag that only the EAE has.
    }
  }

  static void clearAll(Registers r, Bus bus) {
    r.setLinkAc(0);
    r.ion = false;
    r.userTrap = false;
    bus.clear(r.tenths);
  }

  static long requestTime(Registers r, Bus bus) {
    return r.userTrap ? 0 : bus.interruptTime(r.tenths);
  }

  private static boolean isRequested(Registers r, Bus bus) {
    return requestTime(r, bus) <= r.tenths;
  }
}
