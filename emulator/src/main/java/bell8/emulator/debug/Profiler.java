package bell8.emulator.debug;

import bell8.emulator.cpu.Cpu;
import bell8.emulator.cpu.Instruction;
import bell8.emulator.cpu.Memory;
import bell8.emulator.cpu.Stop;
import bell8.emulator.pal.Assembly;
import bell8.emulator.pal.Disassembler;
import bell8.emulator.pal.Octal;
import bell8.emulator.pal.SourceLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs a processor and charges every tenth of a microsecond to an address and to a subroutine.
 *
 * <pre>{@code
 * Profiler profiler = new Profiler(cpu);
 * profiler.run(Cpu.UNLIMITED);           // in place of cpu.run, as often as needed
 * Profile profile = profiler.profile(assembly);
 * }</pre>
 *
 * Use one for each program on each machine, and add their profiles with {@link Profile#plus}.
 */
public final class Profiler {
  private static final int STEPS_BETWEEN_LOOKS = 1 << 12;

  private final Cpu cpu;
  private final Memory memory;

  /* By address. Taking an interrupt has a place of its own, beyond memory. */
  private final long[] stepsAt = new long[Call.ENTRIES];
  private final long[] tenthsAt = new long[Call.ENTRIES];
  private final short[] lastWordAt = new short[Call.ENTRIES];

  /* By subroutine entry. */
  private final long[] calls = new long[Call.ENTRIES];
  private final long[] ownTenths = new long[Call.ENTRIES];
  private final long[] tenthsInReturnedCalls = new long[Call.ENTRIES];

  private Call stack = Call.mainProgram();
  private long clock;
  private int expectedPc;

  public Profiler(Cpu cpu) {
    this.cpu = cpu;
    memory = cpu.memory();
  }

  /** Does what {@link Cpu#run(long)} does. */
  public Stop run(long maxInstructions) {
    return run(maxInstructions, Cpu.UNLIMITED);
  }

  /** Does what {@link Cpu#run(long, long)} does. */
  public Stop run(long maxInstructions, long timeLimit) {
    long first = cpu.instructions();
    resume();
    while (cpu.instructions() - first < maxInstructions && cpu.tenths() < timeLimit) {
      if (takeStopRequest()) {
        return Stop.REQUESTED;
      }
      runStretch(
          Math.min(STEPS_BETWEEN_LOOKS, maxInstructions - (cpu.instructions() - first)), timeLimit);
      if (cpu.halted()) {
        return Stop.HALT;
      }
    }
    return takeStopRequest() ? Stop.REQUESTED : Stop.LIMIT;
  }

  /** All that has run so far. Without an assembly, addresses stand for lines and names. */
  public Profile profile(@Nullable Assembly program) {
    long[] tenthsInCalls = tenthsInReturnedCalls.clone();
    for (Call open = stack; open.depth > 0; open = open.caller()) {
      tenthsInCalls[open.entry] += clock - open.startTime;
    }
    tenthsInCalls[Call.MAIN_PROGRAM] = clock;
    tenthsInCalls[Call.INTERRUPT] += tenthsAt[Call.INTERRUPT];
    List<Profile.Subroutine> subroutines = new ArrayList<>();
    List<Profile.Line> lines = new ArrayList<>();
    for (int at = 0; at < Call.ENTRIES; at++) {
      if (calls[at] > 0 || ownTenths[at] > 0) {
        String file = lineAt(at, program).map(SourceLine::file).orElse("");
        subroutines.add(
            new Profile.Subroutine(
                nameOf(at, program), file, calls[at], ownTenths[at], tenthsInCalls[at]));
      }
      if (stepsAt[at] > 0) {
        lines.add(line(at, program));
      }
    }
    return new Profile(subroutines, lines);
  }

  Call stack() {
    return stack;
  }

  /** A program that was moved since the last step has started afresh: its calls are over. */
  void resume() {
    while (cpu.pc() != expectedPc && stack.depth > 0) {
      tenthsInReturnedCalls[stack.entry] += clock - stack.startTime;
      stack = stack.caller();
    }
    expectedPc = cpu.pc();
  }

  /** An empty run is how the processor tells of a request, and clears it. */
  boolean takeStopRequest() {
    return cpu.run(0) == Stop.REQUESTED;
  }

  /** Steps once. Returns the address that was charged, or {@link Call#INTERRUPT}. */
  int step() {
    int address = cpu.pc();
    int word = memory.read(address);
    long start = cpu.tenths();
    long instructions = cpu.instructions();
    cpu.step();
    expectedPc = cpu.pc();
    int place = cpu.instructions() == instructions ? Call.INTERRUPT : address;
    lastWordAt[place] = (short) word;
    charge(place, 1, cpu.tenths() - start);
    if (place == Call.INTERRUPT) {
      moveTo(stack.enter(Call.INTERRUPT, address, clock));
    } else if (Call.mayCallOrReturn(word)) {
      followJump(address, word);
    }
    return place;
  }

  private void followJump(int address, int word) {
    moveTo(
        Instruction.opcode(word) == Instruction.JMS
            ? stack.enter(Instruction.preceding(expectedPc), Instruction.following(address), clock)
            : stack.jumpThrough(Instruction.directAddress(word, address), expectedPc));
  }

  /** Takes back the last step, once the processor has been put back. */
  void undo(int place, long tenths, Call stackBefore) {
    countCalls(stackBefore, stack, -1);
    stack = stackBefore;
    charge(place, -1, -tenths);
    expectedPc = cpu.pc();
  }

  /** Ends early at a halt, and at a device's IOT, which may ask for a stop. */
  private void runStretch(long steps, long timeLimit) {
    for (long left = steps; left > 0 && cpu.tenths() < timeLimit; left--) {
      if (reachesDevice(lastWordAt[step()]) || cpu.halted()) {
        return;
      }
    }
  }

  static boolean reachesDevice(int word) {
    return Instruction.opcode(word) == Instruction.IOT && (word & 0700) != 0200;
  }

  private void charge(int place, int steps, long tenths) {
    stepsAt[place] += steps;
    tenthsAt[place] += tenths;
    ownTenths[place == Call.INTERRUPT ? place : stack.entry] += tenths;
    clock += tenths;
  }

  private void moveTo(Call next) {
    countCalls(stack, next, 1);
    stack = next;
  }

  /** Counts the call that began in this step and those that ended; a sign of -1 uncounts them. */
  private void countCalls(Call before, Call after, int sign) {
    boolean entered = after.depth > 0 && after.startTime == clock;
    calls[after.entry] += entered ? sign : 0;
    int depthKept = entered ? after.depth - 1 : after.depth;
    for (Call ended = before; ended.depth > depthKept; ended = ended.caller()) {
      tenthsInReturnedCalls[ended.entry] += sign * (clock - ended.startTime);
    }
  }

  private Profile.Line line(int at, @Nullable Assembly program) {
    if (at == Call.INTERRUPT) {
      return new Profile.Line("(interrupt)", null, "taking interrupts", stepsAt[at], tenthsAt[at]);
    }
    SourceLine source = lineAt(at, program).orElse(null);
    String place = source == null ? Octal.address(at) : source.place();
    String text = source == null ? Disassembler.instruction(at, lastWordAt[at]) : source.text();
    return new Profile.Line(place, source, text, stepsAt[at], tenthsAt[at]);
  }

  private static Optional<SourceLine> lineAt(int at, @Nullable Assembly program) {
    return program == null || at >= Memory.SIZE ? Optional.empty() : program.lineAt(at);
  }

  private static String nameOf(int entry, @Nullable Assembly program) {
    if (entry >= Memory.SIZE) {
      return entry == Call.INTERRUPT ? "(interrupt)" : "(main program)";
    }
    String address = Octal.address(entry);
    return program == null ? address : program.labelAt(entry).orElse(address);
  }
}
