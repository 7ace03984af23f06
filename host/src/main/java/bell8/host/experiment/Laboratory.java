package bell8.host.experiment;

import bell8.host.bridge.Bridge;
import bell8.host.bridge.Outcome;
import bell8.host.bridge.RoutineKind;
import bell8.host.bridge.StepOutcome;
import bell8.host.image.WordImage;
import bell8.host.method.Edge;
import bell8.host.method.IntegerStep;
import bell8.host.method.Steps;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs steps for any thread, and keeps count of what was checked against the reference. */
final class Laboratory {
  /** What does the work. */
  @FunctionalInterface
  interface Computer {
    Outcome run(RoutineKind kind, WordImage image, List<IntegerStep> steps);
  }

  private final Computer computer;
  private long checked;
  private long mismatches;
  private @Nullable String firstMismatch;

  Laboratory(Computer computer) {
    this.computer = computer;
  }

  static Laboratory withPdp8() {
    return new Laboratory((kind, image, steps) -> new Bridge(kind, Edge.MIRROR).run(image, steps));
  }

  Treatment process(WordImage image, String tag) {
    return process(image, tag, RoutineKind.TUNED);
  }

  Treatment process(WordImage image, String tag, RoutineKind kind) {
    Treatment treatment = new Treatment(tag, computer.run(kind, image, Steps.parse(tag)));
    count(treatment);
    return treatment;
  }

  synchronized String tally() {
    return "All "
        + Words.count(checked)
        + " pixels were checked against the exact reference: "
        + Words.count(mismatches)
        + (mismatches == 1 ? " mismatch." : " mismatches.");
  }

  synchronized Optional<String> firstMismatch() {
    return Optional.ofNullable(firstMismatch);
  }

  private synchronized void count(Treatment treatment) {
    for (StepOutcome step : treatment.outcome().steps()) {
      checked += treatment.image().size();
      mismatches += step.mismatches();
      if (firstMismatch == null && step.firstMismatch() != null) {
        firstMismatch = treatment.tag() + ", step " + step.step() + ": " + step.firstMismatch();
      }
    }
  }
}
