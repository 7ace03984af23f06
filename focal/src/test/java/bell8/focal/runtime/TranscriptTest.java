package bell8.focal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each {@code .in} file is keystrokes, and its {@code .out} is what FOCAL,1969 printed. */
class TranscriptTest {
  private static final Path FOLDER = Path.of("src/test/resources/transcripts");

  @TestFactory
  List<DynamicTest> printsWhatTheTapePrinted() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".in"))
          .sorted()
          .map(name -> dynamicTest(name, () -> check(name)))
          .toList();
    }
  }

  private static void check(String name) throws IOException {
    assertEquals(
        Files.readString(FOLDER.resolve(name.replace(".in", ".out"))),
        Sessions.transcript(Files.readString(FOLDER.resolve(name))));
  }
}
