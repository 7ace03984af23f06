package bell8.host.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.pal8.Lessons;
import bell8.pal8.Lessons.Lesson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every command on the lessons' pages, and compares what it prints with the page. */
class LessonsTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```console\n\\$ bell8 ([^\n]*)\n(.*?)```", Pattern.DOTALL);

  static List<Lesson> lessons() {
    return Lessons.ALL;
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void pageShowsWhatItsProgramPrints(Lesson lesson) throws IOException {
    String page = Files.readString(Path.of("../docs", lesson.path().replaceFirst("\\w+$", "md")));
    assertEquals(
        "# " + (Lessons.ALL.indexOf(lesson) + 1) + ". " + lesson.title(),
        page.lines().findFirst().orElseThrow());
    List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
    String verb = lesson.language() == Lessons.Language.FOCAL ? "focal" : "run";
    String options = lesson.wantsDecFran() ? " --fran dec" : "";
    assertEquals(verb + " pal8-src/" + lesson.path() + options, examples.get(0).group(1));
    assertTrue(page.contains("## Question") && page.contains("<summary>Answer"));
    for (MatchResult example : examples) {
      Object[] arguments = example.group(1).replace("pal8-src/", "../pal8-src/").split(" ");
      String printed = Invocation.of(arguments).assertDone().out().replace("../", "");
      assertLinesMatch(
          example.group(2).lines().map(line -> line.equals("...") ? ">> >>" : Pattern.quote(line)),
          printed.lines().map(String::stripTrailing));
    }
  }
}
