package bell8.focal.tape;

/** A tape that the overlay does not fit, or that stops working. The message omits the file. */
public final class FocalTapeException extends RuntimeException {
  FocalTapeException(String message) {
    super(message);
  }
}
