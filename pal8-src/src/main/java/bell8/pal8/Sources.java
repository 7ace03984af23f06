package bell8.pal8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The files of {@code pal8-src}, by their path inside that folder. */
public final class Sources {
  private Sources() {}

  /** Returns the text of a file such as {@code focal/figure1.fc}. */
  public static String read(String path) {
    try (InputStream source = Sources.class.getResourceAsStream(path)) {
      if (source == null) {
        throw new IllegalArgumentException("pal8-src has no file " + path);
      }
      return new String(source.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
