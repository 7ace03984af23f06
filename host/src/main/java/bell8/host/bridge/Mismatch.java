package bell8.host.bridge;

/**
 * A pixel on which the PDP-8 and the reference differ.
 *
 * @param place the pixel, such as {@code x=3, y=7}
 */
public record Mismatch(String place, int pdp8, int reference) {
  @Override
  public String toString() {
    return "at " + place + " the PDP-8 gave " + pdp8 + " and the reference " + reference;
  }
}
