package bell8.host.method;

import bell8.host.image.Image;
import bell8.host.image.WordImage;
import java.util.Arrays;
import java.util.Random;

/** Images for tests. */
public final class Images {
  /** A value for each place. */
  public interface Formula {
    double at(int x, int y, int z);
  }

  private Images() {}

  public static Image of(int width, int height, int depth, Formula formula) {
    double[] samples = new double[width * height * depth];
    Arrays.setAll(samples, i -> formula.at(i % width, i / width % height, i / width / height));
    return new Image(width, height, depth, samples);
  }

  public static Image row(double... samples) {
    return new Image(samples.length, 1, samples);
  }

  /** Seeded noise across 0..4095. */
  public static WordImage fullRange(int width, int height, int depth) {
    Random random = new Random(1976);
    short[] samples = new short[width * height * depth];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (short) random.nextInt(WordImage.MAX + 1);
    }
    return new WordImage(width, height, depth, samples);
  }
}
