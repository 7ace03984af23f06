package bell8.host.image;

/**
 * A signal, image or volume of 12-bit words, for the integer engines: 0..4095, or -2048..2047
 * (stored as negative numbers) after a second derivative. The array is shared, as in {@link Image}.
 * {@link Conversion} makes one from an {@link Image}.
 */
public final class WordImage extends Grid {
  /** The largest unsigned word. */
  public static final int MAX = 4095;

  private final short[] samples;

  public WordImage(int width, int height, short[] samples) {
    this(width, height, 1, samples);
  }

  public WordImage(int width, int height, int depth, short[] samples) {
    super(width, height, depth, samples.length, Geometry.PLAIN);
    this.samples = samples;
  }

  WordImage(Grid like, short[] samples) {
    super(like.width(), like.height(), like.depth(), samples.length, like.geometry());
    this.samples = samples;
  }

  public short[] samples() {
    return samples;
  }

  public int at(int x, int y) {
    return samples[index(x, y, 0)];
  }

  public int at(int x, int y, int z) {
    return samples[index(x, y, z)];
  }

  /** Returns an image of this shape and geometry with other samples. */
  public WordImage withSamples(short[] others) {
    return new WordImage(this, others);
  }

  public long sum() {
    long sum = 0;
    for (short sample : samples) {
      sum += sample;
    }
    return sum;
  }

  public Image toImage() {
    double[] values = new double[samples.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = samples[i];
    }
    return new Image(width(), height(), depth(), values).withGeometry(geometry());
  }
}
