package bell8.emulator.cpu;

/** A faster way to run, which must leave every register, word and count as stepping would. */
public interface Accelerator {
  /** Has the effect of stepping while {@link Backplane#mayRun} holds for these limits. */
  void run(long instructionLimit, long timeLimit);

  /** See {@link Cpu#waitsUntil}. */
  long waitsUntil();
}
