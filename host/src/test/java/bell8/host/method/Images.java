package bell8.host.method;

import bell8.host.image.Image;
import java.util.Arrays;

/** Images made from formulas. */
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
}
