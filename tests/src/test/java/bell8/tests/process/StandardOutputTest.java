package bell8.tests.process;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bell8.tests.support.Outside;
import bell8.tests.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandardOutputTest {
  @Test
  void resultKeepsItsPlaceInARedirectedStream(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("in.csv"), "0,0,0,0,35,0,0,0,0\n");
    String shell = Outside.program("sh").toString();
    List<String> command =
        new ArrayList<>(List.of(shell, "-c", "echo before; \"$@\"; echo after", "sh"));
    command.addAll(
        Run.bell8Command("process", "in.csv", "--steps=smooth:5d2", "-o", "/dev/stdout"));
    assertEquals(
        "before\n0,0,0,12,17,12,0,0,0\nafter\n", Run.of(folder, "", command).assertDone().out());
  }
}
