package bell8.host.workbench;

import bell8.host.image.Conversion;
import bell8.host.image.Image;
import bell8.host.image.format.ImageFiles;
import bell8.host.io.BadInputException;
import java.util.Locale;

/** Reads an image that the user handed over. Its name is only ever shown, never opened. */
final class Upload {
  /** 2048 x 2048. */
  static final int MOST_POINTS = 1 << 22;

  private Upload() {}

  static Conversion.Result read(String name, byte[] bytes, Conversion conversion) {
    Image image = ImageFiles.read(name, bytes);
    if (image.size() > MOST_POINTS) {
      throw new Refusal(
          Refusal.TOO_LARGE,
          String.format(
              Locale.ROOT,
              "%s: %s is more than the workbench's %,d points; use 'bell8 process'",
              name,
              image.shape(),
              MOST_POINTS));
    }
    try {
      return conversion.apply(name, image);
    } catch (BadInputException e) {
      // The last line names the command line's flags, for which the page has buttons.
      String message = String.valueOf(e.getMessage());
      throw new Refusal(Refusal.NOT_WORDS, message.replaceFirst("\n[^\n]*$", ""));
    }
  }
}
