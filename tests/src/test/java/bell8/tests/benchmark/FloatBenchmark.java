package bell8.tests.benchmark;

import bell8.host.image.Conversion;
import bell8.host.image.Image;
import bell8.host.image.WordImage;
import bell8.host.method.Edge;
import bell8.host.method.Reference;
import bell8.host.method.Steps;
import bell8.host.method.floating.FloatStep;
import bell8.tests.support.Run;
import java.util.List;
import java.util.Random;

/** The host's engines on a large image, against SciPy. Neither side reads a file. */
final class FloatBenchmark implements Benchmark {
  private static final int SIDE = 4096;

  /** Prints the seconds that its second pass takes; the first warms it up, as ours is warmed. */
  private static final String SCIPY =
      """
      import time, numpy, scipy.ndimage
      image = numpy.random.default_rng(1).integers(0, 4096, (%d, %<d)).astype(float)
      y, x = numpy.mgrid[-3:4, -3:4]
      for _ in range(2):
          start = time.perf_counter()
          result = scipy.ndimage.correlate(image, (11 - x * x - y * y) / 147, mode="mirror")
          seconds = time.perf_counter() - start
      print(seconds)
      """
          .formatted(SIDE);

  @Override
  public void run(Bench bench) {
    double[] samples = new Random(1).ints(SIDE * SIDE, 0, 4096).asDoubleStream().toArray();
    Image image = new Image(SIDE, SIDE, samples);
    Runnable floatPass = () -> FloatStep.parse("S2").get(0).apply(image, Edge.MIRROR);
    bench.report(
        "float, 7x7d2 on 4096x4096, first pass of a new JVM", Bench.seconds(floatPass), "s");
    bench.compare(
        "float, 7x7d2 on 4096x4096",
        () -> Bench.seconds(floatPass),
        "scipy.ndimage.correlate",
        () -> scipySeconds(bench));
    WordImage words = Conversion.EXACT.apply("noise", image).words();
    Runnable exactPass = () -> Reference.run(words, Steps.parse("S2"), Edge.MIRROR);
    bench.report(
        "reference, 7x7d2 on 4096x4096", bench.median(() -> Bench.seconds(exactPass)), "s");
  }

  private static double scipySeconds(Bench bench) {
    return Double.parseDouble(
        Run.of(bench.folder(), SCIPY, List.of("python3", "-")).assertDone().out().strip());
  }
}
