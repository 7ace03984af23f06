package bell8.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.tests.support.Outside;
import bell8.tests.support.Run;
import bell8.tests.support.Simh;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The same tape under {@code bell8 run} and under SIMH: whole processes, ending at the same PC. */
final class EmulatorBenchmark implements Benchmark {
  private static final long INSTRUCTIONS = 2_000_000_000;
  private static final Pattern FINAL_PC = Pattern.compile("PC:? ([0-7]{5})");

  @Override
  public void run(Bench bench) throws IOException {
    race(bench, "The period routine, S2 over and over", "0", EndlessJob.tape());
    focal(bench);
    // This switch keeps it from printing, so that no waiting is counted as work.
    race(bench, "MAINDEC-8E-D0EB", "0400", Files.readAllBytes(Outside.tape("8E-D0EB.bin")));
  }

  private static void race(Bench bench, String what, String switches, byte[] tape)
      throws IOException {
    Files.write(bench.folder().resolve("race.bin"), tape);
    Object[] command = {
      "run", "race.bin", "--switches", switches, "--max-instructions", INSTRUCTIONS
    };
    String pc = finalPc(bench.bell8("", command).err());
    bench.compare(
        what + ", 2e9 instructions",
        () -> bench.bell8("", command).seconds(),
        "SIMH",
        () ->
            onSimh(bench, "deposit sr " + switches + "\ndeposit pc 200\nstep " + INSTRUCTIONS, pc));
  }

  private static void focal(Bench bench) throws IOException {
    Files.write(bench.folder().resolve("race.bin"), TypedFocal.tape());
    String start = Integer.toOctalString(TypedFocal.START);
    String summary = bench.bell8("", "run", "race.bin", "--start", start).err();
    double count = Long.parseLong(summary.split("\n| instructions")[1].replace(",", ""));
    assertTrue(count >= INSTRUCTIONS, summary);
    bench.compare(
        "DEC's FOCAL in a numeric loop, %.1fe9 instructions".formatted(count / 1e9),
        () -> bench.bell8("", "run", "race.bin", "--start", start).seconds(),
        "SIMH",
        () -> onSimh(bench, "go " + start, finalPc(summary)));
  }

  private static double onSimh(Bench bench, String commands, String pc) {
    Run run = Simh.run(bench.folder(), "load race.bin\n" + commands);
    assertEquals(pc, finalPc(run.out()));
    return run.seconds();
  }

  private static String finalPc(String summary) {
    Matcher matcher = FINAL_PC.matcher(summary);
    assertTrue(matcher.find(), summary);
    return matcher.group(1);
  }
}
