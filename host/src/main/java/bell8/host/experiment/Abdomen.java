package bell8.host.experiment;

import bell8.host.image.WordImage;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A phantom after the report's description of its gallium scan: 4,096 points, the liver at the top,
 * the ascending colon left of centre among about 6 counts a pixel, and an arm at either side.
 */
final class Abdomen {
  static final Patch COLON = new Patch(33, 41, 18, 19);
  static final Patch BESIDE_COLON = new Patch(30, 47, 27, 42);
  static final int LIVER_TIP_ROW = 17;

  private static final int SIDE = 64;
  private static final double ROOM_COUNTS = 0.4;

  /** How many pixels the scanner spreads an organ's outline over. */
  private static final double BLUR = 0.55;

  /** An ellipse that adds counts. */
  private record Organ(double x, double y, double halfWidth, double halfHeight, double counts) {
    double countsAt(int column, int row) {
      double radius = StrictMath.hypot((column - x) / halfWidth, (row - y) / halfHeight);
      double outside = (radius - 1) * Math.min(halfWidth, halfHeight);
      return counts / (1 + StrictMath.exp(outside / BLUR));
    }
  }

  private static final List<Organ> ORGANS =
      List.of(
          new Organ(31.5, 32, 22, 90, 5.6), // Trunk.
          new Organ(2.5, 24, 3, 50, 4), // Arms.
          new Organ(60.5, 24, 3, 50, 4),
          new Organ(29, 1, 17, 11, 11), // Liver, and its tip.
          new Organ(19, 11, 6.5, 11, 10),
          new Organ(47, 7, 4, 6, 6), // Spleen.
          new Organ(18.5, 38, 2.2, 11, 8), // Ascending colon.
          new Organ(38, 56, 9, 2.4, 5)); // Sigmoid colon.

  private Abdomen() {}

  /** Returns a scan, with Poisson noise. */
  static WordImage scan(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    short[] counts = new short[SIDE * SIDE];
    for (int i = 0; i < counts.length; i++) {
      double mean = ROOM_COUNTS;
      for (Organ organ : ORGANS) {
        mean += organ.countsAt(i % SIDE, i / SIDE);
      }
      counts[i] = poisson(mean, random);
    }
    return new WordImage(SIDE, SIDE, counts);
  }

  /** As Figure 1 does it: how many random factors keep a product above exp(-mean). */
  private static short poisson(double mean, SplittableRandom random) {
    double limit = StrictMath.exp(-mean);
    short count = 0;
    for (double product = random.nextDouble(); product > limit; product *= random.nextDouble()) {
      count++;
    }
    return count;
  }
}
