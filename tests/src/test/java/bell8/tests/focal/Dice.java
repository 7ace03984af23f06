package bell8.tests.focal;

import java.util.Random;
import java.util.function.Supplier;

/** Seeded choices for the generators. {@link Random}'s sequence is the same on every JVM. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int chances) {
    return below(chances) == 0;
  }

  /** One of the words between bars; a word may be empty. */
  String word(String choices) {
    String[] words = choices.split("\\|", -1);
    return words[below(words.length)];
  }

  String letters(String alphabet, int count) {
    return several(count, "", () -> "" + alphabet.charAt(below(alphabet.length())));
  }

  String several(int count, String separator, Supplier<String> part) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(i == 0 ? "" : separator).append(part.get());
    }
    return text.toString();
  }

  /** Draws until the text is short enough for the tape's command buffer. */
  String atMost(int length, Supplier<String> source) {
    String text = source.get();
    while (text.length() > length) {
      text = source.get();
    }
    return text;
  }

  /** The text with one character dropped, added or replaced. */
  String mistyped(String text, String alphabet) {
    int place = below(text.length() + 1);
    int resume = Math.min(text.length(), place + below(2));
    return text.substring(0, place) + letters(alphabet, oneIn(4) ? 0 : 1) + text.substring(resume);
  }
}
