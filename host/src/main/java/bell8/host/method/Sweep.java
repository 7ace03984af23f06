package bell8.host.method;

import bell8.host.method.Filter.Term;
import bell8.host.method.Raster.Block;
import java.util.Arrays;
import java.util.List;

/**
 * Runs a filter down one block. For each term, the window's rows are first added into one line, and
 * that line is then weighed along x.
 */
final class Sweep {
  private final Raster raster;
  private final Block block;
  private final Window window;
  private final List<Term> terms;
  private final Edge edge;
  private final int reach;

  /** For each term, the weights along x, y and z in the middle of the window. */
  private final double[][][] centred;

  /** The rows that the window last covered, with their margins, and which row each one is. */
  private final double[][] lines;

  private final int[] rowOfLine;
  private final WeightedSum acrossRows;
  private final WeightedSum alongRow;

  Sweep(Raster raster, Block block, Window window, List<Term> terms, Edge edge) {
    this.raster = raster;
    this.block = block;
    this.window = window;
    this.terms = terms;
    this.edge = edge;
    reach = window.width() / 2;
    centred = terms.stream().map(Term::centred).toArray(double[][][]::new);
    lines = new double[window.height() * window.depth()][block.width() + 2 * reach];
    rowOfLine = new int[lines.length];
    Arrays.fill(rowOfLine, -1);
    acrossRows = new WeightedSum(block.width() + 2 * reach);
    alongRow = new WeightedSum(block.width());
  }

  /** The results for the block's part of a row, good until the next call. */
  double[] row(int y) {
    boolean fitsLeft = edge == Edge.FIT && block.left() == 0;
    boolean fitsRight = edge == Edge.FIT && block.right() == raster.width();
    double[] firstWindow = new double[fitsLeft ? window.width() : 0];
    double[] lastWindow = new double[fitsRight ? window.width() : 0];
    alongRow.clear();
    for (int t = 0; t < terms.size(); t++) {
      if (!addRows(t, y)) {
        continue;
      }
      double[] line = acrossRows.total();
      for (int x = 0; x < window.width(); x++) {
        alongRow.add(centred[t][0][x], line, x);
      }
      terms.get(t).x().addAtEveryPoint(line, reach, firstWindow);
      terms.get(t).x().addAtEveryPoint(line, line.length - reach - window.width(), lastWindow);
    }
    double[] results = alongRow.total();
    if (fitsLeft) {
      System.arraycopy(firstWindow, 0, results, 0, reach);
    }
    if (fitsRight) {
      System.arraycopy(lastWindow, reach + 1, results, results.length - reach, reach);
    }
    return results;
  }

  /** Adds the window's rows with a term's weights, and tells whether any of them counted. */
  private boolean addRows(int t, int y) {
    int top = start(y, window.height(), raster.height());
    int front = start(block.z(), window.depth(), raster.depth());
    double[] down = weights(terms.get(t).y(), y - top, centred[t][1]);
    double[] through = weights(terms.get(t).z(), block.z() - front, centred[t][2]);
    boolean any = false;
    for (int k = 0; k < through.length; k++) {
      for (int j = 0; j < down.length; j++) {
        double weight = through[k] * down[j];
        if (weight != 0) {
          if (!any) {
            acrossRows.clear();
          }
          any = true;
          acrossRows.add(weight, line(top + j, front + k, k));
        }
      }
    }
    return any;
  }

  /** Where the window for a position starts along one axis. */
  private int start(int position, int side, int length) {
    int start = position - side / 2;
    return edge == Edge.FIT ? Math.max(0, Math.min(start, length - side)) : start;
  }

  private static double[] weights(AxisWeights axis, int point, double[] centred) {
    return point == axis.side() / 2 ? centred : axis.at(point);
  }

  private double[] line(int y, int z, int sliceOfWindow) {
    int row = edge.index(y, raster.height());
    int slot = sliceOfWindow * window.height() + row % window.height();
    if (rowOfLine[slot] != row) {
      raster.read(block.left() - reach, row, edge.index(z, raster.depth()), edge, lines[slot]);
      rowOfLine[slot] = row;
    }
    return lines[slot];
  }
}
