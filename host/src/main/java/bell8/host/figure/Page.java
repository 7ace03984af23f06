package bell8.host.figure;

import static java.nio.charset.StandardCharsets.UTF_8;

import bell8.host.figure.drawing.Figure;
import bell8.host.figure.drawing.Markup;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** One HTML page that needs no other file and runs no script. All that it is given stays text. */
public final class Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      """;

  /** The figures are drawn only at the end, on all cores. */
  private final List<Supplier<String>> parts = new ArrayList<>();

  public Page(String title) {
    markup(HEAD);
    element("title", title);
    markup("<style>\n" + styleSheet() + "</style>\n<header>");
    element("p", "Bell-8");
    element("h1", title);
    markup("</header>\n<main>\n");
  }

  public Page heading(String text) {
    return element("h2", text);
  }

  public Page paragraph(String text) {
    return element("p", text);
  }

  /** Adds text as a teletype would print it. */
  public Page listing(String text, String caption) {
    markup("<figure>");
    return element("pre", text).caption(caption);
  }

  public Page figure(Figure figure, String caption) {
    parts.add(() -> "<figure>" + figure.svg(caption));
    return caption(caption);
  }

  /** Adds a table whose first column holds names and the others numbers. */
  public Page table(List<String> headings, List<List<String>> rows) {
    markup("<table>\n");
    row("th", headings);
    rows.forEach(cells -> row("td", cells));
    markup("</table>\n");
    return this;
  }

  public byte[] bytes() {
    String html = parts.parallelStream().map(Supplier::get).collect(Collectors.joining());
    return (html + "</main>\n</html>\n").getBytes(UTF_8);
  }

  private Page caption(String text) {
    element("figcaption", text);
    markup("</figure>\n");
    return this;
  }

  private void row(String tag, List<String> cells) {
    markup("<tr>");
    cells.forEach(cell -> element(tag, cell));
    markup("</tr>\n");
  }

  private Page element(String tag, String text) {
    markup("<" + tag + ">" + Markup.escape(text) + "</" + tag + ">\n");
    return this;
  }

  private void markup(String html) {
    parts.add(() -> html);
  }

  private static String styleSheet() {
    try (InputStream file = Page.class.getResourceAsStream("page.css")) {
      return new String(file.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
