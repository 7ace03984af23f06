package bell8.host.method.diffusion;

import bell8.host.image.Image;
import java.util.stream.IntStream;

/**
 * Lets intensity flow between neighbours along each axis, freely across small differences and
 * hardly at all across those well above {@code kappa}. Nothing flows through the image's border.
 */
public record Diffusion(int iterations, double kappa, Conductance conductance) {
  /** Perona and Malik's two functions of the difference {@code r}, in units of kappa. */
  public enum Conductance {
    /** {@code exp(-r²)}, which favours edges of high contrast. */
    EXPONENTIAL,
    /** {@code 1 / (1 + r²)}, which favours wide regions. */
    RATIONAL;

    double of(double r) {
      return this == EXPONENTIAL ? Math.exp(-r * r) : 1 / (1 + r * r);
    }
  }

  public Image apply(Image image) {
    long axes =
        IntStream.of(image.width(), image.height(), image.depth()).filter(n -> n > 1).count();
    // At this rate a sample weighs no less than any neighbour, so nothing can overshoot.
    double rate = 1.0 / (2 * axes + 1);
    double[][] buffers = {image.samples().clone(), new double[image.size()]};
    for (int i = 0; i < iterations; i++) {
      double[] from = buffers[i % 2];
      double[] to = buffers[(i + 1) % 2];
      IntStream.range(0, image.height() * image.depth())
          .parallel()
          .forEach(row -> flowInto(image, row, rate, from, to));
    }
    return image.withSamples(buffers[iterations % 2]);
  }

  private void flowInto(Image image, int row, double rate, double[] from, double[] to) {
    int width = image.width();
    int slice = width * image.height();
    int y = row % image.height();
    int z = row / image.height();
    double fromLeft = 0;
    for (int x = 0; x < width; x++) {
      int i = row * width + x;
      double fromRight = x + 1 < width ? flow(from[i + 1] - from[i]) : 0;
      double inflow = fromLeft + fromRight;
      inflow += y > 0 ? flow(from[i - width] - from[i]) : 0;
      inflow += y + 1 < image.height() ? flow(from[i + width] - from[i]) : 0;
      inflow += z > 0 ? flow(from[i - slice] - from[i]) : 0;
      inflow += z + 1 < image.depth() ? flow(from[i + slice] - from[i]) : 0;
      to[i] = from[i] + rate * inflow;
      fromLeft = -fromRight;
    }
  }

  private double flow(double difference) {
    return difference * conductance.of(difference / kappa);
  }
}
