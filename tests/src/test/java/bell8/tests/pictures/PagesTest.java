package bell8.tests.pictures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.tests.support.Browser;
import bell8.tests.support.Outside;
import bell8.tests.support.Run;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages of {@code demo} and {@code show}, in Chromium on a laptop's screen. */
class PagesTest {
  private static final String ALL_VIEWS = "grey,multicycle,isometric,zcut,histogram,fingerprint";

  /** Lists each label that is too small to read, leaves its figure, or runs into another. */
  private static final String ILLEGIBLE_LABELS =
      """
      [...document.querySelectorAll('figure')].flatMap(figure => {
        const frame = figure.getBoundingClientRect();
        const labels = [...figure.querySelectorAll('text')];
        const boxes = labels.map(label => label.getBoundingClientRect());
        const meet = (a, b) =>
          a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
        return labels.filter((label, i) =>
          label.getAttribute('font-size') * label.ownerSVGElement.getScreenCTM().a < 12
            || boxes[i].left < frame.left || boxes[i].right > frame.right
            || boxes.slice(0, i).some(other => meet(other, boxes[i])));
      }).map(label => label.textContent)
      """;

  /** Fails unless the browser can decode every bitmap. */
  private static final String DECODE_BITMAPS =
      """
      Promise.all([...document.querySelectorAll('image')].map(bitmap =>
        Object.assign(new Image(), {src: bitmap.getAttribute('href')}).decode()))
        .then(all => all.length)
      """;

  @TempDir Path folder;
  private static Browser browser;

  @BeforeAll
  static void startBrowser() {
    browser = new Browser();
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void theDemoRedrawsBothPapersFigures() {
    Run.bell8(folder, "", "demo").assertDone();
    Page page = open("bell8-demo/index.html");
    List<String> captions = page.locator("figcaption").allTextContents();
    assertEquals(
        "Figure 1, Figure 2, Figure 3, Figure 4, Figure 5, Figure 6,"
            + " Report's Figure 1, Report's Figure 2, Report's Figure 3",
        String.join(", ", captions.stream().skip(1).map(text -> text.split("\\.")[0]).toList()));
    assertTrue(captions.get(3).matches(".*Emulated time: [0-9.]+ s for A4A4S4, .*"));
    assertTrue(page.textContent("main").contains("holds on average by a few percent"));
  }

  @Test
  void markupInAFileNameStaysText() throws IOException {
    String name = "<img src=x onerror=alert(1)>&amp;\"'.csv";
    Files.writeString(folder.resolve(name), "1,2,3,9\n4,5,6,0\n7,8,9,2\n");
    Run.bell8(folder, "", "show", name, "--view", ALL_VIEWS, "-o", "page.html").assertDone();
    Page page = open("page.html");
    assertEquals(name, page.title());
    assertEquals(name, page.textContent("h1"));
    assertTrue(page.locator("text").allTextContents().contains(name));
    assertEquals(0, page.locator("img").count());
  }

  @Test
  void everyViewOfRealScansIsLegible() {
    for (String scan : List.of("bone-scan.pgm", "mr-volume.dcm")) {
      Run.bell8(folder, "", "show", Outside.scan(scan), "--view", ALL_VIEWS, "-o", "page.html")
          .assertDone();
      assertEquals(6, open("page.html").locator("figure").count());
    }
  }

  /** Opens a page, and checks all that every page promises. */
  private Page open(String file) {
    Page page = browser.newPage();
    List<String> fetched = new ArrayList<>();
    page.onRequest(request -> fetched.add(request.url()));
    String address = folder.resolve(file).toUri().toString();
    page.navigate(address);
    assertTrue((int) page.evaluate(DECODE_BITMAPS) > 0);
    fetched.removeIf(url -> url.startsWith("data:"));
    assertEquals(List.of(address), fetched);
    assertEquals(0, page.locator("script").count());
    assertEquals(List.of(), page.evaluate(ILLEGIBLE_LABELS));
    assertEquals(true, page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
    for (Locator figure : page.locator("figure > svg").all()) {
      assertTrue(figure.locator("text").allTextContents().contains("value"));
      assertTrue(figure.boundingBox().height < page.viewportSize().height);
    }
    assertEquals(List.of(), browser.errors());
    return page;
  }
}
