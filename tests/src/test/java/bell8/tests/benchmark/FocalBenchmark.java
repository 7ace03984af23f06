package bell8.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.tests.support.Run;
import bell8.tests.support.Simh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A numeric loop on our interpreter, and on DEC's FOCAL under SIMH: whole processes. */
final class FocalBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) throws IOException {
    Files.writeString(bench.folder().resolve("loop.fc"), TypedFocal.LOOP);
    Files.write(bench.folder().resolve("typed.bin"), TypedFocal.tape());
    String result = bench.bell8("", "focal", "loop.fc").out().strip();
    bench.compare(
        "FOCAL, 300,000 passes of a numeric loop",
        () -> bench.bell8("", "focal", "loop.fc").seconds(),
        "DEC's FOCAL on SIMH",
        () -> onSimh(bench.folder(), result));
  }

  private static double onSimh(Path folder, String result) {
    Run run = Simh.run(folder, "load typed.bin\ngo %o".formatted(TypedFocal.START));
    assertTrue(run.out().contains(result), run.out());
    return run.seconds();
  }
}
