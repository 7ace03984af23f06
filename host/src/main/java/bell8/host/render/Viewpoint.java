package bell8.host.render;

import bell8.host.image.Grid;
import bell8.host.io.BadInputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a volume is seen from, in degrees. Its slices are stacked upward, and from 0,0 the eye
 * looks down their rows (along y), with x to the right.
 *
 * @param azimuth how far the eye has gone round to the right
 * @param elevation how far it has risen
 */
public record Viewpoint(double azimuth, double elevation) {
  private static final String ANGLE = "\\s*([-+]?\\d{1,3}(?:\\.\\d+)?)\\s*";

  /** Reads {@code AZIMUTH,ELEVATION}, or the name of a side. */
  public static Viewpoint parse(String text) {
    Matcher angles = Pattern.compile(ANGLE + "," + ANGLE).matcher(text);
    if (angles.matches()) {
      return new Viewpoint(
          Double.parseDouble(angles.group(1)), Double.parseDouble(angles.group(2)));
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "front" -> new Viewpoint(0, 0);
      case "right" -> new Viewpoint(90, 0);
      case "back" -> new Viewpoint(180, 0);
      case "left" -> new Viewpoint(-90, 0);
      case "top" -> new Viewpoint(0, 90);
      case "bottom" -> new Viewpoint(0, -90);
      default ->
          throw new BadInputException(
              ("unknown view '" + text + "'; give azimuth and elevation in degrees (30,20),")
                  + " or front, back, left, right, top or bottom");
    };
  }

  /** A view from one corner; for a thin slab, one that shows its face the way up a slice is. */
  public static Viewpoint suiting(Grid volume) {
    Vector extent = Camera.extent(volume);
    boolean slab = extent.z() < Math.min(extent.x(), extent.y()) / 2;
    return slab ? new Viewpoint(15, -115) : new Viewpoint(30, 20);
  }

  Vector towardEye() {
    return turned(-Math.cos(Math.toRadians(elevation)), Math.sin(Math.toRadians(elevation)));
  }

  Vector up() {
    return turned(Math.sin(Math.toRadians(elevation)), Math.cos(Math.toRadians(elevation)));
  }

  Vector right() {
    return new Vector(Math.cos(Math.toRadians(azimuth)), Math.sin(Math.toRadians(azimuth)), 0);
  }

  /** The direction (0, y, z), turned about the upright axis by the azimuth. */
  private Vector turned(double y, double z) {
    Vector right = right();
    return new Vector(-y * right.y(), y * right.x(), z);
  }
}
