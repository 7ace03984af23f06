package bell8.host.image.format;

import bell8.host.image.Image;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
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
  private static final Set<String> ESSENTIAL_CHUNKS = Set.of("IHDR", "PLTE", "IDAT", "IEND");

  /** Selects zlib's level 1: harder work gains little on noisy counts. */
  private static final float QUICK_COMPRESSION = 0.85f;

  private Png() {}

  static Image read(Bytes file) {
    long width = file.u32(16);
    long height = file.u32(20);
    int count = Pixels.count(width, height, 1);
    byte[] essentials = essentialChunks(file);
    Compression.DEFLATE.checkCouldFill(essentials.length, count / Byte.SIZE);
    Raster raster = decode(essentials);
    Pixels pixels = new Pixels(width, height, 1);
    int bands = raster.getNumBands();
    int[] row = new int[raster.getWidth() * bands];
    for (int y = 0, index = 0; y < height; y++) {
      raster.getPixels(0, y, raster.getWidth(), 1, row);
      for (int i = 0; i < row.length; i += bands, index++) {
        if (bands < 3) {
          pixels.put(index, row[i]);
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
  private static byte[] essentialChunks(Bytes file) {
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    kept.writeBytes(file.slice(0, SIGNATURE_BYTES).toArray());
    String type = "";
    for (long position = SIGNATURE_BYTES; !type.equals("IEND"); ) {
      // Length, type, data, and a checksum of the type and the data.
      Bytes chunk = file.slice(position, 4 + 4 + file.u32(position) + 4);
      type = chunk.slice(4, 4).text();
      if (position == SIGNATURE_BYTES && !type.equals("IHDR")) {
        throw FormatException.damaged("it does not open with a PNG header");
      }
      if (ESSENTIAL_CHUNKS.contains(type)) {
        CRC32 checksum = new CRC32();
        checksum.update(chunk.slice(4, chunk.length() - 8).buffer());
        if (checksum.getValue() != chunk.u32(chunk.length() - 4)) {
          throw FormatException.damaged("the checksum of the chunk at byte " + position + " fails");
        }
        kept.writeBytes(chunk.toArray());
      }
      position += chunk.length();
    }
    return kept.toByteArray();
  }

  private static Raster decode(byte[] png) {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(png))) {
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
