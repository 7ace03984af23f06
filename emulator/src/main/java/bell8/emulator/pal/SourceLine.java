package bell8.emulator.pal;

/** One line of a source, numbered from 1. */
public record SourceLine(String file, int number, String text) {
  /** The line's place, as {@code file:number}. */
  public String place() {
    return file + ":" + number;
  }
}
