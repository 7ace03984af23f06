package bell8.emulator.tape;

import java.util.Locale;

/** Tells loader tapes from text, and BIN from RIM. */
public final class Tapes {
  private Tapes() {}

  /** Whether a file is a loader tape and not a source: by its name, or else by its frames. */
  public static boolean isTape(String name, byte[] bytes) {
    if (hasEnding(name, "bin|bn|rim|rm|pb|pm")) {
      return true;
    }
    if (hasEnding(name, "pal|pa|zzm")) {
      return false;
    }
    // Text may have leader too, but a tape's first word is followed by far more control codes.
    int controls = 0;
    int leader = 0;
    for (byte frame : bytes) {
      leader += (frame & 0377) == Frames.LEADER ? 1 : 0;
      controls += frame > 0 && frame < 011 || frame > 015 && frame < 032 ? 1 : 0;
    }
    return controls > 0 && (leader > 1 || controls > bytes.length / 16);
  }

  /** Reads a BIN or RIM tape. Throws {@link TapeException} if it is neither. */
  public static CoreImage read(String name, byte[] bytes) {
    if (hasEnding(name, "rim|rm|pm")) {
      return RimTape.read(bytes);
    }
    try {
      return BinTape.read(bytes);
    } catch (TapeException asBin) {
      // A BIN tape, sound or not, has a checksum with no address before it, so is never taken
      // for RIM. One that is cut off after its first word could be, and lacks the trailer.
      try {
        if (hasTrailer(bytes)) {
          return RimTape.read(bytes);
        }
      } catch (TapeException asRim) {
        asBin.addSuppressed(asRim);
      }
      throw asBin;
    }
  }

  /** Blank tape or a CTRL/Z may follow it. */
  private static boolean hasTrailer(byte[] bytes) {
    int last = bytes.length - 1;
    while (last > 0 && (bytes[last] == 0 || (bytes[last] & 0177) == 032)) {
      last--;
    }
    return last > 0 && (bytes[last] & 0377) == Frames.LEADER;
  }

  private static boolean hasEnding(String name, String endings) {
    return name.toLowerCase(Locale.ROOT).matches(".*[.-](" + endings + ")");
  }
}
