package bell8.tests.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bell8.tests.support.Outside;
import bell8.tests.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the program in docs/library.md against the jar, as the page says to. */
class LibraryExampleTest {
  @Test
  void printsWhatThePageShows(@TempDir Path folder) throws IOException {
    String page = Files.readString(Outside.CHECKOUT.resolve("docs/library.md"));
    Files.writeString(folder.resolve("Example.java"), block(page, "java"));
    String java = Run.bell8Command().get(0);
    Run run = Run.of(folder, "", List.of(java, "-cp", Run.JAR.toString(), "Example.java"));
    assertEquals(block(page, "text"), run.assertDone().out());
  }

  private static String block(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }
}
