package bell8.host.io;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;

/** A file that is checked before the work starts, and then written whole or not at all. */
public final class OutputFile {
  /** Writes a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  private final Path path;

  private OutputFile(Path path) {
    this.path = path;
  }

  /**
   * Refuses a place that cannot be written, or that is one of the command's other files.
   *
   * @param others the command's inputs and other outputs; null stands for an option not given
   */
  public static OutputFile at(Path path, @Nullable Path... others) {
    if (Files.isDirectory(path)) {
      throw new BadInputException(path + ": this is a folder; name a file to write");
    }
    try {
      Path target = followLinks(path);
      Path folder = target.getParent();
      if (folder == null || !Files.isDirectory(folder)) {
        throw new BadInputException(path + ": its folder does not exist; create it first");
      }
      if (!Files.isWritable(Files.exists(target) ? target : folder)) {
        throw new BadInputException(path + ": cannot write it: permission denied");
      }
      for (Path other : others) {
        if (other != null && !isDevice(path) && target.equals(followLinks(other))) {
          throw new BadInputException(
              path + ": writing it would overwrite " + other + "; choose another name");
        }
      }
    } catch (IOException e) {
      throw FileErrors.cannot("write", path, e);
    }
    return new OutputFile(path);
  }

  public Path path() {
    return path;
  }

  public boolean isStandardOutput() {
    return path.toString().matches("/dev/(stdout|fd/1)");
  }

  public void write(byte[] bytes) {
    write(stream -> stream.write(bytes));
  }

  public void write(Content content) {
    try {
      if (isStandardOutput()) {
        share(FileDescriptor.out, content);
      } else if (path.toString().matches("/dev/(stderr|fd/2)")) {
        share(FileDescriptor.err, content);
      } else if (isDevice(path)) {
        fill(path, content);
      } else {
        replace(followLinks(path), content);
      }
    } catch (IOException e) {
      throw FileErrors.cannot("write", path, e);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft = target.resolveSibling(".bell8-" + Long.toHexString(System.nanoTime()) + ".part");
    Files.createFile(draft).toFile().deleteOnExit();
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      fill(draft, content);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path file, Content content) throws IOException {
    writeAndClose(Files.newOutputStream(file, StandardOpenOption.APPEND), content);
  }

  /** Opened afresh, a redirected stream would have a second position, and be written over. */
  private static void share(FileDescriptor descriptor, Content content) throws IOException {
    writeAndClose(CloseShieldOutputStream.wrap(new FileOutputStream(descriptor)), content);
  }

  private static void writeAndClose(OutputStream target, Content content) throws IOException {
    try (OutputStream stream = new BufferedOutputStream(target, 1 << 16)) {
      content.writeTo(stream);
    }
  }

  /** A pipe or a name such as /dev/stdout is written into: renaming would replace it. */
  private static boolean isDevice(Path path) {
    return Files.exists(path) && (!Files.isRegularFile(path) || isStandardStream(path));
  }

  private static boolean isStandardStream(Path path) {
    return path.startsWith("/dev/stdout")
        || path.startsWith("/dev/stderr")
        || path.startsWith("/dev/fd");
  }

  private static Path followLinks(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    if (Files.isRegularFile(absolute) && !isStandardStream(absolute)) {
      return absolute.toRealPath();
    }
    Path folder = absolute.getParent();
    return folder != null && Files.isDirectory(folder)
        ? folder.toRealPath().resolve(absolute.getFileName())
        : absolute;
  }
}
