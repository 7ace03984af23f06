package bell8.host.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Puts the file system's exceptions into plain words. */
public final class FileErrors {
  private FileErrors() {}

  /** Returns the error for a failed {@code action}, such as "read", on {@code file}. */
  public static BadInputException cannot(String action, Path file, IOException failure) {
    return new BadInputException(file + ": cannot " + action + " it: " + cause(failure), failure);
  }

  private static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException onFile && onFile.getReason() != null) {
      return onFile.getReason();
    }
    return String.valueOf(failure.getMessage());
  }
}
