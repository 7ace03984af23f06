package bell8.host.image;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A signal, image or volume of real numbers, top row first. The array is shared, never copied,
 * since it may be hundreds of megabytes: do not change it once the image has been handed on.
 */
public final class Image extends Grid {
  private final double[] samples;
  private final @Nullable String colour;

  public Image(int width, int height, double[] samples) {
    this(width, height, 1, samples);
  }

  public Image(int width, int height, int depth, double[] samples) {
    this(width, height, depth, samples, Geometry.PLAIN, null);
  }

  private Image(
      int width,
      int height,
      int depth,
      double[] samples,
      Geometry geometry,
      @Nullable String colour) {
    super(width, height, depth, samples.length, geometry);
    this.samples = samples;
    this.colour = colour;
  }

  public double[] samples() {
    return samples;
  }

  public double at(int x, int y) {
    return samples[index(x, y, 0)];
  }

  public double at(int x, int y, int z) {
    return samples[index(x, y, z)];
  }

  /** Returns an image of this shape and geometry with other samples. */
  public Image withSamples(double[] others) {
    return new Image(width(), height(), depth(), others, geometry(), null);
  }

  public Image withGeometry(Geometry other) {
    return new Image(width(), height(), depth(), samples, other, colour);
  }

  /** Records that the samples are the brightness of a colour file, and describes one such pixel. */
  public Image withColour(String firstColouredPixel) {
    return new Image(width(), height(), depth(), samples, geometry(), firstColouredPixel);
  }

  /** Describes the first coloured pixel, if the samples are the brightness of a colour file. */
  public Optional<String> colour() {
    return Optional.ofNullable(colour);
  }

  /** Returns a copy of one slice. */
  public Image slice(int z) {
    double[] slice = Arrays.copyOfRange(samples, index(0, 0, z), index(0, 0, z + 1));
    return new Image(width(), height(), slice).withGeometry(geometry());
  }

  public double minimum() {
    double least = samples[0];
    for (double sample : samples) {
      if (sample < least) {
        least = sample;
      }
    }
    return least;
  }

  public double maximum() {
    double greatest = samples[0];
    for (double sample : samples) {
      if (sample > greatest) {
        greatest = sample;
      }
    }
    return greatest;
  }

  public double sum() {
    double sum = 0;
    for (double sample : samples) {
      sum += sample;
    }
    return sum;
  }
}
