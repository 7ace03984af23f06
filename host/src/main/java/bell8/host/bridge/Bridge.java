package bell8.host.bridge;

import bell8.host.image.WordImage;
import bell8.host.method.Edge;
import bell8.host.method.IntegerStep;
import java.util.List;

/** Runs steps on the emulated PDP-8/E, and compares every pixel with the reference. */
@SuppressWarnings("DoNotCallSuggester")
public final class Bridge {
  /** Told of the work done so far, by one thread at a time. It may throw to end the run. */
  @FunctionalInterface
  public interface Progress {
    /** Both count pixels, once for each step. */
    void advanced(long done, long total);
  }

  public Bridge(RoutineKind kind, Edge edge) {}

  /** This bridge, reporting its progress. */
  public Bridge reportingTo(Progress progress) {
    return this;
  }

  /** This bridge, also filling in {@link Outcome#profile}. */
  public Bridge profiling() {
    return this;
  }

  /** Refuses a step that the PDP-8 cannot do before any work starts. */
  public Outcome run(WordImage image, List<IntegerStep> steps) {
    throw new UnsupportedOperationException("the routines are not linked yet");
  }
}
