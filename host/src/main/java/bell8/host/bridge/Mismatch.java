package bell8.host.bridge;

import bell8.host.image.WordImage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A pixel on which the PDP-8 and the reference differ.
 *
 * @param place the pixel, such as {@code x=3, y=7}
 */
public record Mismatch(String place, int pdp8, int reference) {
  /** The first pixel on which two images of one shape differ, if any does. */
  public static @Nullable Mismatch first(WordImage pdp8, WordImage reference) {
    int at = Arrays.mismatch(pdp8.samples(), reference.samples());
    return at < 0
        ? null
        : new Mismatch(pdp8.place(at), pdp8.samples()[at], reference.samples()[at]);
  }

  /** On how many pixels two images of one shape differ. */
  public static long count(WordImage pdp8, WordImage reference) {
    short[] actual = pdp8.samples();
    short[] expected = reference.samples();
    long count = 0;
    for (int i = 0; i < actual.length; i++) {
      count += actual[i] == expected[i] ? 0 : 1;
    }
    return count;
  }

  @Override
  public String toString() {
    return "at " + place + " the PDP-8 gave " + pdp8 + " and the reference " + reference;
  }
}
