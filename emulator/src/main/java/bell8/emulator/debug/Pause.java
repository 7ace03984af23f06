package bell8.emulator.debug;

/** Why the debugger gave control back. */
public enum Pause {
  /** It did all the steps, or used all the time, that it was given. */
  LIMIT,
  /** The call that it was stepping over or out of is done. */
  RETURNED,
  HALT,
  BREAKPOINT,
  /** {@link Debugger#watchedWrite} tells what was written. */
  WATCHPOINT,
  /** {@link bell8.emulator.cpu.Cpu#requestStop} was called. */
  REQUESTED
}
