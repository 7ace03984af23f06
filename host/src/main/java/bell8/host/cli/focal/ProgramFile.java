package bell8.host.cli.focal;

import bell8.emulator.tape.TapeText;
import bell8.emulator.tape.Tapes;
import bell8.host.io.BadInputException;
import bell8.host.io.InputFile;
import java.nio.file.Path;

/** A FOCAL program as plain text, and the file that it came from. */
public record ProgramFile(Path path, String text) {
  /** Reads text in any form that {@link TapeText} knows. */
  public static ProgramFile read(Path path) {
    byte[] bytes = InputFile.read(path, InputFile.PROGRAM_LIMIT);
    if (Tapes.isTape("", bytes)) {
      throw new BadInputException(
          path + ": this is a binary file, not a FOCAL program; DEC's FOCAL goes after --tape");
    }
    String text = TapeText.decode(bytes);
    if (text.isBlank()) {
      throw new BadInputException(path + ": the file is empty; a FOCAL program is expected");
    }
    return new ProgramFile(path, text);
  }
}
