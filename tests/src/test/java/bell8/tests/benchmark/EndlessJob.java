package bell8.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertFalse;

import bell8.emulator.cpu.Memory;
import bell8.emulator.pal.Assembler;
import bell8.emulator.tape.BinTape;
import bell8.emulator.tape.CoreImage;
import bell8.host.bridge.Job;
import bell8.host.bridge.RoutineKind;
import bell8.host.image.WordImage;
import bell8.host.method.Edge;
import bell8.host.method.Steps;
import java.util.Random;

/** A tape that runs the period S2 for ever, on fresh noise each time so that no pass is easier. */
final class EndlessJob {
  private static final int HLT = 07402;
  private static final int JMP_TO_DRIVER = 05004;
  private static final int SPARE_COPY = 060000;

  private static final String DRIVER =
      """
              *4
              CIF 70
              JMP I .+1
              AGAIN
              FIELD 7
              *200
      AGAIN,  CLA             /bring the noise back from field 6
              CDF 60
              TAD I WORD
              CDF 10
              DCA I WORD
              ISZ WORD
              JMP AGAIN
              CIF CDF 0
              JMP I (200)
      WORD,   0
      $
      """;

  private EndlessJob() {}

  static byte[] tape() {
    Random random = new Random(1976);
    short[] noise = new short[Job.CAPACITY];
    CoreImage additions = Assembler.assemble("driver.pal", DRIVER).core();
    for (int i = 0; i < Memory.FIELD_SIZE; i++) {
      noise[i] = (short) random.nextInt(WordImage.MAX + 1);
      additions.put(SPARE_COPY + i, noise[i]);
    }
    WordImage image = new WordImage(64, 64, noise);
    CoreImage core = Job.of(image, Steps.parse("S2"), RoutineKind.PERIOD, Edge.MIRROR).core();
    for (int address : additions.addresses()) {
      assertFalse(core.has(address), "the job needs word " + Integer.toOctalString(address));
      core.put(address, additions.get(address));
    }
    int halt = Job.START;
    while (core.get(halt) != HLT) {
      halt++;
    }
    core.put(halt, JMP_TO_DRIVER);
    return BinTape.write(core);
  }
}
