package bell8.emulator.tape;

/** A tape that cannot be loaded. The message gives the place and the cause, not the file. */
public final class TapeException extends RuntimeException {
  TapeException(String message) {
    super(message);
  }
}
