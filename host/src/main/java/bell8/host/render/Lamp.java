package bell8.host.render;

/** Blinn and Phong's shading, by one lamp above the viewer's left shoulder. */
final class Lamp {
  private static final double AMBIENT = 0.2;
  private static final double DIFFUSE = 0.8;
  private static final double GLOSS = 0.25;
  private static final int SHININESS = 32;

  /** The light on matter too even to have a surface. */
  private static final double UNSHADED = 0.8;

  private final Vector towardEye;
  private final Vector towardLamp;
  private final Vector halfway;

  Lamp(Viewpoint view) {
    towardEye = view.towardEye();
    towardLamp = towardEye.plus(view.up().times(0.55)).plus(view.right().times(-0.45)).unit();
    halfway = towardLamp.plus(towardEye).unit();
  }

  /**
   * Lights whichever side of a surface faces the eye.
   *
   * @param sharpness how much of a surface there is, from 0 to 1
   */
  Vector shade(Vector colour, Vector normal, double sharpness) {
    double light = (1 - sharpness) * UNSHADED;
    double gleam = 0;
    if (sharpness > 0) {
      Vector facing = normal.times(Math.copySign(1 / normal.length(), normal.dot(towardEye)));
      light += sharpness * (AMBIENT + DIFFUSE * Material.clamp(facing.dot(towardLamp)));
      gleam = sharpness * GLOSS * highlight(Material.clamp(facing.dot(halfway)));
    }
    return colour.times(light).plus(new Vector(gleam, gleam, gleam));
  }

  /** The 32nd power, by squaring, which is far quicker than {@code Math.pow}. */
  private static double highlight(double cosine) {
    double power = cosine;
    for (int exponent = 1; exponent < SHININESS; exponent *= 2) {
      power *= power;
    }
    return power;
  }
}
