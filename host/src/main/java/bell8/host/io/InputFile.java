package bell8.host.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.input.BoundedInputStream;

/** Reads a user's file, up to a stated size. */
public final class InputFile {
  /** The most that a source, a tape or a FOCAL program may hold. */
  public static final int PROGRAM_LIMIT = 16 << 20;

  private InputFile() {}

  /** Returns the bytes of a file, or of a pipe, refusing one of more than {@code limit} bytes. */
  public static byte[] read(Path file, int limit) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": this is a folder; name a file");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      if (Files.size(file) > limit) {
        throw tooLarge(file, limit);
      }
      byte[] bytes =
          BoundedInputStream.builder()
              .setInputStream(stream)
              .setMaxCount(limit + 1L)
              .get()
              .readAllBytes();
      if (bytes.length > limit) {
        throw tooLarge(file, limit);
      }
      return bytes;
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  private static BadInputException tooLarge(Path file, int limit) {
    return new BadInputException(file + ": larger than the limit of " + (limit >> 20) + " MiB");
  }
}
