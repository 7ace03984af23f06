package bell8.host.image.format;

import static bell8.host.image.format.Samples.binary;
import static bell8.host.image.format.Samples.join;
import static bell8.host.image.format.Samples.word;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import bell8.host.image.Image;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Builds a DICOM file of 16-bit words. */
final class DicomSample {
  static final String IMPLICIT = "1.2.840.10008.1.2";
  static final String EXPLICIT = IMPLICIT + ".1";
  static final String BIG = IMPLICIT + ".2";
  static final String RLE = IMPLICIT + ".5";
  static final String JPEG = IMPLICIT + ".4.57";
  static final String JPEG_FIRST_ORDER = IMPLICIT + ".4.70";

  private static final int ITEM = 0xFFFE_E000;
  private static final int UNDEFINED = -1;

  private final String syntax;
  private final Image image;
  private final ByteOrder order;
  private final Map<Integer, byte[]> elements = new TreeMap<>();
  private int predictor = 1;
  private int rowsPerRestart;

  DicomSample(String syntax, Image image) {
    this.syntax = syntax;
    this.image = image;
    order = syntax.equals(BIG) ? BIG_ENDIAN : LITTLE_ENDIAN;
    text(0x0008_0016, "UI", "1.2.840.10008.5.1.4.1.1.20");
    text(0x0028_0004, "CS", "MONOCHROME2");
    text(0x0028_0008, "IS", "" + image.depth());
    number(0x0028_0010, image.height()).number(0x0028_0011, image.width());
    number(0x0028_0100, 16).number(0x0028_0103, image.minimum() < 0 ? 1 : 0);
  }

  DicomSample number(int tag, int value) {
    return put(tag, "US", word(value, 2, order));
  }

  DicomSample text(int tag, String vr, String value) {
    return put(tag, vr, even(join(value)));
  }

  /** Adds a sequence whose one item is all of another file's data set. */
  DicomSample sequence(int tag, DicomSample item, boolean delimited) {
    byte[] inner = item.dataSet();
    if (!delimited) {
      return put(tag, "SQ", item(inner));
    }
    byte[] ends = join(heading(0xFFFE_E00D, "", 0), heading(0xFFFE_E0DD, "", 0));
    elements.put(
        tag, join(heading(tag, "SQ", UNDEFINED), heading(ITEM, "", UNDEFINED), inner, ends));
    return this;
  }

  DicomSample predicting(int selection, int restartRows) {
    predictor = selection;
    rowsPerRestart = restartRows;
    return this;
  }

  byte[] file() {
    byte[] uid = even(join(syntax));
    return join(new byte[128], "DICM\2\0\20\0UI", uid.length, 0, uid, dataSet());
  }

  /** The elements alone, as older scanners write them. */
  byte[] dataSet() {
    return join(join(elements.values().toArray()), pixelData());
  }

  private byte[] pixelData() {
    if (!syntax.equals(RLE) && !syntax.startsWith(IMPLICIT + ".4")) {
      return join(
          heading(0x7FE0_0010, "OW", 2 * image.size()), Samples.words(image.samples(), 2, order));
    }
    byte[] items = item(new byte[0]);
    for (int z = 0; z < image.depth(); z++) {
      if (syntax.equals(RLE)) {
        items = join(items, item(runLengths(image.slice(z))));
      } else {
        byte[] jpeg = even(jpeg(image.slice(z)));
        int half = jpeg.length / 4 * 2;
        byte[] rest = Arrays.copyOfRange(jpeg, half, jpeg.length);
        items = join(items, item(Arrays.copyOf(jpeg, half)), item(rest));
      }
    }
    return join(heading(0x7FE0_0010, "OB", UNDEFINED), items, heading(0xFFFE_E0DD, "", 0));
  }

  private static byte[] runLengths(Image frame) {
    double[] highBytes = Arrays.stream(frame.samples()).map(v -> (int) v >> 8).toArray();
    byte[] high = even(Samples.packBits(Samples.words(highBytes, 1, BIG_ENDIAN)));
    byte[] low = even(Samples.packBits(Samples.words(frame.samples(), 1, BIG_ENDIAN)));
    ByteBuffer table = ByteBuffer.allocate(64).order(LITTLE_ENDIAN);
    return join(table.putInt(2).putInt(64).putInt(64 + high.length).array(), high, low);
  }

  /** The Huffman code gives each of the 17 sizes of difference its own number, in five bits. */
  private byte[] jpeg(Image frame) {
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    byte[] size = join(word(frame.height(), 2, BIG_ENDIAN), word(frame.width(), 2, BIG_ENDIAN));
    jpeg.writeBytes(join("\377\330\377\303", 0, 11, 16, size, 1, 1, 0x11, 0));
    jpeg.writeBytes(join("\377\304", 0, 36, 0, new byte[4], 17, new byte[11]));
    jpeg.writeBytes(join(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16));
    jpeg.writeBytes(join("\377\335", 0, 4, word(rowsPerRestart * frame.width(), 2, BIG_ENDIAN)));
    jpeg.writeBytes(join("\377\332", 0, 8, 1, 1, 0, predictor, 0, 0));
    int rows = rowsPerRestart == 0 ? frame.height() : rowsPerRestart;
    for (int top = 0; top < frame.height(); top += rows) {
      int bottom = Math.min(frame.height(), top + rows);
      for (byte coded : Samples.fromBinary(differences(frame, top, bottom))) {
        jpeg.writeBytes(coded == -1 ? join(0xFF, 0) : join((int) coded));
      }
      jpeg.writeBytes(join(0xFF, bottom == frame.height() ? 0xD9 : 0xD0 + top / rows % 8));
    }
    return jpeg.toByteArray();
  }

  private String differences(Image frame, int top, int bottom) {
    StringBuilder bits = new StringBuilder();
    for (int y = top; y < bottom; y++) {
      for (int x = 0; x < frame.width(); x++) {
        int a = x > 0 ? (char) (int) frame.at(x - 1, y) : 0x8000;
        int b = y > top ? (char) (int) frame.at(x, y - 1) : 0;
        int c = x > 0 && y > top ? (char) (int) frame.at(x - 1, y - 1) : 0;
        int[] guesses = {a, b, c, a + b - c, a + (b - c >> 1), b + (a - c >> 1), (a + b) / 2};
        int guess = y == top ? a : x == 0 ? b : guesses[predictor - 1];
        int difference = (short) ((int) frame.at(x, y) - guess);
        int size = Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(difference));
        bits.append(binary(size, 5));
        bits.append(binary(difference < 0 ? difference - 1 : difference, size % 16));
      }
    }
    return bits.toString();
  }

  private DicomSample put(int tag, String vr, byte[] value) {
    elements.put(tag, join(heading(tag, vr, value.length), value));
    return this;
  }

  private byte[] item(byte[] value) {
    return join(heading(ITEM, "", value.length), value);
  }

  private byte[] heading(int tag, String vr, int length) {
    byte[] name = join(word(tag >>> 16, 2, order), word(tag, 2, order));
    if (vr.isEmpty() || syntax.equals(IMPLICIT)) {
      return join(name, word(length, 4, order));
    }
    return vr.matches("SQ|OB|OW")
        ? join(name, vr, 0, 0, word(length, 4, order))
        : join(name, vr, word(length, 2, order));
  }

  private static byte[] even(byte[] value) {
    return Arrays.copyOf(value, value.length + value.length % 2);
  }
}
