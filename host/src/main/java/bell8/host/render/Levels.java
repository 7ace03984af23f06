package bell8.host.render;

import bell8.host.image.Image;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Which of a volume's values are matter.
 *
 * @param surface where matter begins
 * @param brightest the value that is drawn palest
 */
record Levels(double surface, double brightest) {
  private static final int MOST_SAMPLED = 1 << 15;

  /** The share of voxels at each end that are taken for outliers, such as one hot spot. */
  private static final double OUTLIERS = 0.001;

  private static final double FARTHEST = 1e6;

  /** The value that best parts the others into a dark and a bright kind. */
  static double surfaceSuiting(Image volume) {
    return otsuThreshold(typicalValues(volume));
  }

  static Levels withSurface(double surface, Image volume) {
    double[] values = typicalValues(volume);
    double brightest = values[values.length - 1];
    return new Levels(surface, brightest > surface ? brightest : volume.maximum());
  }

  /** Maps the surface to 0 and the brightest value to 1. The result is always finite. */
  float scaled(double value) {
    double scaled = (value - surface) / (brightest - surface);
    return (float) (Math.abs(scaled) < FARTHEST ? scaled : scaled > 0 ? FARTHEST : -FARTHEST);
  }

  /**
   * A sorted sample of local means, in which noise does not pass for matter. Its outliers are left
   * out, unless they are all that the volume has to show.
   */
  private static double[] typicalValues(Image volume) {
    IntStream voxels =
        volume.size() <= MOST_SAMPLED
            ? IntStream.range(0, volume.size())
            : new Random(0).ints(MOST_SAMPLED, 0, volume.size());
    double[] sample = voxels.mapToDouble(voxel -> localMean(volume, voxel)).toArray();
    Arrays.sort(sample);
    int outliers = (int) (sample.length * OUTLIERS);
    double[] typical = Arrays.copyOfRange(sample, outliers, sample.length - outliers);
    boolean varied = typical[0] < typical[typical.length - 1];
    return varied ? typical : new double[] {volume.minimum(), volume.maximum()};
  }

  /** The mean of a voxel and its neighbours, exact where they are all alike. */
  private static double localMean(Image volume, int voxel) {
    int x = voxel % volume.width();
    int y = voxel / volume.width() % volume.height();
    int z = voxel / volume.width() / volume.height();
    double mean = 0;
    int count = 0;
    for (int k = Math.max(0, z - 1); k < Math.min(volume.depth(), z + 2); k++) {
      for (int j = Math.max(0, y - 1); j < Math.min(volume.height(), y + 2); j++) {
        for (int i = Math.max(0, x - 1); i < Math.min(volume.width(), x + 2); i++) {
          double share = 1.0 / ++count;
          mean += volume.at(i, j, k) * share - mean * share;
        }
      }
    }
    return mean;
  }

  /** Otsu's method: half-way between the means of the two parts that differ the most. */
  private static double otsuThreshold(double[] sorted) {
    double total = Arrays.stream(sorted).sum();
    double darkSum = 0;
    double bestScore = -1;
    double threshold = sorted[0];
    for (int dark = 1; dark < sorted.length; dark++) {
      darkSum += sorted[dark - 1];
      int bright = sorted.length - dark;
      double darkMean = darkSum / dark;
      double brightMean = (total - darkSum) / bright;
      double score = Math.sqrt((double) dark * bright) * (brightMean - darkMean);
      if (score > bestScore) {
        bestScore = score;
        threshold = (darkMean + brightMean) / 2;
      }
    }
    return threshold;
  }
}
