package bell8.host.method;

import bell8.host.image.Image;
import bell8.host.method.Raster.Block;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** The median of each 3 x 3 window, slice by slice. */
public final class Median {
  static final Window WINDOW = new Window(2, 3, 3, 1);

  private Median() {}

  /** Applies a rule to each sample and the median around it. */
  public static Image apply(Image image, Edge edge, DoubleBinaryOperator rule) {
    double[] samples = image.samples();
    double[] output = new double[samples.length];
    run(
        Raster.of(image, WINDOW),
        edge,
        (from, medians) -> {
          for (int i = 0; i < medians.length; i++) {
            output[from + i] = rule.applyAsDouble(samples[from + i], medians[i]);
          }
        });
    return image.withSamples(output);
  }

  static void run(Raster raster, Edge edge, Raster.Results results) {
    raster.forEachBlock(WINDOW, block -> sweep(raster, block, edge, results));
  }

  private static void sweep(Raster raster, Block block, Edge edge, Raster.Results results) {
    double[][] rows = new double[3][block.width() + 2];
    double[] medians = new double[block.width()];
    for (int y = block.top(); y < block.bottom(); y++) {
      for (int j = 0; j < 3; j++) {
        int row = edge.index(y - 1 + j, raster.height());
        raster.read(block.left() - 1, row, block.z(), edge, rows[j]);
      }
      sortColumns(rows[0], rows[1], rows[2]);
      pickMedians(rows[0], rows[1], rows[2], medians);
      results.accept(raster.index(block.left(), y, block.z()), medians);
    }
  }

  private static void sortColumns(double[] low, double[] middle, double[] high) {
    order(low, middle);
    order(middle, high);
    order(low, middle);
  }

  private static void order(double[] lower, double[] higher) {
    for (int x = 0; x < lower.length; x++) {
      double least = Math.min(lower[x], higher[x]);
      higher[x] = Math.max(lower[x], higher[x]);
      lower[x] = least;
    }
  }

  /** Once the columns are sorted, the median of nine is the median of three candidates. */
  private static void pickMedians(double[] low, double[] middle, double[] high, double[] medians) {
    Arrays.setAll(
        medians,
        x ->
            ofThree(
                Math.max(low[x], Math.max(low[x + 1], low[x + 2])),
                ofThree(middle[x], middle[x + 1], middle[x + 2]),
                Math.min(high[x], Math.min(high[x + 1], high[x + 2]))));
  }

  private static double ofThree(double a, double b, double c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }
}
