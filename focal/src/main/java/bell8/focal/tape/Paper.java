package bell8.focal.tape;

import java.util.function.IntConsumer;

/** Turns the printer's codes into text: CR LF is one newline, and fill characters are dropped. */
final class Paper implements IntConsumer {
  private static final int RUBOUT = 0177;

  private IntConsumer text = character -> {};
  private boolean heldReturn;

  void copyTo(IntConsumer text) {
    this.text = text;
  }

  @Override
  public void accept(int code) {
    int character = code & 0177;
    if (heldReturn && character != '\n') {
      text.accept('\r');
    }
    heldReturn = character == '\r';
    if (!heldReturn && character != 0 && character != '\f' && character != RUBOUT) {
      text.accept(character);
    }
  }
}
