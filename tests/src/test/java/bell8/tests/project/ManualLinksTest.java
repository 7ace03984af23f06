package bell8.tests.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import bell8.tests.support.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Follows the links and pictures of README.md and docs/. */
class ManualLinksTest {
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
  private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?!\\w+:)([^)\\s]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

  @Test
  void everyRelativeLinkAndAnchorResolves() throws IOException {
    int followed = 0;
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (String link : find(RELATIVE_LINK, page)) {
        followed++;
        if (!resolves(page, link)) {
          broken.add(Outside.CHECKOUT.relativize(page) + ": " + link);
        }
      }
    }
    assertNotEquals(0, followed, "links found");
    assertEquals(List.of(), broken);
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Outside.CHECKOUT.resolve("docs"))) {
      return Stream.concat(Stream.of(Outside.CHECKOUT.resolve("README.md")), docs)
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  private static boolean resolves(Path page, String link) throws IOException {
    String[] fileAndAnchor = link.split("#", 2);
    Path target = link.startsWith("#") ? page : page.resolveSibling(fileAndAnchor[0]);
    if (!Files.exists(target) || !target.normalize().startsWith(Outside.CHECKOUT)) {
      return false;
    }
    return fileAndAnchor.length == 1
        || find(HEADING, target).stream()
            .map(ManualLinksTest::anchor)
            .anyMatch(fileAndAnchor[1]::equals);
  }

  /** The anchor that GitHub gives a heading. */
  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", "").replace(' ', '-');
  }

  /** The first group of each match outside the page's code blocks. */
  private static List<String> find(Pattern pattern, Path page) throws IOException {
    String prose = CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    return pattern.matcher(prose).results().map(match -> match.group(1)).toList();
  }
}
