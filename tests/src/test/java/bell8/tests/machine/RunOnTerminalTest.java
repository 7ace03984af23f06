package bell8.tests.machine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.condition.OS.LINUX;

import bell8.tests.support.Outside;
import bell8.tests.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code bell8 run} on a real pseudo-terminal, which util-linux's {@code script} provides. */
@EnabledOnOs(LINUX)
class RunOnTerminalTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"HLT", "TLS; TSF; JMP .-1; HLT"})
  void haltEndsTheRunWithNoKeyPressedAndRestoresTheTerminal(String program)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("test.pal"), program);
    String run =
        Run.bell8Command("run", "test.pal", "--realtime").stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(joining(" "));
    String session = "stty -g; " + run + "; stty -g";
    Process script =
        new ProcessBuilder(Outside.program("script").toString(), "-qc", session, "/dev/null")
            .directory(folder.toFile())
            .start();
    try {
      assertTrue(script.waitFor(1, TimeUnit.MINUTES), "the run did not end");
      String screen = new String(script.getInputStream().readAllBytes(), UTF_8);
      assertTrue(screen.contains("Ctrl-E") && screen.contains("Halted"), screen);
      assertFalse(screen.contains("Exception"), screen);
      List<String> lines = screen.lines().toList();
      assertEquals(lines.get(0), lines.get(lines.size() - 1));
    } finally {
      script.descendants().forEach(ProcessHandle::destroy);
      script.destroy();
    }
  }
}
