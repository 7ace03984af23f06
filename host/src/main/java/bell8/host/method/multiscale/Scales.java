package bell8.host.method.multiscale;

import bell8.host.method.Edge;
import java.util.List;

/**
 * The B-splines that a smoothing blends, from fine to coarse.
 *
 * @param percentiles those of each scale after the first
 */
record Scales(List<SplineKernel> kernels, List<Percentiles> percentiles, Edge edge) {
  /** One scale, and so nothing to blend. */
  static Scales linear(double scale, Edge edge) {
    return new Scales(List.of(new SplineKernel(scale)), List.of(), edge);
  }

  /** How far the coarsest B-spline reaches from its centre. */
  int reach() {
    return kernels.get(kernels.size() - 1).reach();
  }
}
