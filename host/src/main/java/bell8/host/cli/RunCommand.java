package bell8.host.cli;

import bell8.emulator.Pdp8;
import bell8.emulator.cpu.Cpu;
import bell8.emulator.cpu.Memory;
import bell8.emulator.debug.Profiler;
import bell8.emulator.debug.Program;
import bell8.emulator.pal.Octal;
import bell8.host.cli.teletype.Console;
import bell8.host.cli.teletype.Ending;
import bell8.host.cli.teletype.Operator;
import bell8.host.cli.terminal.Numbers;
import bell8.host.cli.terminal.Terminals;
import bell8.host.io.BadInputException;
import bell8.host.io.InputFile;
import bell8.host.io.OutputFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bell8 run}: a tape or a source on the bare machine. */
@Command(
    name = "run",
    description = {
      "Run a BIN or RIM tape, or a PAL-8 source, on the PDP-8/E.",
      "The teletype is standard input and output. On a terminal every key goes to the program,"
          + " and Ctrl-E leaves it. Addresses and words are octal."
    },
    footer = "  bell8 run job.bin --switches 0007 --max-instructions 1e9 --report run.json")
final class RunCommand extends Subcommand {
  /** Leaves room in a long for the time that so many instructions take. */
  private static final BigDecimal MOST_INSTRUCTIONS = new BigDecimal("1e17");

  @Parameters(paramLabel = "TAPE|SOURCE", description = "The program to load.")
  private Path file;

  @Option(names = "--start", paramLabel = "ADDR", description = "Where to start (default: 0200).")
  private String start = "0200";

  @Option(
      names = "--switches",
      paramLabel = "WORD",
      description = "The switch register (default: 0000).")
  private String switches = "0000";

  @Option(
      names = "--deposit",
      paramLabel = "ADDR=WORD",
      description = "Change a word after loading; may be repeated.")
  private List<String> deposits = new ArrayList<>();

  @Option(names = "--max-instructions", paramLabel = "N", description = "Stop after N of them.")
  private @Nullable String maxInstructions;

  @Option(names = "--reader", paramLabel = "FILE", description = "A tape for the fast reader.")
  private @Nullable Path reader;

  @Option(names = "--punch", paramLabel = "FILE", description = "Where the punch's tape goes.")
  private @Nullable Path punch;

  @Option(names = "--realtime", description = "Run at the true speed of an 8/E.")
  private boolean realtime;

  @Option(names = "--profile", description = "Print emulated time by subroutine and by line.")
  private boolean profile;

  @Option(names = "--report", paramLabel = "FILE.json", description = "Write the final state.")
  private @Nullable Path report;

  @Override
  public Integer call() {
    long limit = maxInstructions == null ? Cpu.UNLIMITED : count(maxInstructions);
    OutputFile punchFile = punch == null ? null : OutputFile.at(punch, file, reader);
    OutputFile reportFile = report == null ? null : OutputFile.at(report, file, reader, punch);
    Optional<Program> program = Programs.load(file, err());
    if (program.isEmpty()) {
      return FAILED;
    }
    Pdp8 machine = machineWith(program.get());
    Cpu cpu = machine.cpu();
    Profiler profiler = profile ? new Profiler(cpu) : null;
    Operator operator = new Operator(machine, profiler == null ? cpu::run : profiler::run);
    if (punchFile != null) {
      operator.keepPunchedTape();
    }
    Console console = openConsole(cpu, limit);
    Ending ending;
    try (console) {
      ending = operator.run(console, limit, realtime);
    }
    if (!console.atLineStart() && (profile || showsProgress())) {
      (profile ? out() : err()).println(); // What follows gets a line of its own.
    }
    summarise(ending, cpu);
    if (operator.framesLost() > 0) {
      warn("warning: the program punched a tape; --punch FILE keeps it");
    }
    if (profiler != null) {
      ProfilePrinter.print(profiler.profile(program.get().assembly()), out());
    }
    if (punchFile != null) {
      punchFile.write(operator.punchedTape());
    }
    if (reportFile != null) {
      report(ending, cpu).writeTo(reportFile);
    }
    return ending == Ending.PUNCH_FULL ? FAILED : DONE;
  }

