package bell8.host.cli.terminal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.jspecify.annotations.Nullable;

/**
 * Keys from a file or a pipe, with one newline for each CR, LF or CR LF. It never waits for more
 * than the key that it gives, since the other end of a pipe may be waiting for an answer.
 */
public final class PipedKeys {
  private static final List<ByteOrderMark> MARKS =
      List.of(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16BE, ByteOrderMark.UTF_16LE);

  private final BufferedInputStream bytes;
  private final Charset unmarked;
  private @Nullable Reader reader;
  private boolean afterReturn;

  /**
   * @param unmarked the encoding, unless a byte-order mark names another
   */
  public PipedKeys(InputStream in, Charset unmarked) {
    this.bytes = new BufferedInputStream(in);
    this.unmarked = unmarked;
  }

  /** The next character, or -1 at the end. */
  public int read() {
    try {
      if (reader == null) {
        reader = open();
      }
      int key = reader.read();
      if (afterReturn && key == '\n') {
        key = reader.read();
      }
      afterReturn = key == '\r';
      return afterReturn ? '\n' : key;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Commons IO's own stream would wait for three bytes, whatever the first. */
  private Reader open() throws IOException {
    bytes.mark(ByteOrderMark.UTF_8.length());
    if (bytes.read() < 0) {
      return Reader.nullReader();
    }
    for (ByteOrderMark mark : MARKS) {
      bytes.reset();
      if (take(mark)) {
        return new InputStreamReader(bytes, mark.getCharsetName());
      }
    }
    bytes.reset();
    return new InputStreamReader(bytes, unmarked);
  }

  private boolean take(ByteOrderMark mark) throws IOException {
    for (int i = 0; i < mark.length(); i++) {
      if (bytes.read() != mark.get(i)) {
        return false;
      }
    }
    return true;
  }
}
