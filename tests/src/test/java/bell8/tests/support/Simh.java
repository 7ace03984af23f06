package bell8.tests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** SIMH's PDP-8, set up as our machine is: 32K words and no EAE. */
public final class Simh {
  private Simh() {}

  /** Runs SIMH commands, one a line, in {@code folder}; then SIMH quits. */
  public static Run run(Path folder, String commands) {
    Path simulator = Outside.program("pdp8");
    try {
      Path script = Files.createTempFile(folder, "simh", ".ini");
      Files.writeString(script, "set cpu 32k\nset cpu noeae\n" + commands + "\nquit\n");
      return Run.of(folder, "", List.of(simulator.toString(), script.toString())).assertDone();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The words that {@code examine} commands printed for memory, in order. */
  public static int[] examinedWords(Run run) {
    return run.out()
        .lines()
        .filter(line -> line.matches("[0-7]+:\\s+[0-7]{4}"))
        .mapToInt(line -> Integer.parseInt(line.substring(line.length() - 4), 8))
        .toArray();
  }
}
