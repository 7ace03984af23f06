package bell8.host.image.format;

import java.nio.ByteBuffer;

/** The bits of a JPEG scan. A byte of all ones is data if a zero follows, and else a marker. */
final class JpegBits {
  private static final int ESCAPE = 0xFF;
  private static final int FIRST_RESTART = 0xD0;
  private static final int RESTART_CYCLE = 8;

  private final ByteBuffer bytes;
  private int bits;
  private int bitCount;
  private int restarts;

  JpegBits(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  int read(int count) {
    for (; bitCount < count; bitCount += Byte.SIZE) {
      int next = nextByte();
      if (next == ESCAPE && nextByte() != 0) {
        throw endsTooSoon();
      }
      bits = bits << Byte.SIZE | next;
    }
    bitCount -= count;
    return (bits >>> bitCount) & ((1 << count) - 1);
  }

  /** Drops the rest of the byte, and passes the marker that must come next. */
  void restart() {
    bitCount = 0;
    int marker = nextByte();
    while (marker == ESCAPE) {
      marker = nextByte();
    }
    if (marker != FIRST_RESTART + restarts++ % RESTART_CYCLE) {
      throw FormatException.damaged("a restart marker is missing from its JPEG data");
    }
  }

  private int nextByte() {
    if (!bytes.hasRemaining()) {
      throw endsTooSoon();
    }
    return Byte.toUnsignedInt(bytes.get());
  }

  private static FormatException endsTooSoon() {
    return FormatException.cutOff("a JPEG frame ends before its last pixel");
  }
}
