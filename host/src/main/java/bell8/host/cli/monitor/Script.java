package bell8.host.cli.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;

import bell8.host.io.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/** Commands from a file or a pipe, each read only when the last is done. */
final class Script {
  private static final int LONGEST_LINE = 4096;

  private final String name;
  private final Reader reader;
  private int number;
  private int previous;

  Script(String name, InputStream in) {
    this.name = name;
    try {
      BOMInputStream bytes =
          BOMInputStream.builder()
              .setInputStream(in)
              .setByteOrderMarks(ByteOrderMark.UTF_8, UTF_16LE, UTF_16BE)
              .get();
      Charset charset = bytes.hasBOM() ? Charset.forName(bytes.getBOMCharsetName()) : UTF_8;
      reader = new InputStreamReader(bytes, charset);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The file and line of the last command. */
  String place() {
    return name + ":" + number;
  }

  /** The next line, or null at the end. */
  @Nullable String readLine() {
    StringBuilder line = new StringBuilder();
    number++;
    for (int next = read(); next != '\n' && next != '\r'; next = read()) {
      if (next < 0) {
        return line.isEmpty() ? null : line.toString();
      } else if (next == 0 || line.length() == LONGEST_LINE) {
        throw new BadInputException(
            place() + ": this is not a command; a line is text of at most 4,096 characters");
      }
      line.append(Character.isSpaceChar(next) ? ' ' : (char) next);
    }
    return line.toString();
  }

  /** Makes CR LF one character. */
  private int read() {
    try {
      boolean afterReturn = previous == '\r';
      previous = reader.read();
      return afterReturn && previous == '\n' ? read() : previous;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
