package bell8.emulator.translate;

import bell8.emulator.cpu.Accelerator;
import bell8.emulator.cpu.Backplane;
import bell8.emulator.cpu.Cpu;
import bell8.emulator.cpu.Timing;
import org.jspecify.annotations.Nullable;

/**
 * Runs translated {@link Region}s where there are any, and the interpreter elsewhere. When much has
 * been interpreted it makes a {@link Recording}, from which the {@link Planner} cuts new regions.
 *
 * <p>Regions hold no IOT but CDF, and run only for as long as no interrupt or limit can fall due.
 * Everything that depends on the moment is therefore done by the interpreter.
 */
public final class Translator implements Accelerator {
  /** Emulated time between looks at the limits and at a request to stop. */
  private static final long SLICE = 1_000_000;

  private static final int IDLE_CHECK_INTERVAL = 64;
  private static final int BORROW_INTERVAL = 1 << 17;

  private final Backplane backplane;
  private final Cpu cpu;
  private final Schedule schedule;
  private final CodeMap code;
  private final IdleLoop idleLoop;
  private final Frame frame;
  private @Nullable Recording recording;
  private long interpreted;

  public Translator(Backplane backplane) {
    this(backplane, Schedule.standard());
  }

  Translator(Backplane backplane, Schedule schedule) {
    this.backplane = backplane;
    this.schedule = schedule;
    cpu = backplane.cpu();
    code = new CodeMap(backplane);
    idleLoop = new IdleLoop(backplane);
    frame = new Frame(backplane.words(), code.marks());
  }

  @Override
  public void run(long instructionLimit, long timeLimit) {
    while (backplane.mayRun(instructionLimit, timeLimit)) {
      Region region = code.enteredAt(cpu.pc());
      if (region == null) {
        interpret(instructionLimit, timeLimit);
      } else {
        runTranslated(region, instructionLimit, timeLimit);
      }
    }
  }

  @Override
  public long waitsUntil() {
    return idleLoop.end();
  }

  /** How many instructions have run in translation. */
  long translatedInstructions() {
    return frame.totalInstructions;
  }

  private void interpret(long instructionLimit, long timeLimit) {
    if (recording != null && room(instructionLimit, timeLimit) > Plan.LONGEST_RUN) {
      recording.step(cpu);
    } else {
      cpu.step();
    }
    if (++interpreted % IDLE_CHECK_INTERVAL == 0) {
      idleLoop.passOver(instructionLimit, timeLimit);
      learn();
    }
  }

  private void learn() {
    if (interpreted % BORROW_INTERVAL == 0) {
      RegionLibrary.lendTo(code);
    }
    if (recording == null && schedule.startsRecording(interpreted)) {
      recording = new Recording();
    } else if (recording != null && schedule.endsRecording(interpreted)) {
      for (Plan plan : new Planner(recording, code).plans(schedule.leastHeat())) {
        Region region = RegionCompiler.compile(plan);
        code.install(region);
        RegionLibrary.add(region);
      }
      recording = null;
    }
  }

  private void runTranslated(Region first, long instructionLimit, long timeLimit) {
    long room = room(instructionLimit, timeLimit);
    if (room <= first.plan.longestRun() || !backplane.mayRun(instructionLimit, timeLimit)) {
      cpu.step();
      return;
    }
    frame.load(cpu);
    int exit = chain(first, cpu.pc(), room);
    frame.store(backplane, Region.address(exit));
    if (!Region.needsInterpreter(exit)) {
      if (frame.tenths() > SLICE / 2) {
        idleLoop.passOver(instructionLimit, timeLimit);
      }
    } else if (backplane.mayRun(instructionLimit, timeLimit)) {
      cpu.step();
    }
  }

  /** Goes from region to region for as long as each surely fits in the time that is left. */
  private int chain(Region first, int entry, long room) {
    Region region = first;
    int pc = entry;
    do {
      pc = region.enter(frame, pc, room);
      region = Region.needsInterpreter(pc) ? null : code.enteredAt(pc);
    } while (region != null && frame.tenths() + region.plan.longestRun() < room);
    return pc;
  }

  /** The emulated time that can pass with nothing happening but instructions. */
  private long room(long instructionLimit, long timeLimit) {
    if (!backplane.isPlain()) {
      return 0;
    }
    long time = Math.min(timeLimit, backplane.uninterruptedUntil()) - cpu.tenths();
    long instructions = Math.min(instructionLimit - cpu.instructions(), SLICE);
    return Math.min(Math.min(time, SLICE), instructions * Timing.SHORTEST_INSTRUCTION);
  }
}
