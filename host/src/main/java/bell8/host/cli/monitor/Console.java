package bell8.host.cli.monitor;

import bell8.emulator.cpu.Cpu;
import bell8.emulator.debug.Pause;
import bell8.emulator.device.Keystrokes;
import bell8.emulator.device.Teletype;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;

/** The program's keyboard when nobody sits at it: it has only the keys that SEND gave it. */
class Console {
  private final Queue<Integer> sent = new ArrayDeque<>();

  final void send(String keys) {
    keys.chars().forEach(key -> sent.add(Teletype.keyFor(key)));
  }

  final int nextKey() {
    return sent.isEmpty() ? typedKey() : sent.remove();
  }

  int typedKey() {
    return Keystrokes.END;
  }

  /** Moves the machine, with the keyboard as its own for that long. */
  Pause lendKeyboard(Cpu cpu, Supplier<Pause> motion) {
    return motion.get();
  }

  /** Whether the user has asked for the present command to end. */
  boolean wantsStop() {
    return false;
  }

  /** Called now and then during a run, to hear whether the program only waits. */
  void noteIdle(boolean idle) {}

  /** Whether {@link FieldView} may use shades of grey. */
  boolean showsGreys() {
    return false;
  }

  int columns() {
    return 128;
  }
}
