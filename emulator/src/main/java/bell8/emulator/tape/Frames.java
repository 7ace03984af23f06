package bell8.emulator.tape;

/**
 * The eight-bit frames of a loader tape. A word is two frames of six bits each, and the top two
 * holes of the first say what it is.
 *
 * <pre>
 * 10 000 000   leader or trailer
 * 01 aaa aaa   an origin: the address of the next word
 * 00 ddd ddd   data
 * 11 fff 000   a field setting (BIN only)
 * 11 111 111   rubout: brackets text that the loader passes over (BIN only)
 * </pre>
 */
final class Frames {
  static final int LEADER = 0200;
  static final int ORIGIN = 0100;
  static final int FIELD = 0300;
  static final int RUBOUT = 0377;
  static final int END = -1;

  private final byte[] tape;
  private int position;

  Frames(byte[] tape) {
    this.tape = tape;
  }

  /** The next frame that is not inside rubouts, or {@link #END}. */
  int peek() {
    while (at(position) == RUBOUT) {
      do {
        position++;
      } while (at(position) != RUBOUT && at(position) != END);
      position = Math.min(position + 1, tape.length);
    }
    return at(position);
  }

  int take() {
    int frame = peek();
    position = Math.min(position + 1, tape.length);
    return frame;
  }

  /** Takes two frames, and returns the word with {@link #ORIGIN}'s hole as a thirteenth bit. */
  int takeWord() {
    int high = take();
    int low = at(position);
    if (low == END) {
      throw error("the tape is cut off in the middle of a word");
    }
    if (low >= ORIGIN) {
      throw error("the second half of a word is missing; this is not a whole BIN or RIM tape");
    }
    position++;
    return high << 6 | low;
  }

  /** Goes to the first origin or field setting, past a punched title and the leader. */
  void findFirstSection() {
    skipCaption();
    while (peek() == LEADER || peek() == 0) {
      position++;
    }
    int start = position;
    if (!atSection() && (at(Math.max(start - 1, 0)) == LEADER || !findNextSection())) {
      position = start;
      throw error("this is not a BIN or RIM tape: no origin follows the leader");
    }
  }

  /**
   * Goes to the section behind the next stretch of leader, if there is one. Real tapes end in blank
   * tape, punched patterns or a CTRL/Z, and all of that is passed over.
   */
  boolean findNextSection() {
    boolean afterLeader = false;
    while (at(position) != END) {
      if (afterLeader && atSection()) {
        return true;
      }
      afterLeader = at(position) == LEADER;
      position = Math.min(position + 1, tape.length);
    }
    return false;
  }

  /** A line of text before the leader would otherwise be taken for origins. */
  private void skipCaption() {
    int end = 0;
    while (at(end) != END && isText(at(end) & 0177)) {
      end++;
    }
    while (at(end) == 0) {
      end++;
    }
    if (at(end) == LEADER) {
      position = end;
    }
  }

  private static boolean isText(int code) {
    return code >= ' ' && code < 0177 || code == '\r' || code == '\n' || code == '\t';
  }

  private boolean atSection() {
    return (peek() & 0300) == ORIGIN || (peek() & 0307) == FIELD;
  }

  TapeException error(String cause) {
    return new TapeException("byte " + position + ": " + cause);
  }

  static boolean isOrigin(int word) {
    return word > 07777;
  }

  private int at(int index) {
    return index < tape.length ? tape[index] & 0377 : END;
  }
}
