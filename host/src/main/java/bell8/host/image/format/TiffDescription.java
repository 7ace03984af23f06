package bell8.host.image.format;

import bell8.host.image.Geometry;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** TIFF has no fields for how pages make a volume, so programs say it in the first description. */
final class TiffDescription {
  private final TiffPage page;
  private final String text;

  TiffDescription(TiffPage first) {
    page = first;
    text = first.text(TiffTag.DESCRIPTION);
  }

  /** Refuses a file whose pages, stacked, would not be the volume that it holds. */
  void checkOneVolume(int pages) {
    if (imageJ("images") > pages
        || text.contains("\"truncated\": true")
        || page.number(TiffTag.DEPTH, 1) > 1) {
      throw new FormatException("this TIFF has more slices than pages; save a page for each slice");
    }
    if (Stream.of("channels", "slices", "frames").filter(axis -> imageJ(axis) > 1).count() > 1
        || Stream.of("C", "Z", "T").filter(axis -> ome(axis) > 1).count() > 1) {
      throw new FormatException("this TIFF is a hyperstack; save one channel and one time point");
    }
  }

  Geometry geometry() {
    return isImageJ()
        ? Geometry.spaced(
            1 / page.ratio(TiffTag.X_RESOLUTION),
            1 / page.ratio(TiffTag.Y_RESOLUTION),
            imageJ("spacing"))
        : Geometry.PLAIN;
  }

  private boolean isImageJ() {
    return text.startsWith("ImageJ=");
  }

  private double imageJ(String setting) {
    return isImageJ() ? numberAfter("\n" + setting + "=") : 1;
  }

  /** The length of an axis in the Open Microscopy Environment's XML. */
  private double ome(String axis) {
    return numberAfter(" Size" + axis + "=\"");
  }

  private double numberAfter(String label) {
    Matcher number = Pattern.compile(label + "(\\d+(\\.\\d+)?([eE]-?\\d+)?)").matcher(text);
    return number.find() ? Double.parseDouble(number.group(1)) : 1;
  }
}
