package bell8.emulator.cpu;

/** Why a run ended. */
public enum Stop {
  /** The program ran a HLT. Running again continues after it. */
  HALT,
  /** The limit on instructions or on emulated time was reached. */
  LIMIT,
  /** {@link Cpu#requestStop} was called. */
  REQUESTED
}
