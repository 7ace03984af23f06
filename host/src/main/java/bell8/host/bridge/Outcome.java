package bell8.host.bridge;

import bell8.emulator.cpu.Timing;
import bell8.emulator.debug.Profile;
import bell8.host.image.WordImage;
import java.util.List;

/**
 * The image that the PDP-8 made, and what each step cost.
 *
 * @param profile where all the time went; empty unless {@link Bridge#profiling} asked for it
 */
public record Outcome(WordImage image, List<StepOutcome> steps, Profile profile) {
  /** Emulated time, in tenths of a microsecond. */
  public long tenths() {
    return steps.stream().mapToLong(StepOutcome::tenths).sum();
  }

  /** Emulated time. */
  public double seconds() {
    return Timing.seconds(tenths());
  }

  public long instructions() {
    return steps.stream().mapToLong(StepOutcome::instructions).sum();
  }

  public long clipped() {
    return steps.stream().mapToLong(StepOutcome::clipped).sum();
  }

  public long mismatches() {
    return steps.stream().mapToLong(StepOutcome::mismatches).sum();
  }
}
