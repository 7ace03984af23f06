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
    if (sharpness == 0) {
      return colour.times(UNSHADED);
    }
    Vector facing = normal.times(Math.copySign(1 / normal.length(), normal.dot(towardEye)));
    double light = AMBIENT + DIFFUSE * Math.max(0, facing.dot(towardLamp));
    double gleam = sharpness * GLOSS * Math.pow(Math.max(0, facing.dot(halfway)), SHININESS);
    return colour
        .times(sharpness * light + (1 - sharpness) * UNSHADED)
        .plus(new Vector(gleam, gleam, gleam));
  }
}
