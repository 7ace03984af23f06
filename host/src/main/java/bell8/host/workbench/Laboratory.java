package bell8.host.workbench;

import bell8.emulator.cpu.Cpu;
import bell8.emulator.debug.Profile;
import bell8.emulator.debug.Program;
import bell8.emulator.pal.Disassembler;
import bell8.host.bridge.TileRun;
import bell8.host.image.WordImage;
import bell8.host.io.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The machine with what is in it: a program, a picture, perhaps a pass. One thread at a time. */
final class Laboratory {
  /** The panel's momentary switches, and the debugger's two further ways to step. */
  enum Key {
    ADDR_LOAD,
    EXTD_ADDR_LOAD,
    CLEAR,
    CONT,
    EXAM,
    HALT,
    SING_STEP,
    DEP,
    STEP_OVER,
    STEP_BACK
  }

  private static final int VERDICTS_KEPT = 3;

  private final Machine machine;
  private final Cpu cpu;
  private final Picture picture;
  private final List<Pass.Verdict> verdicts = new ArrayList<>();

  private @Nullable Listing listing;
  private boolean listsRoutine;
  private long edition;
  private List<Integer> breakpointLines = List.of();
  private @Nullable Pass pass;

  /** Whether the program counter is where a pass left it, and not where the user put it. */
  private boolean standsInRoutine;

  private long tenthsAtLoad;
  private long instructionsAtLoad;

  Laboratory(Paper paper) {
    machine = new Machine(paper);
    cpu = machine.cpu();
    picture = new Picture(machine.memory());
  }

  Machine machine() {
    return machine;
  }

  Picture picture() {
    return picture;
  }

  boolean hasPass() {
    return pass != null;
  }

  /** Loads the user's program, ready to start. */
  void load(Listing program, List<Integer> breakpoints) {
    abandonPass();
    program.core().loadInto(machine.memory());
    breakpointLines = breakpoints;
    list(program, false);
    machine.ready(program.start());
    standsInRoutine = false;
    zeroClock();
  }

  void setBreakpoints(List<Integer> lines) {
    breakpointLines = lines;
    machine.setBreakpoints(listing == null ? List.of() : listing.addressesOf(lines));
  }

  /** As on the real panel, only HALT does anything while the machine runs; SING STEP halts too. */
  void press(Key key) {
    if (machine.isRunning()) {
      switch (key) {
        case HALT, SING_STEP, STEP_OVER, STEP_BACK -> machine.halt();
        case CONT -> {}
        default -> throw new BadInputException("the machine is running; press HALT first");
      }
      return;
    }
    if (pass == null && standsInRoutine) {
      keepOutOfRoutine(key);
    }
    switch (key) {
      case ADDR_LOAD, EXTD_ADDR_LOAD, CLEAR, EXAM, DEP -> operatePanel(key);
      case CONT -> machine.run();
      case HALT -> {}
      case SING_STEP -> machine.step();
      case STEP_OVER -> machine.stepOver();
      case STEP_BACK -> machine.stepBack();
    }
    collectIfHalted(false);
  }

  /** Returns whether the machine is ahead of its pace. */
  boolean runSlice() {
    boolean ahead = machine.runSlice(pass != null);
    collectIfHalted(true);
    return ahead;
  }

  /** The image on which a pass would start. */
  WordImage imageForPass() {
    if (picture.isSigned()) {
      throw new BadInputException(
          "a second derivative is signed, so no step can follow it; undo that pass first");
    }
    return pass == null ? finishedImage() : picture.earlierImage();
  }

  WordImage finishedImage() {
    if (pass != null) {
      throw new BadInputException("the pass is not finished; let it run to its end, or undo it");
    }
    picture.coverField();
    return picture.image();
  }

  void begin(Pass next) {
    abandonPass();
    if (picture.isEmpty()) {
      throw new BadInputException("field 1 is empty; run Figure 1, or open an image");
    }
    picture.remember(true);
    pass = next;
    standsInRoutine = true;
    machine.ready(loadTile(next.tiles()));
    zeroClock();
    machine.start();
  }

