package bell8.host.image.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A stretch of a file. Reaching past its end reports the file as cut off. */
final class Bytes {
  private final ByteBuffer buffer;

  Bytes(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  static Bytes of(byte[] bytes) {
    return new Bytes(ByteBuffer.wrap(bytes));
  }

  int length() {
    return buffer.limit();
  }

  ByteOrder order() {
    return buffer.order();
  }

  Bytes inOrder(ByteOrder order) {
    return new Bytes(buffer.duplicate().order(order));
  }

  /** A view of its own, for loops whose bounds have been checked. */
  ByteBuffer buffer() {
    return buffer.duplicate().order(order());
  }

  Bytes slice(long offset, long length) {
    return new Bytes(buffer.slice(checked(offset, length), (int) length).order(order()));
  }

  Bytes from(long offset) {
    return slice(offset, Math.max(0, length() - offset));
  }

  int u8(long offset) {
    return Byte.toUnsignedInt(buffer.get(checked(offset, 1)));
  }

  int u16(long offset) {
    return Short.toUnsignedInt(buffer.getShort(checked(offset, 2)));
  }

  long u32(long offset) {
    return Integer.toUnsignedLong(buffer.getInt(checked(offset, 4)));
  }

  long i64(long offset) {
    return buffer.getLong(checked(offset, 8));
  }

  /** Whether {@code signature}, a character a byte, stands at {@code offset}. */
  boolean has(long offset, String signature) {
    return offset + signature.length() <= length()
        && slice(offset, signature.length()).text().equals(signature);
  }

  String text() {
    return new String(toArray(), ISO_8859_1);
  }

  byte[] toArray() {
    byte[] bytes = new byte[length()];
    buffer.get(0, bytes);
    return bytes;
  }

  InputStream stream() {
    ByteBuffer rest = buffer();
    return new InputStream() {
      @Override
      public int read() {
        return rest.hasRemaining() ? Byte.toUnsignedInt(rest.get()) : -1;
      }

      @Override
      public int read(byte[] target, int offset, int length) {
        int count = Math.min(length, rest.remaining());
        rest.get(target, offset, count);
        return count == 0 && length > 0 ? -1 : count;
      }

      @Override
      public int available() {
        return rest.remaining();
      }
    };
  }

  private int checked(long offset, long length) {
    if (offset < 0 || length < 0) {
      throw FormatException.damaged("it gives an impossible offset or length");
    }
    if (length > length() - offset) {
      String missing = Long.toUnsignedString(offset + length - length());
      throw FormatException.cutOff("it ends " + missing + " or more bytes too soon");
    }
    return (int) offset;
  }
}
