package bell8.host.image.format;

import java.util.Map;

/** One of a lossless JPEG's Huffman codes. Each word says how many bits the difference takes. */
final class JpegCode {
  private static final int LONGEST_WORD = 16;

  /** How many words there are of each length, from 1 bit up. */
  private final byte[] wordCounts;

  /** What each word means, shortest first. */
  private final byte[] meanings;

  private JpegCode(Bytes table) {
    wordCounts = table.slice(0, LONGEST_WORD).toArray();
    int words = 0;
    for (byte count : wordCounts) {
      words += Byte.toUnsignedInt(count);
    }
    meanings = table.slice(LONGEST_WORD, words).toArray();
  }

  /** Files each of a segment's codes under its number. */
  static void readAll(Bytes segment, Map<Integer, JpegCode> codes) {
    for (long position = 0; position < segment.length(); ) {
      JpegCode code = new JpegCode(segment.from(position + 1));
      codes.put(segment.u8(position), code);
      position += 1L + LONGEST_WORD + code.meanings.length;
    }
  }

  int readDifference(JpegBits bits) {
    int size = readWord(bits);
    if (size > Short.SIZE) {
      throw FormatException.damaged("its JPEG data holds a difference of " + size + " bits");
    }
    if (size == Short.SIZE) {
      return 1 << (Short.SIZE - 1); // The only difference of this size, so no bits follow.
    }
    int value = bits.read(size);
    boolean negative = value < (1 << size) / 2;
    return negative ? value - (1 << size) + 1 : value;
  }

  /** The words of one length are consecutive numbers, which follow on from the shorter words. */
  private int readWord(JpegBits bits) {
    int rank = 0;
    int shorterWords = 0;
    for (byte wordCount : wordCounts) {
      int count = Byte.toUnsignedInt(wordCount);
      rank = 2 * rank + bits.read(1);
      if (rank < count) {
        return Byte.toUnsignedInt(meanings[shorterWords + rank]);
      }
      rank -= count;
      shorterWords += count;
    }
    throw FormatException.damaged("its JPEG data holds a word that is not in its Huffman table");
  }
}
