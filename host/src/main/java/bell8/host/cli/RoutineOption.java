package bell8.host.cli;

import bell8.host.bridge.RoutineKind;
import picocli.CommandLine.Option;

/** {@code --routine}, for the commands that use one kind of PAL-8 routine. */
final class RoutineOption {
  @Option(
      names = "--routine",
      paramLabel = "KIND",
      description = "The PDP-8's routines: tuned (default), or period, as 1976 would have them.")
  private RoutineKind kind = RoutineKind.TUNED;

  RoutineKind kind() {
    return kind;
  }
}
