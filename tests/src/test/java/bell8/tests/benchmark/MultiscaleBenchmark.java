package bell8.tests.benchmark;

import bell8.host.image.Image;
import bell8.host.image.format.ImageFiles;
import bell8.host.io.OutputFile;
import java.nio.file.Path;
import java.util.Random;

/** Edge-preserving smoothing of a volume of the paper's size, which took 9.3 minutes there. */
final class MultiscaleBenchmark implements Benchmark {
  private static final int SIDE = 128;
  private static final int SLICES = 41;

  @Override
  public void run(Bench bench) {
    Path input = bench.folder().resolve("ball.nii");
    ImageFiles.write(OutputFile.at(input), noisyBall());
    Object[] command = {"process", input, "--engine=float", "--steps=multiscale", "-o", "out.nii"};
    bench.report(
        "multiscale on 128x128x41, whole process",
        bench.median(() -> bench.bell8("", command).seconds()),
        "s");
  }

  private static Image noisyBall() {
    Random random = new Random(1);
    double[] samples = new double[SIDE * SIDE * SLICES];
    for (int i = 0; i < samples.length; i++) {
      int x = i % SIDE - SIDE / 2;
      int y = i / SIDE % SIDE - SIDE / 2;
      int z = i / SIDE / SIDE - SLICES / 2;
      samples[i] = (x * x + y * y + 9 * z * z < 50 * 50 ? 2.5 : 0) + random.nextGaussian();
    }
    return new Image(SIDE, SIDE, SLICES, samples);
  }
}
