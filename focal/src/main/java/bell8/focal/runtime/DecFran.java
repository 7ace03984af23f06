package bell8.focal.runtime;

import bell8.focal.number.Arithmetic;
import bell8.focal.number.Floats;

/**
 * DEC's FRAN. It multiplies its last result by a constant and throws the exponent away, so each
 * value is 1.2146 times the last, halved when that passes 1.
 */
final class DecFran {
  private static final long MULTIPLIER = Floats.of(-24, 02333_5733);

  private long last = Floats.of(0, 02000_0000);

  /** The argument is added to the last result first. */
  long next(long argument) {
    long product = Arithmetic.multiply(Arithmetic.add(argument, last), MULTIPLIER);
    last = Floats.of(0, Floats.mantissa(product));
    return Floats.normalize(last);
  }
}
