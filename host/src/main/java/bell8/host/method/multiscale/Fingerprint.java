package bell8.host.method.multiscale;

import bell8.host.method.Edge;
import java.util.List;
import java.util.stream.IntStream;

/** The augmented scale-space fingerprint: how a signal's landmarks move as the scale grows. */
public final class Fingerprint {
  /** The landmarks, from left to right, of the signal smoothed at one scale. */
  public record Level(double scale, List<Landmark> landmarks) {}

  private Fingerprint() {}

  /** The fingerprint at {@code levels} scales from 1 to {@code coarsest}, in equal ratios. */
  public static List<Level> of(double[] signal, double coarsest, int levels) {
    return IntStream.range(0, levels)
        .parallel()
        .mapToObj(level -> at(signal, Math.pow(coarsest, level / Math.max(1.0, levels - 1))))
        .toList();
  }

  private static Level at(double[] signal, double scale) {
    ProfileSmoother smoother =
        new ProfileSmoother(Scales.linear(scale, Edge.MIRROR), true, signal.length);
    return new Level(scale, Landmarks.of(smoother.smooth(signal, 0, 1, signal.length)));
  }
}
