package bell8.emulator.device;

/** Where the keyboard's eight-bit codes come from. It is asked only when the program looks. */
@FunctionalInterface
public interface Keystrokes {
  /** No key yet: the keyboard asks again one character time later. */
  int NONE = -1;

  /** No key ever again. */
  int END = -2;

  /** Returns the next code, {@link #NONE} or {@link #END}. */
  int next();
}
