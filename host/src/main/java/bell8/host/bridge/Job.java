package bell8.host.bridge;

import bell8.emulator.cpu.Memory;
import bell8.emulator.pal.Assembly;
import bell8.emulator.tape.CoreImage;
import bell8.host.image.WordImage;
import bell8.host.method.Edge;
import bell8.host.method.IntegerStep;
import java.util.List;

/** One self-contained program: routines, tables and an image. It starts at 0200 and halts. */
@SuppressWarnings("DoNotCallSuggester")
public final class Job {
  public static final int START = 0200;

  /** The most points that field 1 holds. */
  public static final int CAPACITY = Memory.FIELD_SIZE;

  private Job() {}

  /** Refuses an image of more than {@link #CAPACITY} points. */
  public static Job of(WordImage image, List<IntegerStep> steps, RoutineKind kind, Edge edge) {
    throw new UnsupportedOperationException("the routines are not linked yet");
  }

  /** Every word to load, the image in field 1 included. */
  public CoreImage core() {
    throw new UnsupportedOperationException();
  }

  /** The program without its image. */
  public Assembly assembly() {
    throw new UnsupportedOperationException();
  }

  /** The whole program as one PAL-8 text, without its image. */
  public String source() {
    throw new UnsupportedOperationException();
  }

  /** The routine that each step uses: {@code PERIOD} where it has no tuned one. */
  public List<RoutineKind> kinds() {
    throw new UnsupportedOperationException();
  }

  /** The image in field 1; signed after a second derivative. */
  public WordImage result(Memory memory) {
    throw new UnsupportedOperationException();
  }

  /** The pixels that the program has clipped, by its own count. */
  public long clipped(Memory memory) {
    throw new UnsupportedOperationException();
  }
}
