package bell8.host.method.multiscale;

/**
 * Smooths one profile after another. A volume has some hundred thousand of them, so the arrays are
 * used again: each thread needs its own smoother, and a result lasts until the next is asked for.
 */
final class ProfileSmoother {
  private final Scales scales;
  private final boolean withDerivatives;
  private final int margin;
  private final double[] padded;
  private final Curve blended;
  private final Curve coarser;
  private final Blending blending = new Blending();

  /** For profiles of up to {@code longest} samples. */
  ProfileSmoother(Scales scales, boolean withDerivatives, int longest) {
    this.scales = scales;
    this.withDerivatives = withDerivatives;
    margin = scales.reach();
    padded = new double[longest + 2 * margin];
    blended = Curve.ofLength(longest);
    coarser = Curve.ofLength(scales.percentiles().isEmpty() ? 0 : longest);
  }

  /** Equation 1, on {@code length} samples that lie {@code stride} apart. */
  Curve smooth(double[] samples, int start, int stride, int length) {
    gather(samples, start, stride, length);
    Curve result = blended.first(length);
    Curve next = coarser.first(length);
    for (int j = 0; j < scales.kernels().size(); j++) {
      Curve smoothed = j == 0 ? result : next;
      scales.kernels().get(j).smooth(padded, margin, smoothed);
      if (j > 0) {
        blending.fitTo(smoothed, scales.percentiles().get(j - 1));
        blending.mix(result, smoothed, withDerivatives);
      }
    }
    return result;
  }

  private void gather(double[] samples, int start, int stride, int length) {
    for (int i = -margin; i < length + margin; i++) {
      padded[margin + i] = samples[start + scales.edge().index(i, length) * stride];
    }
  }
}
