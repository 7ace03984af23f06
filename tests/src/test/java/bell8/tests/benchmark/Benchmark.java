package bell8.tests.benchmark;

/** One group of measurements. {@code tests/benchmark name} runs the class NameBenchmark. */
interface Benchmark {
  void run(Bench bench) throws Exception;
}
