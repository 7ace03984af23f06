package bell8.host.experiment;

import bell8.host.bridge.Outcome;
import bell8.host.bridge.RoutineKind;
import bell8.host.bridge.StepOutcome;
import bell8.host.figure.NamedImage;
import bell8.host.image.WordImage;

/** An image after the steps that a tag such as B12A2A2S2 names. */
record Treatment(String tag, Outcome outcome) {
  WordImage image() {
    return outcome.image();
  }

  NamedImage named() {
    return new NamedImage(tag, image().toImage());
  }

  /** Which routines ran: a step that has no tuned one falls back on the period one. */
  String routines() {
    RoutineKind first = outcome.steps().get(0).kind();
    boolean alike = outcome.steps().stream().map(StepOutcome::kind).allMatch(first::equals);
    return alike ? first.toString() : "tuned and period";
  }

  String seconds() {
    return Numerals.fixed(outcome.seconds(), 3);
  }
}
