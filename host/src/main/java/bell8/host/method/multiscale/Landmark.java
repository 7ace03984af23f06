package bell8.host.method.multiscale;

/**
 * A place where the first or second derivative of a smoothed signal crosses zero.
 *
 * @param position in samples from the first, which is at 0
 */
public record Landmark(double position, Kind kind) {
  /** Edges and ledges are zeros of the second derivative; ridges and troughs, of the first. */
  public enum Kind {
    /** The slope is at its steepest. */
    EDGE,
    /** The slope is at its gentlest. */
    LEDGE,
    /** A maximum, or an end of a flat top. */
    RIDGE,
    /** A minimum, or an end of a flat bottom. */
    TROUGH
  }
}
