package bell8.host.image.format;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * Decodes lossless JPEG (ITU-T T.81, annex H): each sample is a Huffman-coded difference from a
 * prediction. The JDK has no such decoder, and TwelveMonkeys' refuses some precisions and predicts
 * wrongly after a restart.
 */
final class LosslessJpeg {
  private static final int START_OF_IMAGE = 0xFFD8;
  private static final int LOSSLESS_FRAME = 0xFFC3;
  private static final int HUFFMAN_TABLES = 0xFFC4;
  private static final int RESTART_INTERVAL = 0xFFDD;
  private static final int START_OF_SCAN = 0xFFDA;
  private static final int FILL = 0xFFFF;

  private final int width;
  private final int height;
  private final int channels;
  private final Map<Integer, JpegCode> codes = new HashMap<>();
  private int precision;
  private int rowsPerRestart;

  LosslessJpeg(int width, int height, int channels) {
    this.width = width;
    this.height = height;
    this.channels = channels;
    rowsPerRestart = height;
  }

  /** Returns the samples as 16-bit words, a pixel's together. */
  Bytes decode(Bytes jpeg) {
    if (jpeg.u16(0) != START_OF_IMAGE) {
      throw FormatException.damaged("a frame does not begin as JPEG does");
    }
    long position = 2;
    while (true) {
      int marker = jpeg.u16(position);
      if (marker == FILL) {
        position++;
        continue;
      }
      Bytes segment = jpeg.slice(position + 4, jpeg.u16(position + 2) - 2L);
      position += 4L + segment.length();
      switch (marker) {
        case LOSSLESS_FRAME -> readFrame(segment);
        case HUFFMAN_TABLES -> JpegCode.readAll(segment, codes);
        case RESTART_INTERVAL -> readRestartInterval(segment);
        case START_OF_SCAN -> {
          return readScan(segment, new JpegBits(jpeg.from(position).buffer()));
        }
        default -> {} // Comments and the like.
      }
    }
  }

  private void readFrame(Bytes frame) {
    precision = frame.u8(0);
    if (frame.u16(1) != height || frame.u16(3) != width || frame.u8(5) != channels) {
      throw FormatException.damaged("a JPEG frame is not of the size that the header gives");
    }
  }

  private void readRestartInterval(Bytes segment) {
    int pixels = segment.u16(0);
    if (pixels % width != 0) {
      throw FormatException.damaged("its JPEG data restarts in the middle of a row");
    }
    rowsPerRestart = pixels == 0 ? height : pixels / width;
  }

  private Bytes readScan(Bytes header, JpegBits bits) {
    if (header.u8(0) != channels) {
      throw new FormatException("JPEG with a scan for each colour cannot be read; decompress it");
    }
    int predictor = header.u8(1 + 2L * channels);
    int droppedBits = header.u8(3 + 2L * channels) & 0xF;
    if (precision <= droppedBits || precision > 16 || predictor < 1 || predictor > 7) {
      throw FormatException.damaged("it claims lossless JPEG, but a frame is something else");
    }
    JpegCode[] channelCodes = new JpegCode[channels];
    for (int c = 0; c < channels; c++) {
      JpegCode code = codes.get(header.u8(2 + 2L * c) >> 4);
      if (code == null) {
        throw FormatException.damaged("a JPEG frame lacks its Huffman table");
      }
      channelCodes[c] = code;
    }
    char[] samples = readSamples(bits, channelCodes, predictor, 1 << (precision - droppedBits - 1));
    ByteBuffer bytes = ByteBuffer.allocate(samples.length * Character.BYTES);
    CharBuffer words = bytes.asCharBuffer();
    for (char sample : samples) {
      words.put((char) (sample << droppedBits));
    }
    return new Bytes(bytes);
  }

  private char[] readSamples(JpegBits bits, JpegCode[] channelCodes, int predictor, int midGrey) {
    int rowLength = width * channels;
    char[] samples = new char[rowLength * height];
    for (int y = 0, i = 0; y < height; y++) {
      boolean hasRowAbove = y % rowsPerRestart != 0;
      if (y > 0 && !hasRowAbove) {
        bits.restart();
      }
      for (int x = 0; x < width; x++) {
        for (JpegCode code : channelCodes) {
          int left = i - channels;
          int above = i - rowLength;
          int prediction;
          if (x == 0) {
            prediction = hasRowAbove ? samples[above] : midGrey;
          } else if (hasRowAbove) {
            prediction =
                predict(predictor, samples[left], samples[above], samples[above - channels]);
          } else {
            prediction = samples[left];
          }
          samples[i++] = (char) (prediction + code.readDifference(bits));
        }
      }
    }
    return samples;
  }

  private static int predict(int predictor, int left, int above, int aboveLeft) {
    return switch (predictor) {
      case 1 -> left;
      case 2 -> above;
      case 3 -> aboveLeft;
      case 4 -> left + above - aboveLeft;
      case 5 -> left + ((above - aboveLeft) >> 1);
      case 6 -> above + ((left - aboveLeft) >> 1);
      default -> (left + above) >> 1;
    };
  }
}
