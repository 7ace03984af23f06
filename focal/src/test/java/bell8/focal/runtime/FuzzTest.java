package bell8.focal.runtime;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Seeded nonsense ends in a result or a FOCAL error, and whatever loops can be stopped. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
  private static final String[] WORDS =
      ("\n1.1 |\n1.2 |\n2.1 |\nG\n|\n|;|;T |;S A=|;F I=|;I (|;D |;G |;A |;M 1.1|;W |;E |;R|;Q|;*"
              + "|1|2|1.2|2.1|.|E|1E600|99999999999|A|B(|FABS(|FADC(|FRAN(|FLOG(|FSQT(|FEXP(|F"
              + "|(|)|)|[|]|<|>|+|-|*|/|^|,|,| |=|!|#|%|$|?|\"|_|\177|\f|\007|\212|\003|}|é|\uD83D")
          .split("\\|");

  private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor();
  private volatile Focal focal = Sessions.on(new TextTeletype(""));

  /** Where a program is stopped varies from run to run; what is asserted holds wherever it is. */
  @BeforeEach
  void stopEndlessPrograms() {
    watchdog.scheduleWithFixedDelay(() -> focal.stop(), 2, 2, TimeUnit.MILLISECONDS);
  }

  @AfterEach
  void dismissTheWatchdog() {
    watchdog.shutdownNow();
  }

  @Test
  void teletypeSurvivesAnyKeys() {
    for (int seed = 0; seed < 4000; seed++) {
      String keys = nonsense(seed);
      focal = Sessions.on(new TextTeletype(keys));
      assertDoesNotThrow(focal::converse, "seed " + seed);
    }
  }

  @Test
  void everyErrorPointsIntoItsLineAndTheProgramCanBeSaved() throws FocalException {
    for (int seed = 0; seed < 2000; seed++) {
      focal = Sessions.on(new TextTeletype("1\n2\n"));
      for (String line : nonsense(seed).split("\n")) {
        try {
          focal.execute(line);
        } catch (FocalException e) {
          assertTrue(e.column() >= 1 && e.column() <= e.source().length() + 1, "seed " + seed);
        }
      }
      Focal copy = Sessions.on(new TextTeletype(""));
      copy.load(focal.programText());
      assertEquals(focal.programText().lines().count(), copy.programText().lines().count());
    }
  }

  /** FOCAL's own words, with a few arbitrary characters and long repeats among them. */
  private static String nonsense(int seed) {
    Random random = new Random(seed * 7919L);
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(200); i >= 0; i--) {
      String word = WORDS[random.nextInt(WORDS.length)];
      switch (random.nextInt(100)) {
        case 0 -> text.append(word.repeat(word.contains("\n") ? 1 : random.nextInt(1100)));
        case 1, 2, 3 -> text.append((char) random.nextInt(256));
        default -> text.append(word);
      }
    }
    return text.toString();
  }
}
