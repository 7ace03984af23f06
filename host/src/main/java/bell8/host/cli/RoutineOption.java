package bell8.host.cli;

import bell8.host.bridge.RoutineKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --routine}, for the commands that use one kind of PAL-8 routine. */
final class RoutineOption {
  @Option(
      names = "--routine",
      paramLabel = "KIND",
      description = "The PDP-8's routines: tuned (default), or period, in the style of 1976.")
  private @Nullable RoutineKind kind;

  RoutineKind kind() {
    return kind == null ? RoutineKind.TUNED : kind;
  }

  boolean isGiven() {
    return kind != null;
  }
}
