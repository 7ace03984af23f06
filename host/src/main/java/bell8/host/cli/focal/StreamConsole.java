package bell8.host.cli.focal;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;

/** Keys from a pipe or a file. A line may end in any of the usual ways. */
final class StreamConsole extends Console {
  /** The bytes of UTF-8's and UTF-16's byte-order marks. */
  private static final String MARK_BYTES = "\357\273\277\376\377";

  private final InputStream in;
  private final boolean screen;
  private final boolean endsLastLine;
  private int previous = END;

  /**
   * @param endsLastLine whether a last line that has no end is given a RETURN
   */
  StreamConsole(
      InputStream in, PrintStream out, PrintStream err, boolean screen, boolean endsLastLine) {
    super(out, err);
    this.in = in;
    this.screen = screen;
    this.endsLastLine = endsLastLine;
  }

  @Override
  int awaitKey() {
    flush();
    int key = readByte();
    while (key == 0 || (previous == END && MARK_BYTES.indexOf(key) >= 0)) {
      key = readByte();
    }
    boolean secondHalf = previous == '\r' && key == '\n';
    boolean lineOpen = previous != END && previous != '\r' && previous != '\n';
    previous = key;
    if (secondHalf) {
      return awaitKey();
    }
    return key == '\r' || (key == END && lineOpen && endsLastLine) ? RETURN : key;
  }

  @Override
  boolean hasPerson() {
    return false;
  }

  @Override
  void endLine() {
    if (screen) {
      super.endLine();
    } else {
      flush();
    }
  }

  private int readByte() {
    try {
      return in.read();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
