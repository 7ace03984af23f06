package bell8.host.cli.monitor;

import bell8.emulator.Pdp8;
import bell8.emulator.cpu.Cpu;
import bell8.emulator.cpu.Memory;
import bell8.emulator.cpu.Timing;
import bell8.emulator.debug.Debugger;
import bell8.emulator.debug.Program;
import bell8.emulator.pal.Assembly;
import bell8.emulator.pal.Octal;
import bell8.emulator.pal.Symbol;
import bell8.emulator.tape.CoreImage;
import bell8.host.cli.terminal.Numbers;
import bell8.host.cli.terminal.TypedNames;
import bell8.host.io.BadInputException;
import bell8.host.io.OutputFile;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What all the commands share: the machine, its program, and the paper that both print on. */
final class Session {
  private static final int USUAL_START = 0200;
  private static final int RUBOUT = 0177;

  final Pdp8 machine = new Pdp8();
  final Cpu cpu = machine.cpu();
  final Memory memory = machine.memory();
  final Debugger debugger = new Debugger(cpu);

  private final PrintStream out;
  private final List<Path> inputs = new ArrayList<>();
  private Program program = new Program(new CoreImage(), null);
  private int start = USUAL_START;
  private boolean placedByHand;
  private boolean atLineStart = true;
  private long lastTyped;

  Session(PrintStream out) {
    this.out = out;
    machine.teletype().printTo(this::type);
    startAt(USUAL_START);
  }

  Program program() {
    return program;
  }

  /** Lays a program over memory, and readies it at 0200 or, if it has nothing there, at START. */
  void load(Program loaded) {
    program = loaded;
    loaded.core().loadInto(memory);
    Optional<Symbol> label = loaded.core().has(USUAL_START) ? Optional.empty() : symbol("START");
    restartAt(label.map(Symbol::value).orElse(USUAL_START));
  }

  /** Where RUN begins. */
  int start() {
    return start;
  }

  void startAt(int address) {
    start = address;
    cpu.setPc(address);
    placedByHand = true;
  }

  void restartAt(int address) {
    cpu.start(address);
    startAt(address);
    debugger.restart();
  }

  /** Whether the program counter was set by a command since the last call. */
  boolean takePlacedByHand() {
    boolean placed = placedByHand;
    placedByHand = false;
    return placed;
  }

  /** A file to read, which no later command may overwrite. */
  Path input(String name) {
    Path path = path(name);
    inputs.add(path);
    return path;
  }

  OutputFile output(String name) {
    return OutputFile.at(path(name), inputs.stream().filter(Files::exists).toArray(Path[]::new));
  }

  Optional<Symbol> symbol(String name) {
    return Optional.ofNullable(program.assembly()).flatMap(assembly -> assembly.symbol(name));
  }

  List<Symbol> symbols() {
    Assembly assembly = program.assembly();
    return assembly == null ? List.of() : assembly.symbols();
  }

  /** An address in octal, and by name if it has one. */
  String place(int address) {
    return Octal.address(address) + program.nameOf(address).map(name -> " " + name).orElse("");
  }

  /** An address, its name, a word and its instruction, in columns. */
  String instruction(int address, int word) {
    String name = program.nameOf(address).orElse("");
    String text = program.disassemble(address, word);
    return "%s: %s  %-9s  %-18s".formatted(Octal.address(address), Octal.word(word), name, text);
  }

  static String microseconds(long tenths) {
    return Numbers.microseconds(tenths) + " us";
  }

  /** Prints a line of the monitor's, below whatever the program has typed. */
  void say(String line) {
    if (!atLineStart) {
      out.println();
      atLineStart = true;
    }
    out.println(line.stripTrailing());
  }

  /** Shows what has been printed, and tells whether anybody still reads it. */
  boolean flush() {
    return !out.checkError();
  }

  private static Path path(String name) {
    try {
      return Path.of(TypedNames.withHome(name));
    } catch (InvalidPathException e) {
      throw new BadInputException("'" + name + "' cannot be the name of a file", e);
    }
  }

  /** Whether the program has printed within the last emulated second. */
  boolean isTyping() {
    return cpu.tenths() - lastTyped < Timing.TENTHS_PER_SECOND;
  }

  /** NUL and RUBOUT only gave the carriage time. */
  private void type(int code) {
    lastTyped = cpu.tenths();
    int character = code & 0177;
    if (character != 0 && character != RUBOUT) {
      out.write(character);
      atLineStart = character == '\n';
    }
  }
}
