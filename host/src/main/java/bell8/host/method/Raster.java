package bell8.host.method;

import bell8.host.image.Image;
import bell8.host.image.WordImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The samples of either kind of image as a window sees them, and their division among the cores.
 */
record Raster(int width, int height, int depth, Samples samples) {
  /** Few enough columns that a window's lines stay in the processor's cache. */
  private static final int STRIP = 1024;

  private static final int BAND = 128;

  /** Copies a run of samples into a line. */
  interface Samples {
    void copy(int from, double[] line, int to, int count);
  }

  /** Receives the results for a run of samples. Several threads call it, for different runs. */
  interface Results {
    void accept(int from, double[] results);
  }

  /** The columns {@code left..right-1} and rows {@code top..bottom-1} of a slice. */
  record Block(int left, int right, int top, int bottom, int z) {
    int width() {
      return right - left;
    }
  }

  static Raster of(Image image, Window window) {
    double[] values = image.samples();
    Samples samples = (from, line, to, count) -> System.arraycopy(values, from, line, to, count);
    return new Raster(image.width(), image.height(), image.depth(), samples).turnedFor(window);
  }

  static Raster of(WordImage image, Window window) {
    short[] words = image.samples();
    Samples samples =
        (from, line, to, count) -> {
          for (int i = 0; i < count; i++) {
            line[to + i] = words[from + i];
          }
        };
    return new Raster(image.width(), image.height(), image.depth(), samples).turnedFor(window);
  }

  private Raster turnedFor(Window window) {
    return window.runsDownColumn(width) ? new Raster(height, 1, depth, samples) : this;
  }

  int index(int x, int y, int z) {
    return (z * height + y) * width + x;
  }

  /** Fills a line with a row's samples from column {@code left}, which may lie outside. */
  void read(int left, int y, int z, Edge edge, double[] line) {
    int first = Math.max(left, 0);
    int end = Math.min(left + line.length, width);
    samples.copy(index(first, y, z), line, first - left, end - first);
    for (int x = left; x < first; x++) {
      samples.copy(index(edge.index(x, width), y, z), line, x - left, 1);
    }
    for (int x = end; x < left + line.length; x++) {
      samples.copy(index(edge.index(x, width), y, z), line, x - left, 1);
    }
  }

  /**
   * Works on every block, on all cores. No block is narrower than the window, if the image is not.
   */
  void forEachBlock(Window window, Consumer<Block> work) {
    long strips = Math.max(1, width / Math.max(STRIP, window.width()));
    List<Block> blocks = new ArrayList<>();
    for (int z = 0; z < depth; z++) {
      for (int top = 0; top < height; top += BAND) {
        for (int strip = 0; strip < strips; strip++) {
          int left = (int) ((long) strip * width / strips);
          int right = (int) ((strip + 1L) * width / strips);
          blocks.add(new Block(left, right, top, Math.min(top + BAND, height), z));
        }
      }
    }
    if (blocks.size() == 1) {
      work.accept(blocks.get(0));
    } else {
      blocks.parallelStream().forEach(work);
    }
  }
}
