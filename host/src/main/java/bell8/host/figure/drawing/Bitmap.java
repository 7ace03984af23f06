package bell8.host.figure.drawing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Coloured pixels, row by row. A new bitmap is transparent. */
public final class Bitmap {
  private static final byte[] PNG_SIGNATURE = {-119, 'P', 'N', 'G', '\r', '\n', 26, '\n'};
  private static final byte[] EIGHT_BIT_RGBA = {8, 6, 0, 0, 0};
  private static final int OPAQUE = 0xFF000000;

  final int width;
  final int height;
  final int[] argb;

  public Bitmap(int width, int height) {
    this.width = width;
    this.height = height;
    this.argb = new int[width * height];
  }

  public void set(int x, int y, int colour) {
    argb[y * width + x] = OPAQUE | colour;
  }

  /** Whether each pixel covers at least one pixel of the screen when stretched over a box. */
  boolean isEnlargedIn(Box box) {
    return width <= box.width() && height <= box.height();
  }

  /** Encodes it here because ImageIO would start AWT, which a page has no other need of. */
  byte[] png() {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(PNG_SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height).put(EIGHT_BIT_RGBA);
    writeChunk(file, "IHDR", header.array());
    writeChunk(file, "IDAT", compressedRows());
    writeChunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private byte[] compressedRows() {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (DeflaterOutputStream deflater = new DeflaterOutputStream(compressed)) {
      ByteBuffer row = ByteBuffer.allocate(1 + 4 * width);
      for (int y = 0; y < height; y++) {
        row.clear().put((byte) 0); // No filter.
        for (int x = 0; x < width; x++) {
          row.putInt(Integer.rotateLeft(argb[y * width + x], 8));
        }
        deflater.write(row.array());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return compressed.toByteArray();
  }

  private static void writeChunk(ByteArrayOutputStream file, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(type.getBytes(US_ASCII)).put(data);
    CRC32 check = new CRC32();
    check.update(chunk.array(), 4, 4 + data.length);
    file.writeBytes(chunk.putInt((int) check.getValue()).array());
  }
}
