package bell8.host.image;

import java.util.List;

/**
 * How far apart the samples are, and where they lie in the scanner. Processing leaves it alone.
 *
 * @param placement the words of a NIfTI-1 header that give units, orientation and rank, kept so
 *     that a result lies over its input; empty if the file gave none
 */
public record Geometry(double spacingX, double spacingY, double spacingZ, List<Integer> placement) {
  /** Samples one unit apart, placed nowhere. */
  public static final Geometry PLAIN = spaced(1, 1, 1);

  /** A spacing that is not a positive number, as files often leave it, counts as 1. */
  public Geometry {
    spacingX = usable(spacingX);
    spacingY = usable(spacingY);
    spacingZ = usable(spacingZ);
    placement = List.copyOf(placement);
  }

  public static Geometry spaced(double x, double y, double z) {
    return new Geometry(x, y, z, List.of());
  }

  private static double usable(double spacing) {
    return Double.isFinite(spacing) && spacing != 0 ? Math.abs(spacing) : 1;
  }
}
