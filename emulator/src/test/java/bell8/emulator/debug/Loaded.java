package bell8.emulator.debug;

import bell8.emulator.Pdp8;
import bell8.emulator.cpu.Cpu;
import bell8.emulator.pal.Assembler;
import bell8.emulator.pal.Assembly;

/** A source, assembled and ready to start on a machine of its own. */
record Loaded(Assembly assembly, Pdp8 machine) {
  /** Calls OUTER twice, which calls INNER twice; INNER stores through an auto-index register. */
  static final String CALLS =
      """
      *10
      POINT,  777
      *200
      START,  JMS OUTER
      AGAIN,  JMS OUTER
      DONE,   HLT
      OUTER,  0
              JMS INNER
              JMS INNER
              JMP I OUTER
      INNER,  0
              IAC
      STORE,  DCA I POINT
              JMP I INNER
      """;

  /** Prints three characters from an interrupt handler, while the main program sits in WAIT. */
  static final String INTERRUPTS =
      """
      *1
              TCF
              ISZ LEFT
              SKP
              HLT
              TLS
              ION
              JMP I 0
      *20
      LEFT,   -3
      *200
              TLS
              ION
              JMS WAIT
      WAIT,   0
              ISZ 21
              NOP
              JMP .-2
      """;

  static Loaded of(String source) {
    Loaded loaded = new Loaded(Assembler.assemble("t.pal", source), new Pdp8());
    loaded.assembly.core().loadInto(loaded.machine.memory());
    loaded.cpu().start(0200);
    return loaded;
  }

  Cpu cpu() {
    return machine.cpu();
  }

  int at(String label) {
    return assembly.valueOf(label);
  }
}
