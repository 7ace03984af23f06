package bell8.focal.syntax;

/**
 * The part of a line to blame for an error.
 *
 * @param start the character to point at
 * @param end the last character read before the error, and so the last that a trace shows
 */
public record Span(int start, int end) {}
