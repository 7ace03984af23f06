package bell8.emulator.tape;

import java.io.ByteArrayOutputStream;

/**
 * The BIN format: between leader and trailer, origins, data and field settings, and last a word
 * that is the sum of all origin and data frames. A tape may hold several such sections.
 */
public final class BinTape {
  private static final int LEADER_LENGTH = 64;
  private static final int NOTHING = -1;

  private BinTape() {}

  /** Reads every section. Throws {@link TapeException} unless all of them are sound. */
  public static CoreImage read(byte[] tape) {
    Frames frames = new Frames(tape);
    CoreImage image = new CoreImage();
    frames.findFirstSection();
    do {
      readSection(frames, image);
    } while (frames.findNextSection());
    return image;
  }

  private static void readSection(Frames frames, CoreImage image) {
    int field = 0;
    int address = 0;
    int sum = 0;
    // A word is held back until another follows it, because the last one is the checksum.
    int held = NOTHING;
    int heldField = 0;
    for (int frame = frames.peek(); frame != Frames.LEADER; frame = frames.peek()) {
      if (frame == Frames.END) {
        if (held == (sum & 07777)) {
          return;
        }
        throw frames.error("the tape is cut off: it ends without its checksum and trailer");
      } else if (frame >= Frames.FIELD) {
        field = (frames.take() & 070) << 9;
      } else if (frame > Frames.LEADER) {
        throw frames.error("frame %03o means nothing on a BIN tape".formatted(frame));
      } else {
        if (Frames.isOrigin(held)) {
          address = held & 07777;
        } else if (held != NOTHING) {
          image.put(heldField | address, held);
          address = address + 1 & 07777;
        }
        sum += held == NOTHING ? 0 : frameSum(held);
        held = frames.takeWord();
        heldField = field;
      }
    }
    if (held != NOTHING && held != (sum & 07777)) {
      throw frames.error(
          "bad checksum: the tape says %04o but its frames add up to %04o; get a sound copy"
              .formatted(held & 07777, sum & 07777));
    }
  }

  /** Punches an image as one section. */
  public static byte[] write(CoreImage image) {
    ByteArrayOutputStream tape = new ByteArrayOutputStream();
    punchLeader(tape);
    int sum = 0;
    int field = 0;
    int next = NOTHING;
    for (int address : image.addresses()) {
      if (address >> 12 != field) {
        field = address >> 12;
        tape.write(Frames.FIELD | field << 3);
        next = NOTHING;
      }
      if (address != next) {
        sum += punch(tape, Frames.ORIGIN << 6 | address & 07777);
      }
      sum += punch(tape, image.get(address));
      next = address + 1;
    }
    if (next == NOTHING) {
      sum += punch(tape, Frames.ORIGIN << 6 | 0200);
    }
    punch(tape, sum & 07777);
    punchLeader(tape);
    return tape.toByteArray();
  }

  private static int punch(ByteArrayOutputStream tape, int word) {
    tape.write(word >> 6);
    tape.write(word & 077);
    return frameSum(word);
  }

  private static int frameSum(int word) {
    return (word >> 6) + (word & 077);
  }

  private static void punchLeader(ByteArrayOutputStream tape) {
    for (int i = 0; i < LEADER_LENGTH; i++) {
      tape.write(Frames.LEADER);
    }
  }
}
