package bell8.host.image.format;

import bell8.host.image.Image;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** PNG through ImageIO's rasters, which hold the stored numbers with no gamma or palette. */
final class Png {
  private static final int SIGNATURE_BYTES = 8;
  private static final int WIDTH = 16;
  private static final int HEIGHT = 20;
  private static final int BIT_DEPTH = 24;
  private static final int COLOUR_TYPE = 25;
  private static final int INDEXED = 3;
  private static final int FULL_PALETTE = 256;
  private static final Set<String> ESSENTIAL_CHUNKS = Set.of("IHDR", "PLTE", "IDAT", "IEND");

  /** Selects zlib's level 1: harder work gains little on noisy counts. */
  private static final float QUICK_COMPRESSION = 0.85f;

  private Png() {}

  static Image read(Bytes file) {
    long width = file.u32(WIDTH);
    long height = file.u32(HEIGHT);
    int count = Pixels.count(width, height, 1);
    List<Bytes> chunks = essentialChunks(file);
    Compression.DEFLATE.checkCouldFill(
        file.length(), (long) count * file.u8(BIT_DEPTH) / Byte.SIZE);
    Raster raster = decode(file.slice(0, SIGNATURE_BYTES), chunks);
    int[] greys = packedGreys(file, chunks);
    Pixels pixels = new Pixels(width, height, 1);
    int bands = raster.getNumBands();
    int[] row = new int[raster.getWidth() * bands];
    for (int y = 0, index = 0; y < height; y++) {
      raster.getPixels(0, y, raster.getWidth(), 1, row);
      for (int i = 0; i < row.length; i += bands, index++) {
        if (bands < 3) {
          pixels.put(index, row[i] < greys.length ? greys[row[i]] : row[i]);
        } else {
          pixels.put(index, row[i], row[i + 1], row[i + 2]);
        }
      }
    }
    return pixels.toImage();
  }

  static void write(Image image, OutputStream stream) throws IOException {
    int type =
        image.maximum() > 0xFF ? BufferedImage.TYPE_USHORT_GRAY : BufferedImage.TYPE_BYTE_GRAY;
    BufferedImage picture = new BufferedImage(image.width(), image.height(), type);
    for (int i = 0; i < image.size(); i++) {
      picture.getRaster().getDataBuffer().setElem(i, (int) image.samples()[i]);
    }
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(QUICK_COMPRESSION);
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(stream)) {
      writer.setOutput(output);
      writer.write(null, new IIOImage(picture, null, null), settings);
    } finally {
      writer.dispose();
    }
  }

  /** ImageIO tests no checksum and misses a lost ending, so each chunk is looked at here first. */
  private static List<Bytes> essentialChunks(Bytes file) {
    List<Bytes> kept = new ArrayList<>();
    String type = "";
    for (long position = SIGNATURE_BYTES; !type.equals("IEND"); ) {
      // Length, type, data, and a checksum of the type and the data.
      Bytes chunk = file.slice(position, 4 + 4 + file.u32(position) + 4);
      type = chunk.slice(4, 4).text();
      if (position == SIGNATURE_BYTES && !type.equals("IHDR")) {
        throw FormatException.damaged("it does not open with a PNG header");
      }
      if (type.equals("acTL") && chunk.u32(8) > 1) {
        throw new FormatException("this is an animated PNG; save its frames as a TIFF stack");
      }
      if (ESSENTIAL_CHUNKS.contains(type)) {
        CRC32 checksum = new CRC32();
        checksum.update(chunk.slice(4, chunk.length() - 8).buffer());
        if (checksum.getValue() != chunk.u32(chunk.length() - 4)) {
          throw FormatException.damaged("the checksum of the chunk at byte " + position + " fails");
        }
        kept.add(chunk);
      }
      position += chunk.length();
    }
    return kept;
  }

  /**
   * A short palette of greys in no order is no way to display counts. It is how pnmtopng and
   * ImageMagick pack an image that has few values, so its greys are the counts. Empty otherwise.
   */
  private static int[] packedGreys(Bytes file, List<Bytes> chunks) {
    Bytes chunk = chunks.get(1);
    int entries = (chunk.length() - 12) / 3;
    if (file.u8(COLOUR_TYPE) != INDEXED || !chunk.has(4, "PLTE") || entries >= FULL_PALETTE) {
      return new int[0];
    }
    int[] reds = IntStream.range(0, entries).map(i -> chunk.u8(8 + 3L * i)).toArray();
    boolean grey = IntStream.range(0, 3 * entries).allMatch(i -> chunk.u8(8L + i) == reds[i / 3]);
    boolean rises = IntStream.range(1, entries).anyMatch(i -> reds[i] > reds[i - 1]);
    boolean falls = IntStream.range(1, entries).anyMatch(i -> reds[i] < reds[i - 1]);
    boolean distinct = Arrays.stream(reds).distinct().count() == entries;
    return grey && distinct && rises && falls ? reds : new int[0];
  }

  private static Raster decode(Bytes signature, List<Bytes> chunks) {
    List<InputStream> parts = new ArrayList<>(List.of(signature.stream()));
    chunks.forEach(chunk -> parts.add(chunk.stream()));
    InputStream png = new SequenceInputStream(Collections.enumeration(parts));
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream input = new MemoryCacheImageInputStream(png)) {
      reader.setInput(input, /* seekForwardOnly= */ true, /* ignoreMetadata= */ true);
      return reader.read(0).getRaster();
    } catch (IOException | RuntimeException e) {
      if (e.getCause() instanceof OutOfMemoryError wrapped) {
        throw wrapped;
      }
      throw FormatException.damaged("its PNG data cannot be decoded", e);
    } finally {
      reader.dispose();
    }
  }
}
