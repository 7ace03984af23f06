package bell8.tests.benchmark;

import bell8.host.image.Image;
import bell8.host.image.format.ImageFiles;
import bell8.host.io.OutputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Writes and reads 4096x4096 12-bit noise, the worst case for compression, in each format. */
final class FilesBenchmark implements Benchmark {
  private static final int SIDE = 4096;

  @Override
  public void run(Bench bench) {
    double[] noise = new Random(1).ints(SIDE * SIDE, 0, 4096).asDoubleStream().toArray();
    Image image = new Image(SIDE, SIDE, noise);
    for (String ending : List.of("pgm", "png", "tif", "nii", "nii.gz", "csv")) {
      Path file = bench.folder().resolve("noise." + ending);
      double[] seconds =
          bench.medians(
              () -> Bench.seconds(() -> ImageFiles.write(OutputFile.at(file), image)),
              () -> Bench.seconds(() -> ImageFiles.read(file)));
      bench.report("write 4096x4096 ." + ending, seconds[0], "s");
      bench.report("read 4096x4096 ." + ending, seconds[1], "s");
    }
  }
}
