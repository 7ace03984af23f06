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
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Runs steps for any thread, and keeps count of what was checked against the reference. */
final class StepRunner {
  private final BiFunction<WordImage, List<IntegerStep>, Outcome> computer;
  private long checked;
  private long mismatches;
  private @Nullable String firstMismatch;

  StepRunner(BiFunction<WordImage, List<IntegerStep>, Outcome> computer) {
    this.computer = computer;
  }

  static StepRunner withPdp8() {
    return new StepRunner(new Bridge(RoutineKind.TUNED, Edge.MIRROR)::run);
  }

  Treatment process(WordImage image, String tag) {

    Treatment treatment = new Treatment(tag, computer.apply(image, Steps.parse(tag)));
    count(treatment);
    return treatment;
  }

  synchronized String tally() {
    return "All "
        + Numerals.count(checked)
        + " pixels were checked against the exact reference: "
        + Numerals.count(mismatches)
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
