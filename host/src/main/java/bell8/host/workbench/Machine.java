package bell8.host.workbench;

import bell8.emulator.Pdp8;
import bell8.emulator.cpu.Cpu;
import bell8.emulator.cpu.Memory;
import bell8.emulator.cpu.Stop;
import bell8.emulator.debug.Debugger;
import bell8.emulator.debug.Pause;
import bell8.emulator.device.Keystrokes;
import bell8.emulator.device.Teletype;
import bell8.host.io.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The PDP-8/E under its debugger, run in short slices so that it can always be halted. */
final class Machine {
  /** Whether the machine runs and, if not, why. */
  enum Status {
    READY,
    RUNNING,
    /** At the HALT switch, or after a step. */
    STOPPED,
    BREAKPOINT,
    /** At a HLT instruction. */
    HALTED
  }

  private static final long SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(4);

  /** The lamps are sampled between bursts; primes keep the samples out of step with loops. */
  private static final int TIMED_BURST = 251;

  private static final int UNTIMED_BURST = 500_009;
  private static final int ANY_DEPTH = -1;

  private final Pdp8 pdp8 = new Pdp8();
  private final Cpu cpu = pdp8.cpu();
  private final Debugger debugger = new Debugger(cpu);
  private final FrontPanel panel = new FrontPanel(cpu);
  private final Pace pace = new Pace();
  private final Keys keys = new Keys();

  private Status status = Status.READY;
  private int returnDepth = ANY_DEPTH;

  Machine(Paper paper) {
    pdp8.teletype().printTo(paper::printCode);
    pdp8.teletype().typeFrom(() -> keys.isEmpty() ? Keystrokes.NONE : Teletype.keyFor(keys.next()));
  }

  Cpu cpu() {
    return cpu;
  }

  Memory memory() {
    return cpu.memory();
  }

  Debugger debugger() {
    return debugger;
  }

  FrontPanel panel() {
    return panel;
  }

  Keys keys() {
    return keys;
  }

  Status status() {
    return status;
  }

  boolean isRunning() {
    return status == Status.RUNNING;
  }

  double speed() {
    return pace.speed();
  }

  void setSpeed(double multiple) {
    pace.setSpeed(multiple, cpu.tenths());
  }

  /** Stops at the start of a new program. */
  void ready(int address) {
    keys.clear();
    cpu.start(address);
    panel.followProcessor();
    status = Status.READY;
  }

  void run() {
    returnDepth = ANY_DEPTH;
    pace.startAt(cpu.tenths());
    status = Status.RUNNING;
  }

  /** Runs a program just readied, unless its very first instruction has a breakpoint. */
  void start() {
    run();
    stopIfAtBreakpoint();
  }

  /**
   * Leaves a HLT behind without losing the pace, once the next tile is in memory. There is no way
   * back to the last tile, which has gone.
   */
  void startTile(int address, boolean carryOn) {
    cpu.start(address);
    debugger.forgetSteps();
    panel.followProcessor();
    status = carryOn ? Status.RUNNING : Status.STOPPED;
    stopIfAtBreakpoint();
  }

  /** The reason for the last stop no longer explains the registers. */
  void operatedByHand() {
    status = Status.STOPPED;
  }

  void setBreakpoints(List<Integer> addresses) {
    Arrays.stream(debugger.breakpoints()).forEach(old -> debugger.setBreakpoint(old, false));
    addresses.forEach(address -> debugger.setBreakpoint(address, true));
  }

  void halt() {
    status = isRunning() ? Status.STOPPED : status;
  }

  void step() {
    pause(debugger.step());
  }

  /** Steps, and runs flat out through any subroutine that the step calls. */
  void stepOver() {
    returnDepth = debugger.calls().size();
    status = Status.RUNNING;
    runSlice(false);
  }

  void stepBack() {
    if (!debugger.stepBack()) {
      throw new BadInputException("there is no earlier step to go back to");
    }
    pause(Pause.REQUESTED);
  }

  /**
   * Runs for a few milliseconds at most. Returns whether the machine is ahead of its pace.
   *
   * @param mayHurry lets a flat-out run without breakpoints leave the debugger and its time by line
   */
  boolean runSlice(boolean mayHurry) {
    long end = System.nanoTime() + SLICE_NANOS;
    long limit = returnDepth == ANY_DEPTH ? pace.limit(cpu.tenths()) : Cpu.UNLIMITED;
    boolean hurries = mayHurry && limit == Cpu.UNLIMITED && debugger.breakpoints().length == 0;
    while (isRunning() && cpu.tenths() < limit && System.nanoTime() - end < 0) {
      Pause pause = burst(limit, hurries);
      panel.sample();
      if (pause != Pause.LIMIT) {
        pause(pause);
      }
    }
    return cpu.tenths() >= limit;
  }

  private void stopIfAtBreakpoint() {
    if (Arrays.stream(debugger.breakpoints()).anyMatch(address -> address == cpu.pc())) {
      status = Status.BREAKPOINT;
    }
  }

  private Pause burst(long limit, boolean hurries) {
    if (returnDepth != ANY_DEPTH) {
      return debugger.runToDepth(returnDepth, TIMED_BURST);
    }
    if (hurries) {
      return cpu.run(UNTIMED_BURST) == Stop.HALT ? Pause.HALT : Pause.LIMIT;
    }
    return debugger.run(TIMED_BURST, limit);
  }

  private void pause(Pause reason) {
    panel.followProcessor();
    status =
        switch (reason) {
          case HALT -> Status.HALTED;
          case BREAKPOINT -> Status.BREAKPOINT;
          default -> Status.STOPPED;
        };
  }
}
