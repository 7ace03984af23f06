package bell8.host.io;

/** Input that is refused. The message is for the user: the file, the place, cause and remedy. */
public class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
