package bell8.host.cli;

import bell8.host.io.BadInputException;
import bell8.host.method.Edge;
import bell8.host.method.IntegerStep;
import bell8.host.method.Reference;
import bell8.host.method.StepText;
import bell8.host.method.Steps;
import bell8.host.method.floating.FloatStep;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --steps} and {@code --edge}, for the commands that run steps. */
final class StepOptions {
  @Option(
      names = "--steps",
      paramLabel = "STEPS",
      description = "Steps between commas, or tags run together: B12A2S2 or P,smooth:5x5d2.")
  private @Nullable String list;

  @Option(
      names = "--edge",
      paramLabel = "EDGE",
      description =
          "Past the image's edge: mirror (default), nearest, or fit (only for process --engine float).")
  private Edge edge = Edge.MIRROR;

  StepOptions() {}

  /** Options whose steps may be left out. */
  StepOptions(String usualSteps) {
    list = usualSteps;
  }

  /** The steps as they were typed. */
  String text() {
    if (list == null) {
      throw new BadInputException("say what to do with --steps, as in --steps B12A2S2");
    }
    return list;
  }

  /** Whether one of the steps exists on the float engine alone. */
  boolean needFloat() {
    return StepText.split(text()).stream().anyMatch(FloatStep::isFloatOnly);
  }

  /**
   * The steps for an integer engine. Refuses a step, a table or an edge that only the float engine
   * has.
   */
  List<IntegerStep> integerSteps() {
    for (StepText step : StepText.split(text())) {
      if (FloatStep.isFloatOnly(step)) {
        throw step.error("it works on real numbers; use 'bell8 process' with --engine float");
      }
    }
    if (edge == Edge.FIT) {
      throw new BadInputException(
          "--edge fit works on real numbers; use 'bell8 process' with --engine float");
    }
    List<IntegerStep> steps = Steps.parse(text());
    steps.stream().distinct().forEach(Reference::requireExact);
    return steps;
  }

  Edge edge() {
    return edge;
  }
}
