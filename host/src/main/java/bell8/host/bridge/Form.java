package bell8.host.bridge;

import java.util.Arrays;

/**
 * What a word of generated code holds: a constant, plus a weighted sum of six-bit halves of pixels.
 * Its least and greatest values tell the generator how far it may add without a carry.
 */
final class Form {
  static final int HALF_BITS = 6;
  static final Form ZERO = constant(0);

  private static final int GREATEST_HALF = (1 << HALF_BITS) - 1;

  private final long[] weights;
  private final long constant;

  private Form(long[] weights, long constant) {
    this.weights = weights;
    this.constant = constant;
  }

  static Form constant(long value) {
    return new Form(new long[0], value);
  }

  /** One half of one pixel. Any numbering of the halves will do. */
  static Form half(int number) {
    return new Form(new long[] {1}, 0).renumbered(number);
  }

  /** The same sum of the halves whose numbers are so much higher. */
  Form renumbered(int offset) {
    long[] moved = new long[weights.length + offset];
    System.arraycopy(weights, 0, moved, offset, weights.length);
    return new Form(moved, constant);
  }

  Form plus(long value) {
    return new Form(weights, constant + value);
  }

  Form plus(long factor, Form other) {
    long[] sum = Arrays.copyOf(weights, Math.max(weights.length, other.weights.length));
    for (int i = 0; i < other.weights.length; i++) {
      sum[i] += factor * other.weights[i];
    }
    return new Form(sum, constant + factor * other.constant);
  }

  Form times(long factor) {
    return ZERO.plus(factor, this);
  }

  /** The value when every pixel is 0. */
  long constant() {
    return constant;
  }

  long least() {
    long sum = 0;
    for (long weight : weights) {
      sum += Math.min(weight, 0);
    }
    return constant + GREATEST_HALF * sum;
  }

  long greatest() {
    long sum = 0;
    for (long weight : weights) {
      sum += Math.max(weight, 0);
    }
    return constant + GREATEST_HALF * sum;
  }

  long span() {
    return greatest() - least();
  }
}
