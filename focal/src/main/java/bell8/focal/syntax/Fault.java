package bell8.focal.syntax;

import org.jspecify.annotations.Nullable;

/** Abandons the running command. It is part of the language, so it records no stack trace. */
public final class Fault extends RuntimeException {
  private final ErrorCode error;
  private final @Nullable Span span;

  /** An error of the command as a whole. */
  public Fault(ErrorCode error) {
    this(error, null);
  }

  public Fault(ErrorCode error, @Nullable Span span) {
    super(error.name(), null, false, false);
    this.error = error;
    this.span = span;
  }

  public ErrorCode error() {
    return error;
  }

  public @Nullable Span span() {
    return span;
  }
}
