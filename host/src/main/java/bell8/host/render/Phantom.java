package bell8.host.render;

import bell8.host.image.Image;
import java.util.Random;

/** A noisy test object: a ribbed shell, cut open to show a bright ball inside a ring. */
public final class Phantom {
  private static final int SIDE = 128;
  private static final double BACKGROUND = 1000;
  private static final double SHELL = 1000;
  private static final double BALL = 1500;
  private static final double NOISE = 200;

  private Phantom() {}

  /** Returns 128x128x128 counts, the same every time. */
  public static Image noisy() {
    Random noise = new Random(1976);
    double[] samples = new double[SIDE * SIDE * SIDE];
    double centre = (SIDE - 1) / 2.0;
    for (int z = 0, i = 0; z < SIDE; z++) {
      double rib = 1.2 * StrictMath.sin(z * Math.PI / 5);
      for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
          double clean = clean(new Vector(x - centre, y - centre, z - centre), rib);
          samples[i++] = Math.rint(clean + NOISE * noise.nextGaussian());
        }
      }
    }
    return new Image(SIDE, SIDE, SIDE, samples);
  }

  /** Each shape is given by how deep the point lies within it, in voxels. */
  private static double clean(Vector point, double rib) {
    double radius = point.length();
    double wall = Math.min(60 + rib - radius, radius - 50);
    double opening = Math.min(point.z() + 18, Math.min(point.x() + 22, 22 - point.y()));
    double shell = Math.min(wall, -opening);
    double fromAxis = new Vector(point.x(), point.y(), 0).length();
    double ring = 5 - new Vector(fromAxis - 36, 0, point.z()).length();
    double ball = 20 - radius;
    return BACKGROUND + SHELL * filled(Math.max(shell, ring)) + BALL * filled(ball);
  }

  /** Edges are two voxels wide, as a scanner blurs them. */
  private static double filled(double depth) {
    return Material.clamp(0.5 + depth / 2);
  }
}
