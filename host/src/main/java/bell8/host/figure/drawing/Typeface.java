package bell8.host.figure.drawing;

import java.awt.Shape;

/** Turns text into a shape to fill. */
interface Typeface {
  /** Text one unit high, whose baseline starts at the origin. */
  record Outline(Shape shape, double width) {}

  Outline outline(String text, boolean bold);
}