  private Pdp8 machineWith(Program program) {
    Pdp8 machine = new Pdp8();
    program.core().loadInto(machine.memory());
    for (String deposit : deposits) {
      String[] parts = deposit.split("=", -1);
      if (parts.length != 2) {
        throw new BadInputException("--deposit " + deposit + ": write ADDR=WORD, as in 5276=7402");
      }
      int address = octal("--deposit", parts[0], Memory.SIZE);
      machine.memory().write(address, octal("--deposit", parts[1], Memory.FIELD_SIZE));
    }
    if (reader != null) {
      machine.readerPunch().mount(InputFile.read(reader, InputFile.PROGRAM_LIMIT));
    }
    machine.cpu().setSwitches(octal("--switches", switches, Memory.FIELD_SIZE));
    int address = octal("--start", start, Memory.SIZE);
    machine.cpu().start(address);
    if (!program.core().has(address) && deposits.isEmpty()) {
      warn(
          "warning: "
              + file
              + " puts nothing at "
              + Octal.address(address)
              + "; --start names another address");
    }
    return machine;
  }

  private Console openConsole(Cpu cpu, long limit) {
    if (!interactive()) {
      return Console.onStreams(in(), out(), cpu, limit == Cpu.UNLIMITED);
    }
    err().println("The keyboard is now the teletype's. Ctrl-E leaves it.");
    return Console.onTerminal(Terminals.open(), out(), cpu);
  }

  private void summarise(Ending ending, Cpu cpu) {
    err()
        .printf(
            Locale.ROOT,
            "%s: PC %s, AC %s, link %d%n%,d instructions, %,d cycles, %s microseconds%n",
            ending.sentence(),
            Octal.address(cpu.pc()),
            Octal.word(cpu.ac()),
            cpu.link(),
            cpu.instructions(),
            cpu.cycles(),
            Numbers.microseconds(cpu.tenths()));
    if (cpu.eaeInstructions() > 0) {
      err()
          .printf(
              Locale.ROOT,
              "bell8: warning: this machine has no EAE; its bits did nothing in %,d instruction(s)%n",
              cpu.eaeInstructions());
    }
  }

  private static JsonReport report(Ending ending, Cpu cpu) {
    return new JsonReport()
        .put("stop", ending.keyword())
        .put("pc", Octal.address(cpu.pc()))
        .put("ac", Octal.word(cpu.ac()))
        .put("link", cpu.link())
        .put("mq", Octal.word(cpu.mq()))
        .put("instructions", cpu.instructions())
        .put("cycles", cpu.cycles())
        .put("microseconds", BigDecimal.valueOf(cpu.tenths(), 1))
        .put("eaeInstructions", cpu.eaeInstructions());
  }

  private static int octal(String option, String text, int bound) {
    if (!text.matches("0*[0-7]{1,5}") || Integer.parseInt(text, 8) >= bound) {
      throw new BadInputException(
          "%s: '%s' is not an octal number from 0 to %o".formatted(option, text, bound - 1));
    }
    return Integer.parseInt(text, 8);
  }

  private static long count(String text) {
    String digits = text.replace("_", "");
    if (digits.matches("\\d{1,20}(\\.\\d{1,20})?([eE]\\+?\\d{1,2})?")) {
      BigDecimal count = new BigDecimal(digits);
      if (count.compareTo(MOST_INSTRUCTIONS) <= 0 && count.stripTrailingZeros().scale() <= 0) {
        return count.longValueExact();
      }
    }
    throw new BadInputException(
        "--max-instructions: '" + text + "' is not a whole number from 0 to 1e17");
  }
}
