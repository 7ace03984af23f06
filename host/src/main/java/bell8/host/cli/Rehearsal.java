package bell8.host.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the everyday commands once, in the current folder. The build notes which classes that loads
 * and archives them, ready linked, which shortens each command's start-up.
 */
final class Rehearsal {
  private static final List<String> COMMANDS =
      List.of(
          "weights 7x7d2",
          "demo --out demo",
          "process in.csv --steps PB12A2S2 -o out.pgm --report report.json",
          "process out.pgm --steps S2 --engine float -o out.csv",
          "process out.pgm --steps multiscale -o out.nii",
          "process out.nii --steps S2 --clip --engine reference -o out.tif",
          "render --phantom --size 8 --smooth 3x3x3d2 -o out.png",
          "punch in.csv --steps S2 --routine period -o job.bin",
          "run job.bin --max-instructions 1e7",
          "focal",
          "focal loop.fc");

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Main.configureLibraries();
    Files.writeString(Path.of("in.csv"), "1,20,300,4000,50,600,7,80\n".repeat(256));
    byte[] keys = "1.1 FOR I=1,3; TYPE FSQT(I),!\nGO\n".getBytes(StandardCharsets.UTF_8);
    Files.write(Path.of("loop.fc"), keys);
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
    for (String command : COMMANDS) {
      Streams streams = new Streams(new ByteArrayInputStream(keys), nowhere, System.err, false);
      Main.run(streams, command.split(" "));
    }
  }
}
