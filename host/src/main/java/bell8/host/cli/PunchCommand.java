package bell8.host.cli;

import bell8.emulator.tape.BinTape;
import bell8.host.bridge.Job;
import bell8.host.cli.terminal.Numbers;
import bell8.host.image.WordImage;
import bell8.host.io.BadInputException;
import bell8.host.io.OutputFile;
import bell8.host.method.IntegerStep;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bell8 punch}: a whole job on one tape. */
@Command(
    name = "punch",
    description = {
      "Write one BIN tape with an image, the routines and their tables.",
      "On any 32K PDP-8/E it starts at 0200, and halts with the result in field 1."
    },
    footer = "  bell8 punch field.csv --steps B12A2S2 -o job.bin")
final class PunchCommand extends Subcommand {
  @Parameters(paramLabel = "IN", description = "An image of up to 4,096 points.")
  private Path input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "JOB.bin",
      description = "The tape to write.")
  private Path output;

  @Mixin private StepOptions steps = new StepOptions();

  @Mixin private RoutineOption routine = new RoutineOption();

  @Mixin private ConversionOptions conversion = new ConversionOptions();

  @Override
  public Integer call() {
    List<IntegerStep> list = steps.integerSteps();
    OutputFile tape = OutputFile.at(output, input);
    WordImage image = conversion.read(input, any -> {}, this::warn);
    if (image.size() > Job.CAPACITY) {
      throw new BadInputException(
          "%s: %s is %s points, and field 1 holds 4,096; crop it, or use 'bell8 process'"
              .formatted(input, image.shape(), Numbers.count(image.size())));
    }
    Job job = Job.of(image, list, routine.kind(), steps.edge());
    tape.write(BinTape.write(job.core()));
    err()
        .printf(
            "%s words on %s. Start at 0200; the %s result is left in 10000-%o, row by row.%n",
            Numbers.count(job.core().size()),
            output,
            image.shape(),
            Job.CAPACITY + image.size() - 1);
    OutcomeNotes.fallbacks(list, job.kinds(), routine.kind()).forEach(err()::println);
    return DONE;
  }
}
