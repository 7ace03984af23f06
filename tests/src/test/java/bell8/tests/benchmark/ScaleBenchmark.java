package bell8.tests.benchmark;

import bell8.host.image.Image;
import bell8.host.image.format.ImageFiles;
import bell8.host.io.OutputFile;
import bell8.tests.support.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** How the time and the heap of {@code process} on the PDP-8 grow with the pixels. */
final class ScaleBenchmark implements Benchmark {
  private static final int[] SIDES = {1024, 2048, 4096};
  private static final int HEAP_MIB = 1024;

  /** The least heap is found to within this share of itself. */
  private static final double HEAP_PRECISION = 1.0 / 8;

  @Override
  public void run(Bench bench) {
    for (int side : SIDES) {
      double[] noise = new Random(1).ints((long) side * side, 0, 4096).asDoubleStream().toArray();
      Path input = bench.folder().resolve("noise.pgm");
      ImageFiles.write(OutputFile.at(input), new Image(side, side, noise));
      String what = "S2 on pdp8, " + side + "x" + side + ", ";
      double seconds = bench.median(() -> process(bench, HEAP_MIB).assertDone().seconds());
      bench.report(what + "whole process in 1 GiB", seconds, "s");
      bench.report(what + "time a pixel", seconds * 1e6 / noise.length, "microseconds");
      int heap = leastHeap(bench);
      bench.report(what + "least heap", heap, "MiB");
      bench.report(what + "least heap a pixel", heap * 0x1p20 / noise.length, "bytes");
    }
  }

  /** Asking the JVM would count garbage; a heap that the run survives in does not. */
  private static int leastHeap(Bench bench) {
    int tooLittle = 4;
    int enough = HEAP_MIB;
    while (enough - tooLittle > Math.max(1, enough * HEAP_PRECISION)) {
      int tried = (int) Math.round(Math.sqrt((double) tooLittle * enough));
      if (process(bench, tried).status() == 0) {
        enough = tried;
      } else {
        tooLittle = tried;
      }
    }
    return enough;
  }

  private static Run process(Bench bench, int heapMib) {
    List<String> command = Run.bell8Command("process", "noise.pgm", "--steps=S2", "-o", "out.pgm");
    command.replaceAll(word -> word.startsWith("-Xmx") ? "-Xmx" + heapMib + "m" : word);
    return Run.of(bench.folder(), "", command);
  }
}
