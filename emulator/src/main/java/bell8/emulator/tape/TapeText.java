package bell8.emulator.tape;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;

/** Program text as a teletype punched it, or as a modern editor saved it. */
public final class TapeText {
  private static final char END_OF_FILE = 032;
  private static final char RUBOUT = 0177;

  /** The longer marks come first, since UTF-32's starts with UTF-16's. */
  private static final List<ByteOrderMark> MARKS =
      List.of(
          UTF_32LE, UTF_32BE, ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE);

  private TapeText() {}

  /**
   * Decodes UTF-8, UTF-16, Latin-1 or ASCII with parity bits. Every line end becomes a newline;
   * leader and rubouts are dropped, and CTRL/Z ends the text. Form feeds and tabs stay.
   */
  public static String decode(byte[] bytes) {
    String text = characters(bytes);
    StringBuilder clean = new StringBuilder(text.length());
    char previous = 0;
    for (int i = 0; i < text.length() && text.charAt(i) != END_OF_FILE; i++) {
      char c = text.charAt(i);
      if (c == 0 || c == RUBOUT || c == ByteOrderMark.UTF_BOM) {
        continue;
      }
      if (c != '\n' || previous != '\r') {
        clean.append(c == '\r' ? '\n' : c);
      }
      previous = c;
    }
    return clean.toString();
  }

  private static String characters(byte[] bytes) {
    for (ByteOrderMark mark : MARKS) {
      if (Arrays.equals(Arrays.copyOf(bytes, mark.length()), mark.getBytes())) {
        return new String(bytes, Charset.forName(mark.getCharsetName()));
      }
    }
    if (hasZeroHalves(bytes, 0) != hasZeroHalves(bytes, 1)) {
      return new String(bytes, hasZeroHalves(bytes, 0) ? UTF_16BE : UTF_16LE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(hasParity(bytes) ? sevenBits(bytes) : bytes, ISO_8859_1);
    }
  }

  /** UTF-16 without a mark: in ASCII text, every other byte is zero. */
  private static boolean hasZeroHalves(byte[] bytes, int first) {
    int zeros = 0;
    for (int i = first; i < bytes.length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > 0.45 * bytes.length;
  }

  /** Parity sets the eighth bit of many characters; accents in a comment, of a few. */
  private static boolean hasParity(byte[] bytes) {
    int high = 0;
    int odd = 0;
    int counted = 0;
    for (byte frame : bytes) {
      if ((frame & 0177) != 0) {
        counted++;
        high += frame < 0 ? 1 : 0;
        odd += Integer.bitCount(frame & 0377) & 1;
      } else if (frame != 0) {
        return true; // Leader.
      }
    }
    return odd == 0 || odd == counted || high > counted / 4;
  }

  private static byte[] sevenBits(byte[] bytes) {
    byte[] stripped = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      stripped[i] = (byte) (bytes[i] & 0177);
    }
    return stripped;
  }
}
