package bell8.host.workbench;

import bell8.host.io.BadInputException;

/** Bad input that has an HTTP status of its own. */
final class Refusal extends BadInputException {
  static final int BAD_REQUEST = 400;
  static final int FORBIDDEN = 403;
  static final int NOT_FOUND = 404;
  static final int WRONG_METHOD = 405;
  static final int TOO_LARGE = 413;

  /** An image that must be clipped or rescaled; the page then offers both. */
  static final int NOT_WORDS = 422;

  static final int INTERNAL_ERROR = 500;

  private final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }

  int status() {
    return status;
  }
}
