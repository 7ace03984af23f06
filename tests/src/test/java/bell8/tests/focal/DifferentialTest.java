package bell8.tests.focal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds the interpreter to FOCAL,1969 on random expressions and programs: every character printed,
 * and all three words of the variables. A checksum of each of the tape's answers is kept, so the
 * same sittings are checked where there is no tape.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DifferentialTest {
  /** Stands in the record for a sitting on which the two are not meant to agree. */
  private static final String LEFT_OUT = "-";

  /** Which sittings are tried, and how many of them must be fit to compare. */
  enum Series {
    EXPRESSIONS(RandomExpressions::sitting, 2000, 100_000 / RandomExpressions.IN_A_SITTING, 100),
    PROGRAMS(RandomSessions::sitting, 1600, 1000, 5);

    private final LongFunction<Sitting> sittings;
    private final int tried;
    private final int needed;
    private final int seconds;

    Series(LongFunction<Sitting> sittings, int tried, int needed, int seconds) {
      this.sittings = sittings;
      this.tried = tried;
      this.needed = needed;
      this.seconds = seconds;
    }

    String fileName() {
      return name().toLowerCase(Locale.ROOT) + ".crc";
    }

    List<String> recorded() throws IOException {
      return Files.readAllLines(Path.of("src/test/resources/focal", fileName()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithTheTape(Series series) throws IOException {
    Oracle oracle = new Oracle(series.seconds);
    List<String> checksums = new ArrayList<>();
    for (int seed = 0; seed < series.tried; seed++) {
      Sitting sitting = series.sittings.apply(seed);
      Optional<String> answer = oracle.answer(sitting);
      if (answer.isPresent()) {
        assertEquals(answer.get(), sitting.onInterpreter(), "seed " + seed);
      }
      checksums.add(answer.map(DifferentialTest::checksum).orElse(LEFT_OUT));
    }
    Path fresh = Files.createDirectories(Path.of("target")).resolve(series.fileName());
    Files.write(fresh, checksums);
    assertTrue(
        checksums.equals(series.recorded()),
        "The sittings have changed: copy " + fresh.toAbsolutePath() + " over the record");
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithTheRecord(Series series) throws IOException {
    List<String> recorded = series.recorded();
    int compared = 0;
    for (int seed = 0; seed < recorded.size(); seed++) {
      if (!recorded.get(seed).equals(LEFT_OUT)) {
        String answer = series.sittings.apply(seed).onInterpreter();
        assertEquals(
            recorded.get(seed),
            checksum(answer),
            "Seed " + seed + "; with BELL8_TAPES the difference is shown. We printed:\n" + answer);
        compared++;
      }
    }
    assertTrue(compared >= series.needed, "only " + compared + " sittings were compared");
  }

  private static String checksum(String answer) {
    CRC32 sum = new CRC32();
    sum.update(answer.getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(sum.getValue());
  }
}
