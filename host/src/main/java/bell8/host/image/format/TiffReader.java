package bell8.host.image.format;

import bell8.host.image.Geometry;
import bell8.host.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a TIFF's pages as the slices of a volume. Java 17's own reader will not do: it inverts
 * white-is-zero counts, and refuses BigTIFF and the predictor that most 16-bit files use.
 */
final class TiffReader {
  private static final int PHOTOMETRIC_RGB = 2;
  private static final int PHOTOMETRIC_PALETTE = 3;
  private static final int LARGEST_BLOCK = 1 << 30;

  private final TiffPage page;
  private final int width;
  private final int height;
  private final SampleType type;
  private final Compression compression;
  private final boolean planar;

  /** 1 for grey and 3 for colour. Any further samples, such as opacity, are passed over. */
  private final int channels;

  /** The samples that a pixel has in one block, which is a strip or a tile. */
  private final int blockSamples;

  private final int blockWidth;
  private final int blockHeight;

  private TiffReader(TiffPage page) {
    this.page = page;
    width = (int) page.number(TiffTag.WIDTH);
    height = (int) page.number(TiffTag.HEIGHT);
    compression = compression(page);
    type = sampleType(page);
    channels = channels(page);
    planar = page.number(TiffTag.PLANAR_CONFIGURATION, 1) == 2;
    long samples = page.number(TiffTag.SAMPLES_PER_PIXEL, 1);
    long across = page.number(TiffTag.TILE_WIDTH, width);
    long stripRows = page.number(TiffTag.ROWS_PER_STRIP, height);
    long down = Math.min(height, page.number(TiffTag.TILE_HEIGHT, stripRows));
    if (across < 1 || down < 1 || samples < channels) {
      throw FormatException.damaged("its strips or tiles have an impossible size");
    }
    if (samples > channels + 1) {
      throw unsupported(samples + " channels in a pixel");
    }
    if ((double) across * (double) (down * samples * type.bytes) > LARGEST_BLOCK) {
      throw unsupported("a strip or tile of more than 1 GiB");
    }
    blockSamples = planar ? 1 : (int) samples;
    blockWidth = (int) across;
    blockHeight = (int) down;
  }

  static Image read(Bytes file) {
    List<TiffPage> pages = TiffPage.all(file);
    TiffReader first = new TiffReader(pages.get(0));
    int count = Pixels.count(first.width, first.height, pages.size());
    List<TiffReader> slices = pages.stream().map(TiffReader::new).toList();
    if (slices.stream().anyMatch(s -> s.width != first.width || s.height != first.height)) {
      throw new FormatException("its pages differ in size, so they are no volume; split them up");
    }
    if (slices.stream().allMatch(slice -> slice.compression == first.compression)) {
      first.compression.checkCouldFill(file.length(), count);
    }
    Geometry geometry = geometry(first.page, pages.size());
    Pixels pixels = new Pixels(first.width, first.height, pages.size());
    for (int z = 0; z < slices.size(); z++) {
      slices.get(z).readInto(pixels, z * first.width * first.height);
    }
    return pixels.toImage().withGeometry(geometry);
  }

  private void readInto(Pixels pixels, int origin) {
    long blocksInPlane = blocksFor(width, blockWidth) * blocksFor(height, blockHeight);
    long block = 0;
    for (int y = 0; y < height; y += blockHeight) {
      int rows = Math.min(blockHeight, height - y);
      for (int x = 0; x < width; x += blockWidth, block++) {
        List<Channel> samples = new ArrayList<>();
        for (int plane = 0; samples.size() < channels; plane++) {
          Bytes plain = decode(block + plane * blocksInPlane, rows);
          samples.addAll(Channel.interleaved(plain, type, blockSamples));
        }
        int columns = Math.min(blockWidth, width - x);
        for (int row = 0; row < rows; row++) {
          int index = origin + (y + row) * width + x;
          pixels.put(index, samples.subList(0, channels), row * blockWidth, columns);
        }
      }
    }
  }

  private Bytes decode(long block, int rows) {
    int rowBytes = blockWidth * blockSamples * type.bytes;
    Bytes plain = compression.expand(page.block(block), rows * rowBytes);
    boolean mayPredict = compression == Compression.LZW || compression == Compression.DEFLATE;
    long predictor = mayPredict ? page.number(TiffTag.PREDICTOR, 1) : 1;
    TiffPredictor differences = new TiffPredictor(rowBytes, blockSamples, type.bytes);
    return switch ((int) predictor) {
      case 1 -> plain;
      case 2 -> differences.undoBySample(plain);
      case 3 -> differences.undoByByte(plain);
      default -> throw unsupported("predictor " + predictor);
    };
  }

  private static long blocksFor(long length, long blockLength) {
    return (length + blockLength - 1) / blockLength;
  }

  private static Compression compression(TiffPage page) {
    if (page.number(TiffTag.FILL_ORDER, 1) != 1) {
      throw unsupported("reversed bit order");
    }
    long code = page.number(TiffTag.COMPRESSION, 1);
    return switch ((int) code) {
      case 1 -> Compression.NONE;
      case 5 -> Compression.LZW;
      case 8, 32946 -> Compression.DEFLATE;
      case 32773 -> Compression.PACK_BITS;
      case 2, 3, 4 -> throw unsupported("fax compression");
      case 6, 7 -> throw unsupported("JPEG compression");
      case 50000 -> throw unsupported("Zstandard compression");
      default -> throw unsupported("compression " + code);
    };
  }

  private static SampleType sampleType(TiffPage page) {
    long format = page.number(TiffTag.SAMPLE_FORMAT, 1);
    long bits = page.number(TiffTag.BITS_PER_SAMPLE, 1);
    if (format < 1 || format > SampleType.Kind.values().length) {
      throw unsupported("sample format " + format);
    }
    return SampleType.of(SampleType.Kind.values()[(int) format - 1], bits)
        .orElseThrow(() -> unsupported(bits + "-bit samples"));
  }

  private static int channels(TiffPage page) {
    long photometric = page.number(TiffTag.PHOTOMETRIC, 1);
    if (photometric > PHOTOMETRIC_PALETTE) {
      throw unsupported("colour other than RGB (photometric interpretation " + photometric + ")");
    }
    return photometric == PHOTOMETRIC_RGB ? 3 : 1;
  }

  /** TIFF has no field for the distance between pages, so ImageJ's convention is followed. */
  private static Geometry geometry(TiffPage page, int depth) {
    String description = page.text(TiffTag.DESCRIPTION);
    if (!description.startsWith("ImageJ=")) {
      return Geometry.PLAIN;
    }
    if (setting(description, "images") > depth) {
      throw unsupported("more ImageJ images than pages");
    }
    if (Stream.of("channels", "slices", "frames").filter(a -> setting(description, a) > 1).count()
        > 1) {
      throw new FormatException("this is an ImageJ hyperstack; save one channel and time point");
    }
    return Geometry.spaced(
        1 / page.ratio(TiffTag.X_RESOLUTION),
        1 / page.ratio(TiffTag.Y_RESOLUTION),
        setting(description, "spacing"));
  }

  private static double setting(String description, String name) {
    Matcher line =
        Pattern.compile("\n" + name + "=(\\d+(\\.\\d+)?([eE]-?\\d+)?)").matcher(description);
    return line.find() ? Double.parseDouble(line.group(1)) : 1;
  }

  private static FormatException unsupported(String what) {
    return new FormatException(
        "TIFF with " + what + " cannot be read; save it as uncompressed 8- or 16-bit grey");
  }
}
