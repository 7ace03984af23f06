package bell8.tests.routines;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import bell8.emulator.tape.BinTape;
import bell8.host.bridge.Job;
import bell8.host.bridge.RoutineKind;
import bell8.host.image.WordImage;
import bell8.host.method.Edge;
import bell8.host.method.IntegerStep;
import bell8.host.method.Reference;
import bell8.host.method.Steps;
import bell8.tests.support.Simh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A job's tape, run on SIMH in core that is not clear, leaves the reference's pixels in field 1.
 */
class PunchedJobTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "TUNED,  64,   64,   1,  MIRROR,  PB12A2A2S2",
    "PERIOD, 32,   16,   1,  MIRROR,  PB12A2A2S2",
    "TUNED,  4096, 1,    1,  NEAREST, 'smooth:7d4,sharpen:5d2:1.5'",
    "PERIOD, 1,    4096, 1,  NEAREST, 'sharpen:5d2:1.5,second:7d4'",
    "TUNED,  16,   16,   16, MIRROR,  'smooth:3x3x3d2,S5,second:7x7d4'",
    "TUNED,  5,    3,    1,  MIRROR,  'S3,smooth:15x15d2,S3'"
  })
  void leavesTheReferencesPixels(
      RoutineKind kind, int width, int height, int depth, Edge edge, String list)
      throws IOException {
    Random random = new Random(width);
    short[] samples = new short[width * height * depth];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (short) random.nextInt(random.nextInt(20) == 0 ? 4096 : 200);
    }
    WordImage image = new WordImage(width, height, depth, samples);
    List<IntegerStep> steps = Steps.parse(list);
    Files.write(folder.resolve("job.bin"), BinTape.write(Job.of(image, steps, kind, edge).core()));

    String commands = "deposit 0-77777 5252\nload job.bin\nrun 200\nexamine 10000-%o";
    int[] words = Simh.examinedWords(Simh.run(folder, commands.formatted(07777 + samples.length)));

    short[] result = Reference.run(image, steps, edge).image().samples();
    int[] expected = new int[result.length];
    Arrays.setAll(expected, i -> result[i] & 07777);
    assertArrayEquals(expected, words);
  }
}
