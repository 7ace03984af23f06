package bell8.focal.tape;

/**
 * An error that DEC's FOCAL reported.
 *
 * @param report its message, such as {@code ?28.73 @ 01.20}
 * @param source the line that it last read from
 * @param column the last character that it read there, counted from 1
 */
public record TapeError(String report, String source, int column) {}