  /** Stops a pass that is under way, and puts its image back. */
  void abandonPass() {
    if (pass != null) {
      machine.halt();
      picture.restore();
      pass = null;
    }
  }

  State.ProgramText programText() {
    return listing == null
        ? new State.ProgramText(edition, false, "", List.of())
        : new State.ProgramText(edition, listsRoutine, listing.text(), listing.words());
  }

  State state(State.Terminal terminal) {
    if (pass == null) {
      picture.coverField();
    }
    return new State(
        processor(),
        machine.panel().view(machine.isRunning()),
        loaded(),
        terminal,
        picture.view(),
        picture.field(),
        pass == null ? null : pass.tiles().place(),
        List.copyOf(verdicts));
  }

  /** The routine of a pass that is over is still in core, and would write over the image. */
  private void keepOutOfRoutine(Key key) {
    switch (key) {
      case CONT, SING_STEP, STEP_OVER, STEP_BACK ->
          throw new BadInputException(
              "that pass is over; start another, run a program, or press ADDR LOAD");
      case ADDR_LOAD -> {
        standsInRoutine = false;
        machine.debugger().forgetSteps();
      }
      default -> {}
    }
  }

  private void operatePanel(Key key) {
    FrontPanel panel = machine.panel();
    switch (key) {
      case ADDR_LOAD -> panel.loadAddress();
      case EXTD_ADDR_LOAD -> panel.loadExtendedAddress();
      case EXAM -> panel.examine();
      case DEP -> panel.deposit();
      default -> clear();
    }
    machine.operatedByHand();
  }

  /**
   * CLEAR comes before a start by hand, so it also zeroes the clock, unless a pass is being timed.
   */
  private void clear() {
    cpu.clear();
    if (pass == null) {
      zeroClock();
    }
  }

  private void collectIfHalted(boolean carryOn) {
    Pass current = pass;
    if (current == null || machine.status() != Machine.Status.HALTED) {
      return;
    }
    if (current.tiles().collect(machine.memory())) {
      machine.startTile(loadTile(current.tiles()), carryOn);
      return;
    }
    pass = null;
    picture.showResult(current.tiles().image(), current.resultIsSigned());
    verdicts.add(0, current.verdict(cpu.tenths() - tenthsAtLoad));
    verdicts.subList(Math.min(VERDICTS_KEPT, verdicts.size()), verdicts.size()).clear();
  }

  /** Returns where to start. A step's tiles share a program, so their times by line add up. */
  private int loadTile(TileRun tiles) {
    if (tiles.place().tile() == 1) {
      Listing routine = new Listing(tiles.assembly());
      breakpointLines =
          listing != null && listsRoutine
              ? routine.breakpointsLike(listing, breakpointLines)
              : List.of();
      list(routine, true);
      machine.debugger().restart();
    }
    return tiles.load(machine.memory());
  }

  private void list(Listing program, boolean routine) {
    listing = program;
    listsRoutine = routine;
    edition++;
    setBreakpoints(breakpointLines);
  }

  private void zeroClock() {
    machine.debugger().restart();
    tenthsAtLoad = cpu.tenths();
    instructionsAtLoad = cpu.instructions();
  }

  private State.Processor processor() {
    int word = machine.memory().read(cpu.pc());
    String next =
        listing == null || lineAtPc() == 0
            ? Disassembler.instruction(cpu.pc(), word)
            : new Program(listing.core(), listing.assembly()).disassemble(cpu.pc(), word);
    return new State.Processor(
        Request.spell(machine.status()),
        machine.speed(),
        cpu.pc(),
        cpu.link(),
        cpu.ac(),
        cpu.mq(),
        next,
        cpu.tenths() - tenthsAtLoad,
        cpu.instructions() - instructionsAtLoad);
  }

  private State.Loaded loaded() {
    if (listing == null) {
      return new State.Loaded(edition, 0, List.of(), List.of(), List.of());
    }
    Profile profile = machine.debugger().profile(listing.assembly());
    return new State.Loaded(
        edition, lineAtPc(), breakpointLines, listing.times(profile), listing.calls(profile));
  }

  private int lineAtPc() {
    return listing == null ? 0 : listing.lineAt(cpu.pc());
  }
}
