package bell8.host.image.format;

import static bell8.host.image.format.Samples.binary;
import static bell8.host.image.format.Samples.join;
import static bell8.host.image.format.Samples.word;

import bell8.host.image.Image;
import java.io.ByteArrayOutputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Builds a one-page TIFF, laid out as its fields say. */
final class TiffSample {
  static final int BITS = 258;
  static final int COMPRESSION = 259;
  static final int PHOTOMETRIC = 262;
  static final int STRIP_ROWS = 278;
  static final int PREDICTOR = 317;
  static final int TILE_WIDTH = 322;
  static final int TILE_HEIGHT = 323;

  private final Image image;
  private final ByteOrder order;
  private final Map<Integer, double[]> fields = new TreeMap<>();

  TiffSample(Image image, ByteOrder order) {
    this.image = image;
    this.order = order;
    with(256, image.width()).with(257, image.height()).with(BITS, 16).with(STRIP_ROWS, 5);
    with(COMPRESSION, 1).with(PHOTOMETRIC, 1).with(PREDICTOR, 1);
  }

  TiffSample with(int tag, double... values) {
    fields.put(tag, values);
    return this;
  }

  TiffSample tiled() {
    return with(TILE_WIDTH, 16).with(TILE_HEIGHT, 16);
  }

  byte[] file() {
    return file(4);
  }

  /** Offsets are of {@code size} bytes: 4, or 8 for BigTIFF. */
  byte[] file(int size) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    List<byte[]> blocks = blocks();
    double[] offsets = new double[blocks.size()];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = 2 * size + body.size();
      body.writeBytes(blocks.get(i));
    }
    boolean tiled = fields.containsKey(TILE_WIDTH);
    with(tiled ? 324 : 273, offsets);
    with(tiled ? 325 : 279, blocks.stream().mapToDouble(block -> block.length).toArray());
    byte[] directory = word(fields.size(), size == 4 ? 2 : 8, order);
    for (Map.Entry<Integer, double[]> field : fields.entrySet()) {
      byte[] values = Samples.words(field.getValue(), 4, order);
      byte[] held =
          values.length <= size
              ? Arrays.copyOf(values, size)
              : word(2L * size + body.size(), size, order);
      byte[] count = word(values.length / 4, size, order);
      directory = join(directory, word(field.getKey(), 2, order), word(4, 2, order), count, held);
      body.writeBytes(values);
    }
    return join(
        order == ByteOrder.BIG_ENDIAN ? "MM" : "II",
        Samples.words(size == 4 ? new double[] {42} : new double[] {43, 8, 0}, 2, order),
        word(2L * size + body.size(), size, order),
        body.toByteArray(),
        directory,
        new byte[size]);
  }

  private List<byte[]> blocks() {
    boolean tiled = fields.containsKey(TILE_WIDTH);
    int across = tiled ? field(TILE_WIDTH) : image.width();
    int down = field(tiled ? TILE_HEIGHT : STRIP_ROWS);
    List<byte[]> blocks = new ArrayList<>();
    for (int top = 0; top < image.height(); top += down) {
      for (int left = 0; left < image.width(); left += across) {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        for (int y = top; y < top + down && (tiled || y < image.height()); y++) {
          plain.writeBytes(row(left, y, across));
        }
        blocks.add(compress(plain.toByteArray()));
      }
    }
    return blocks;
  }

  private byte[] row(int left, int y, int length) {
    double[] row = new double[length];
    for (int x = 0; x < length && left + x < image.width() && y < image.height(); x++) {
      boolean predicted = field(PREDICTOR) == 2 && x > 0;
      row[x] = image.at(left + x, y) - (predicted ? image.at(left + x - 1, y) : 0);
    }
    int bits = field(BITS);
    if (bits % 8 == 0) {
      return Samples.words(row, bits / 8, order);
    }
    StringBuilder digits = new StringBuilder();
    Arrays.stream(row).forEach(sample -> digits.append(binary((int) sample, bits)));
    return Samples.fromBinary(digits);
  }

  private byte[] compress(byte[] plain) {
    return switch (field(COMPRESSION)) {
      case 5 -> lzw(plain);
      case 8 -> Samples.deflate(plain);
      case 32773 -> Samples.packBits(plain);
      default -> plain;
    };
  }

  private static byte[] lzw(byte[] plain) {
    Map<Integer, Integer> phrases = new HashMap<>();
    StringBuilder digits = new StringBuilder(binary(256, 9));
    int code = plain[0] & 0xFF;
    for (int i = 1; i < plain.length; i++) {
      int longer = code << 8 | plain[i] & 0xFF;
      if (phrases.containsKey(longer)) {
        code = phrases.get(longer);
        continue;
      }
      digits.append(binary(code, Integer.toBinaryString(258 + phrases.size()).length()));
      phrases.put(longer, 258 + phrases.size());
      code = plain[i] & 0xFF;
      if (258 + phrases.size() == 4094) {
        digits.append(binary(256, 12));
        phrases.clear();
      }
    }
    digits.append(binary(code, Integer.toBinaryString(258 + phrases.size()).length()));
    digits.append(binary(257, Integer.toBinaryString(259 + phrases.size()).length()));
    return Samples.fromBinary(digits);
  }

  private int field(int tag) {
    return (int) fields.get(tag)[0];
  }
}
