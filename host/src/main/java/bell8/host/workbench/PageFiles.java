package bell8.host.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** The page's own files, from the jar. No name reaches another folder or the file system. */
final class PageFiles {
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "svg", "image/svg+xml");

  private PageFiles() {}

  static Reply at(String path) {
    String name = path.equals("/") ? "/index.html" : path;
    String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1));
    if (type == null || !name.matches("/[a-z-]+\\.[a-z]+")) {
      throw notFound();
    }
    try (InputStream file = PageFiles.class.getResourceAsStream("page" + name)) {
      if (file == null) {
        throw notFound();
      }
      return Reply.of(type, file.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Refusal notFound() {
    return new Refusal(Refusal.NOT_FOUND, "there is no such page; the workbench is at /");
  }
}
