package bell8.host.image.format;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The lossless codings of a run of bytes that TIFF and DICOM use. */
enum Compression {
  NONE(1),
  PACK_BITS(64),
  DEFLATE(1032),
  LZW(4096);

  final int greatestRatio;

  Compression(int greatestRatio) {
    this.greatestRatio = greatestRatio;
  }

  /** Refuses, before room is made for them, more bytes than the coded ones could stand for. */
  void checkCouldFill(long codedLength, long length) {
    if (length > codedLength * greatestRatio) {
      throw FormatException.cutOff("it holds too little data for the size in its header");
    }
  }

  /** Returns the first {@code length} bytes that {@code coded} stands for. */
  Bytes expand(Bytes coded, int length) {
    checkCouldFill(coded.length(), length);
    if (this == NONE) {
      return coded.slice(0, length);
    }
    byte[] plain = new byte[length];
    int filled =
        switch (this) {
          case PACK_BITS -> unpackBits(coded.buffer(), plain);
          case DEFLATE -> inflate(coded.buffer(), plain);
          default -> Lzw.expand(coded.buffer(), plain);
        };
    if (filled < length) {
      throw FormatException.damaged("its compressed pixels end too soon");
    }
    return Bytes.of(plain).inOrder(coded.order());
  }

  /** A byte n of 0..127 copies the next n + 1 bytes; -127..-1 repeats the next 1 - n times. */
  private static int unpackBits(ByteBuffer coded, byte[] plain) {
    int filled = 0;
    while (filled < plain.length && coded.remaining() >= 2) {
      int n = coded.get();
      int room = plain.length - filled;
      if (n >= 0) {
        int count = Math.min(n + 1, Math.min(room, coded.remaining()));
        coded.get(plain, filled, count);
        filled += count;
      } else if (n != Byte.MIN_VALUE) {
        int count = Math.min(1 - n, room);
        Arrays.fill(plain, filled, filled + count, coded.get());
        filled += count;
      }
    }
    return filled;
  }

  private static int inflate(ByteBuffer coded, byte[] plain) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(coded);
      return inflater.inflate(plain);
    } catch (DataFormatException e) {
      throw FormatException.damaged("its deflated pixels cannot be decoded", e);
    } finally {
      inflater.end();
    }
  }
}
