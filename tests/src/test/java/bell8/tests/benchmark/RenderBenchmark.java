package bell8.tests.benchmark;

import bell8.host.image.format.ImageFiles;
import bell8.host.io.OutputFile;
import bell8.host.render.Phantom;

/** Renders the 128x128x128 phantom from a file at 512x512, timing the whole process. */
final class RenderBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) {
    ImageFiles.write(OutputFile.at(bench.folder().resolve("phantom.nii")), Phantom.noisy());
    for (String options :
        new String[] {
          "", "--smooth 3x3x3d2", "--smooth 7x7x7d2", "--smooth 3x3x3d2 --opacity 0.05"
        }) {
      Object[] command = ("render phantom.nii -o phantom.png " + options).strip().split(" ");
      double seconds = bench.median(() -> bench.bell8("", command).seconds());
      bench.report("render 128x128x128 " + options, seconds, "s");
    }
  }
}
