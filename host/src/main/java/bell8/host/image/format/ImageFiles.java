package bell8.host.image.format;

import bell8.host.image.Grid;
import bell8.host.image.Image;
import bell8.host.io.BadInputException;
import bell8.host.io.FileErrors;
import bell8.host.io.InputFile;
import bell8.host.io.OutputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads PGM, PNG, TIFF, DICOM, NIfTI and tables of numbers, known by their content, and writes all
 * but DICOM, chosen by the file's name. Every refusal is a {@link BadInputException}.
 */
public final class ImageFiles {
  /** The most samples that a file may hold: 8192x8192, or 512x512x256. */
  public static final int PIXEL_LIMIT = 1 << 26;

  private static final int FILE_LIMIT = 2000 << 20;

  /** The kind of number in a result. Each kind includes those before it. */
  public enum Values {
    /** Whole numbers, 0..65535. */
    COUNTS,
    /** Whole numbers that may be negative. */
    SIGNED,
    /** Any finite numbers. */
    FRACTIONAL
  }

  private ImageFiles() {}

  /** Reads a file, without a word about what was passed over. */
  public static Image read(Path file) {
    return read(file, note -> {});
  }

  /** Reads a file, and gives {@code notes} a line for whatever was passed over or is in doubt. */
  public static Image read(Path file, Consumer<String> notes) {
    return read(file.toString(), contents(file), notes);
  }

  /** Reads a file that is already in memory, without a word about what was passed over. */
  public static Image read(String name, byte[] bytes) {
    return read(name, bytes, note -> {});
  }

  /** Reads a file that is already in memory, such as an upload. */
  public static Image read(String name, byte[] bytes, Consumer<String> notes) {
    return read(name, Bytes.of(bytes), notes);
  }

  /** Refuses, before any work is done, a name whose format could not hold the result. */
  public static void checkCanHold(Path output, Grid shape, Values values) {
    String name = output.toString();
    OutputFormat.named(name).checkCanHold(name, shape, values);
  }

  public static void write(OutputFile file, Image image) {
    file.write(content(file.path().toString(), image));
  }

  /** Returns what {@link #write} would put in a file of this name. */
  public static byte[] encode(String name, Image image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      content(name, image).writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static OutputFile.Content content(String name, Image image) {
    OutputFormat format = OutputFormat.named(name);
    format.checkCanHold(name, image);
    checkFinite(name, image, "the result overflows; scale the input down");
    return stream -> format.write(image, stream);
  }

  private static Image read(String name, Bytes bytes, Consumer<String> notes) {
    try {
      Image image =
          InputFormat.of(name, bytes).read(bytes, note -> notes.accept(name + ": " + note));
      checkFinite(name, image, "replace it with a number");
      return image;
    } catch (FormatException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }

  private static void checkFinite(String name, Image image, String remedy) {
    double[] samples = image.samples();
    for (int i = 0; i < samples.length; i++) {
      if (!Double.isFinite(samples[i])) {
        throw new BadInputException(
            name + ": the value at " + image.place(i) + " is " + samples[i] + ": " + remedy);
      }
    }
  }

  /** A mapped file takes no heap, and its header can be refused without reading the rest. */
  private static Bytes contents(Path file) {
    try {
      if (Files.isRegularFile(file) && Files.size(file) > 0 && Files.size(file) <= FILE_LIMIT) {
        try (FileChannel channel = FileChannel.open(file)) {
          return new Bytes(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
        }
      }
      return Bytes.of(InputFile.read(file, FILE_LIMIT));
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }
}
