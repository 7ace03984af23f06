package bell8.host.workbench;

import bell8.emulator.cpu.Memory;
import bell8.host.image.WordImage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The image on the bench. One that fits lives in field 1, where any program can change it; a larger
 * one waits here, and visits field 1 a tile at a time.
 */
final class Picture {
  /**
   * All about the image but its points.
   *
   * @param edition changes whenever the image is replaced
   * @param hasInput whether the earlier image is what a pass made this one from
   */
  record View(
      long edition,
      String name,
      int width,
      int height,
      int depth,
      boolean signed,
      boolean hasEarlier,
      boolean hasInput) {}

  /** Signed words are what a second derivative leaves. */
  private record Held(String name, WordImage image, boolean signed) {}

  private static final int FIELD_WIDTH = 64;

  private final Memory memory;
  private Held present = blank("", FIELD_WIDTH);
  private @Nullable Held earlier;
  private boolean earlierIsInput;
  private long edition;

  Picture(Memory memory) {
    this.memory = memory;
  }

  void clear() {
    clear("", FIELD_WIDTH);
  }

  /** Empties field 1, and takes so many of its rows as the image. */
  void clear(String name, int rows) {
    remember(false);
    show(blank(name, rows));
  }

  void replace(String name, WordImage image) {
    remember(false);
    show(new Held(name, image, false));
  }

  /** Keeps the image as it is now, for {@link #restore}. */
  void remember(boolean asInput) {
    earlier = new Held(present.name(), image(), present.signed());
    earlierIsInput = asInput;
    edition++;
  }

  void restore() {
    if (earlier != null) {
      show(earlier);
      earlier = null;
    }
  }

  void showResult(WordImage image, boolean signed) {
    show(new Held(present.name(), image, signed));
  }

  /** If a program has written past the image's end, takes all of field 1 as the image. */
  void coverField() {
    int covered = fits() ? present.image().size() : 0;
    if (Arrays.stream(field()).skip(covered).anyMatch(word -> word != 0)) {
      remember(false);
      present = blank("", FIELD_WIDTH);
    }
  }

  /** Whether nothing has been opened, and no program has made anything. */
  boolean isEmpty() {
    return present.name().isEmpty() && fits() && Arrays.stream(field()).allMatch(word -> word == 0);
  }

  boolean isSigned() {
    return present.signed();
  }

  WordImage image() {
    if (!fits()) {
      return present.image();
    }
    short[] samples = new short[present.image().size()];
    for (int i = 0; i < samples.length; i++) {
      int word = memory.read(Memory.FIELD_SIZE + i);
      samples[i] = (short) (present.signed() ? word << 20 >> 20 : word);
    }
    return present.image().withSamples(samples);
  }

  /** The image that {@link #restore} would bring back, or else the present one. */
  WordImage earlierImage() {
    return earlier == null ? image() : earlier.image();
  }

  int[] field() {
    return memory.read(Memory.FIELD_SIZE, Memory.FIELD_SIZE);
  }

  View view() {
    WordImage shape = present.image();
    return new View(
        edition,
        present.name(),
        shape.width(),
        shape.height(),
        shape.depth(),
        present.signed(),
        earlier != null,
        earlier != null && earlierIsInput);
  }

  private boolean fits() {
    return present.image().size() <= Memory.FIELD_SIZE;
  }

  private void show(Held next) {
    present = next;
    edition++;
    short[] samples = fits() ? next.image().samples() : new short[0];
    for (int i = 0; i < Memory.FIELD_SIZE; i++) {
      memory.write(Memory.FIELD_SIZE + i, i < samples.length ? samples[i] : 0);
    }
  }

  private static Held blank(String name, int rows) {
    return new Held(name, new WordImage(FIELD_WIDTH, rows, new short[FIELD_WIDTH * rows]), false);
  }
}
