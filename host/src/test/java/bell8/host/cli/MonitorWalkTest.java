package bell8.host.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in routines in the monitor. */
class MonitorWalkTest {
  private static final String PROMPT = "bell8> ";

  @Test
  void manualShowsWhatTheMonitorPrints() throws IOException {
    List<String> walk =
        Pattern.compile("```console\n(?:\\$[^\n]*\n)?(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/monitor.md")))
            .results()
            .flatMap(block -> block.group(1).lines())
            .toList();
    assertTrue(walk.contains(PROMPT + "break mult"));
    String script =
        walk.stream()
            .filter(line -> line.startsWith(PROMPT))
            .map(line -> "echo " + line + "\n" + line.substring(PROMPT.length()))
            .collect(joining("\n"));
    assertLinesMatch(
        walk.stream().map(line -> line.equals("...") ? ">> >>" : Pattern.quote(line)),
        Invocation.withInput(script, "monitor").assertDone().out().lines());
  }

  @ParameterizedTest
  @ValueSource(strings = {"period", "tuned"})
  void routineLeavesTheReferencesPixels(String kind, @TempDir Path folder) throws IOException {
    Path image =
        Files.writeString(folder.resolve("in.csv"), "9,4095,0,7\n300,2,81,5\n0,0,66,900\n");
    Path ours = folder.resolve("monitor.csv");
    Path reference = folder.resolve("reference.csv");
    String steps = "B12,second:5x5d2";
    String script =
        "load %s %s %s --edge nearest\ngo\nexport %s".formatted(kind, image, steps, ours);
    Invocation.withInput(script, "monitor").assertDone();
    Invocation.of(
            "process",
            image,
            "--steps",
            steps,
            "--edge",
            "nearest",
            "--engine",
            "reference",
            "-o",
            reference)
        .assertDone();
    assertEquals(Files.readString(reference), Files.readString(ours));
  }
}
