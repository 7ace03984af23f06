package bell8.emulator.tape;

/** The RIM format: each word of field 0 follows its own address, and there is no checksum. */
final class RimTape {
  private RimTape() {}

  /** Reads a tape. Throws {@link TapeException} unless it is all address and word pairs. */
  static CoreImage read(byte[] tape) {
    Frames frames = new Frames(tape);
    CoreImage image = new CoreImage();
    frames.findFirstSection();
    do {
      int origin = frames.peek() < Frames.LEADER ? frames.takeWord() : 0;
      if (!Frames.isOrigin(origin)) {
        throw frames.error("a RIM tape needs an address before each word");
      }
      if (frames.peek() == Frames.END || frames.peek() >= Frames.ORIGIN) {
        throw frames.error("a RIM tape needs a word after each address");
      }
      image.put(origin & 07777, frames.takeWord());
    } while (frames.peek() == Frames.LEADER
        ? frames.findNextSection()
        : frames.peek() != Frames.END);
    return image;
  }
}
