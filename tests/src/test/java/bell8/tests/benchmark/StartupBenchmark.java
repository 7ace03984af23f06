package bell8.tests.benchmark;

import bell8.tests.support.Run;

/** Whole commands through the launcher, beside the bare jar, which has no class archive. */
final class StartupBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) {
    measure(bench, "weights 7x7d2");
    measure(bench, "demo");
  }

  private static void measure(Bench bench, String command) {
    Object[] words = command.split(" ");
    bench.compare(
        "bell8 " + command,
        () -> bench.bell8("", words).seconds(),
        "the bare jar",
        () -> Run.bell8(bench.folder(), "", words).assertDone().seconds());
  }
}
