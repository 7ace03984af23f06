package bell8.host.render;

/**
 * How matter looks. Values are as {@link Levels#scaled} gives them; colours are red, green, blue.
 */
final class Material {
  /** Matter fades in from this far below the surface to as far above, which softens outlines. */
  static final double FADE = 0.1;

  /** The opacity is that of a layer this thick, as a share of the volume's longest side. */
  private static final double LAYER = 0.01;

  private static final double GREATEST_OPACITY = 0.9999;
  private static final Vector DIM = new Vector(0.78, 0.42, 0.28);
  private static final Vector BRIGHT = new Vector(1, 0.96, 0.80);

  private final double extinctionPerStep;

  Material(double opacity, double stepShare) {
    extinctionPerStep = -Math.log1p(-Math.min(opacity, GREATEST_OPACITY)) * stepShare / LAYER;
  }

  /** The share of the light that one step stops. Brighter matter is denser, so it shows through. */
  double absorption(double value) {
    double presence = clamp((value + FADE) / (2 * FADE));
    double density = presence * presence * (0.5 + 2 * clamp(value) * clamp(value));
    return 1 - Math.exp(-extinctionPerStep * density);
  }

  Vector colour(double value) {
    return DIM.times(1 - clamp(value)).plus(BRIGHT.times(clamp(value)));
  }

  static double clamp(double share) {
    return share < 0 ? 0 : share < 1 ? share : 1;
  }
}
