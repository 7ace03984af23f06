package bell8.host.cli;

import bell8.host.image.Conversion;
import bell8.host.image.Image;
import bell8.host.image.WordImage;
import bell8.host.io.BadInputException;
import java.io.PrintStream;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** {@code --clip} and {@code --rescale}, for the commands that need an image as 12-bit words. */
final class ConversionOptions {
  @Option(names = "--clip", description = "Round the input's values and clip them to 0..4095.")
  private boolean clip;

  @Option(names = "--rescale", description = "Map the input's range of values onto 0..4095.")
  private boolean rescale;

  /** Converts the image read from {@code file}, and tells {@code err} what that changed. */
  WordImage words(Path file, Image image, PrintStream err) {
    Conversion.Result result = conversion().apply(file.toString(), image);
    result.notes().forEach(note -> err.println("bell8: " + note));
    return result.words();
  }

  Conversion conversion() {
    if (clip && rescale) {
      throw new BadInputException("--clip and --rescale exclude each other; give one of them");
    }
    return clip ? Conversion.CLIP : rescale ? Conversion.RESCALE : Conversion.EXACT;
  }
}
