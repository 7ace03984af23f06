package bell8.host.experiment;

import bell8.host.figure.NamedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A histogram as the paper's teletype printed it: a line for each class of values, and an X for
 * each pixel. A line starts with the lowest value of its class.
 */
record XHistogram(String title, int lowest, int classWidth, int[] counts) {
  private static final int PAPER_WIDTH = 80;
  private static final int LABEL_WIDTH = 4;
  private static final int GAP = 2;

  /** Histograms with the same classes, so that their lines can be compared. */
  static List<XHistogram> of(List<NamedImage> images, int classWidth) {
    int first = Integer.MAX_VALUE;
    int last = 0;
    for (NamedImage named : images) {
      first = Math.min(first, (int) named.image().minimum() / classWidth);
      last = Math.max(last, (int) named.image().maximum() / classWidth);
    }
    List<XHistogram> histograms = new ArrayList<>();
    for (NamedImage named : images) {
      int[] counts = new int[last - first + 1];
      for (double value : named.image().samples()) {
        counts[(int) value / classWidth - first]++;
      }
      histograms.add(new XHistogram(named.name(), first * classWidth, classWidth, counts));
    }
    return histograms;
  }

  /** Where an X for each pixel would run off the paper, X stands for two and x for an odd one. */
  static String sideBySide(List<XHistogram> histograms) {
    int width = histograms.stream().mapToInt(each -> each.width(false) + GAP).sum() - GAP;
    boolean paired = width > PAPER_WIDTH;
    int lines = histograms.stream().mapToInt(each -> each.counts.length).max().orElseThrow();
    StringBuilder paper = new StringBuilder();
    for (int line = -1; line < lines; line++) {
      StringBuilder text = new StringBuilder();
      for (XHistogram each : histograms) {
        String part = line < 0 ? " ".repeat(LABEL_WIDTH) + each.title : each.line(line, paired);
        text.append(part).append(" ".repeat(each.width(paired) + GAP - part.length()));
      }
      paper.append(text.toString().stripTrailing()).append('\n');
    }
    return paper + (paired ? "(X is two pixels, x one)\n" : "(X is one pixel)\n");
  }

  private String line(int line, boolean paired) {
    if (line >= counts.length) {
      return "";
    }
    String label = (lowest + line * classWidth) + " ";
    return " ".repeat(LABEL_WIDTH - label.length()) + label + marks(counts[line], paired);
  }

  private int width(boolean paired) {
    int longest = marks(Arrays.stream(counts).max().orElseThrow(), paired).length();
    return LABEL_WIDTH + Math.max(longest, title.length());
  }

  private static String marks(int count, boolean paired) {
    return paired ? "X".repeat(count / 2) + "x".repeat(count % 2) : "X".repeat(count);
  }
}
