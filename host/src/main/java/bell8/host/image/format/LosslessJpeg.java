package bell8.host.image.format;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes a lossless JPEG frame. */
final class LosslessJpeg {
  private LosslessJpeg() {}

  static Bytes decode(Bytes frame, int width, int height, int channels) {
    ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
    try {
      reader.setInput(new MemoryCacheImageInputStream(frame.stream()));
      Raster raster = reader.readRaster(0, null);
      ByteBuffer out = ByteBuffer.allocate(width * height * channels * 2);
      for (int sample : raster.getPixels(0, 0, width, height, (int[]) null)) {
        out.putShort((short) sample);
      }
      return Bytes.of(out.array());
    } catch (IOException | RuntimeException e) {
      throw FormatException.damaged("its JPEG data cannot be decoded: " + e, e);
    }
  }
}
