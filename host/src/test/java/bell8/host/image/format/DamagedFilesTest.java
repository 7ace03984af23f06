package bell8.host.image.format;

import static bell8.host.image.format.Samples.noise;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.host.image.Image;
import bell8.host.io.BadInputException;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Base64;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every reader meets cut-off and seeded, randomly damaged files. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest {
  private static final int TRIALS = Integer.getInteger("bell8.trials", 1500);
  private static final long MOST_BYTES_ALLOCATED = 100 << 20;
  private static final byte[] TELLING_BYTES =
      Samples.join("\0\0\1\2\10\177\200\377\377 \n,;.\"#-e9");

  static Stream<Named<byte[]>> binaryFiles() {
    Image slice = noise(7, 6, 1, 0, 4095);
    Image volume = noise(5, 4, 2, -9, 4095);
    return Stream.of(
            Stream.of("a.pgm", "a.png").map(name -> Named.of(name, ImageFiles.encode(name, slice))),
            Stream.of("a.tif", "a.nii", "a.nii.gz")
                .map(name -> Named.of(name, ImageFiles.encode(name, volume))),
            Stream.of(5, 8, 32773).map(code -> Named.of("TIFF " + code, tiff(slice, code))),
            Stream.of(DicomSample.IMPLICIT, DicomSample.BIG, DicomSample.RLE, DicomSample.JPEG)
                .map(syntax -> Named.of("DICOM " + syntax, dicom(volume, syntax))))
        .flatMap(files -> files);
  }

  static Stream<Named<byte[]>> textFiles() {
    return Stream.of(
            "P2\n# scan\n3 2\n4095\n1 2 3\n40 500 4095\n",
            "title\na,b,c\n1.5,\"1,200\",-3e2\n4,5,6\n",
            "sep=;\n1,5;1.200;3\n4;5 000;6\n",
            "\377\3761\0\t\0002\0\n\0003\0\t\0004\0")
        .map(text -> Named.of("text", Samples.join(text)));
  }

  @ParameterizedTest
  @MethodSource("binaryFiles")
  void everyCutIsRefused(byte[] whole) {
    for (int length = 0; length < whole.length; length++) {
      Samples.assertRefused(Arrays.copyOf(whole, length));
    }
  }

  @ParameterizedTest
  @MethodSource({"binaryFiles", "textFiles"})
  void damageIsReadOrRefusedInLittleMemory(byte[] whole) {
    Samples.read(whole);
    Random random = new Random(whole.length);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] file = damaged(whole, random);
      long before = threads.getCurrentThreadAllocatedBytes();
      try {
        Samples.read(file);
      } catch (BadInputException refusal) {
        assertTrue(
            refusal.getMessage().matches("scan: \\P{Cc}+(\n\\P{Cc}+)?"), refusal::getMessage);
      } catch (RuntimeException failure) {
        throw new AssertionError(Base64.getEncoder().encodeToString(file), failure);
      }
      assertTrue(
          threads.getCurrentThreadAllocatedBytes() - before < MOST_BYTES_ALLOCATED,
          () -> Base64.getEncoder().encodeToString(file));
    }
  }

  private static byte[] damaged(byte[] whole, Random random) {
    byte[] file = whole.clone();
    for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
      int at = random.nextInt(file.length);
      int run = Math.min(1 + random.nextInt(8), file.length - at);
      byte telling = TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
      switch (random.nextInt(4)) {
        case 0 -> file[at] = (byte) random.nextInt();
        case 1 -> file[at] = telling;
        case 2 -> Arrays.fill(file, at, at + run, telling);
        default -> System.arraycopy(whole, random.nextInt(file.length - run + 1), file, at, run);
      }
    }
    return file;
  }

  private static byte[] tiff(Image image, int compression) {
    TiffSample tiff = new TiffSample(image, BIG_ENDIAN).with(TiffSample.COMPRESSION, compression);
    return switch (compression) {
      case 5 -> tiff.with(TiffSample.PREDICTOR, 2).file();
      case 8 -> tiff.tiled().file(8);
      default -> tiff.with(TiffSample.BITS, 12).file();
    };
  }

  private static byte[] dicom(Image image, String syntax) {
    DicomSample icon = new DicomSample(syntax, noise(2, 1, 1, 0, 9));
    return new DicomSample(syntax, image).predicting(4, 2).sequence(0x0088_0200, icon, true).file();
  }
}
