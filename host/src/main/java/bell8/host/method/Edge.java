package bell8.host.method;

/** What a window sees where it hangs over the edge of the image. */
public enum Edge {
  /** {@code c b | a b c}, repeated if the image is smaller than the window. */
  MIRROR,
  /** {@code a a | a b c}. */
  NEAREST,
  /** The window stays inside, and its polynomial is read off centre. Float engine only. */
  FIT;

  /**
   * The index in {@code 0..length-1} that stands for {@code position}. Under {@link #FIT}, whatever
   * has no polynomial to read off centre is mirrored.
   */
  public int index(int position, int length) {
    if (position >= 0 && position < length) {
      return position;
    }
    if (this == NEAREST || length == 1) {
      return position < 0 ? 0 : length - 1;
    }
    int period = 2 * (length - 1);
    int distance = Math.abs(position);
    int folded = distance < period ? distance : distance % period;
    return folded < length ? folded : period - folded;
  }
}
