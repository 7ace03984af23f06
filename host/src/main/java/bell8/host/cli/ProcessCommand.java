package bell8.host.cli;

import bell8.host.bridge.Bridge;
import bell8.host.bridge.RoutineKind;
import bell8.host.image.Conversion;
import bell8.host.image.Image;
import bell8.host.image.WordImage;
import bell8.host.image.format.ImageFiles;
import bell8.host.image.format.ImageFiles.Values;
import bell8.host.io.BadInputException;
import bell8.host.io.OutputFile;
import bell8.host.method.IntegerStep;
import bell8.host.method.floating.FloatStep;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bell8 process}: runs steps on a file, on one of three engines. */
@Command(
    name = "process",
    description = "Smooth, bound or sharpen a signal, an image or a volume.",
    footer = {
      "  bell8 process scan.pgm --steps B12A2S2 -o out.pgm",
      "  bell8 process in.csv --engine float --steps smooth:21d4 --edge fit -o out.csv",
      "  bell8 process head.nii --steps multiscale -o smooth.nii.gz",
      "",
      "Steps, on every engine:",
      "  smooth:FIT[:M]      M times the fitted value; M is 1 to 16",
      "  bound:FIT:K         the fitted value, where a pixel is K deviations from it",
      "  prebound[:K]        the 3x3 median, where a pixel is K (5) deviations from it",
      "  second:FIT          the second derivative; signed, so only as the last step",
      "  sharpen:FIT:A       the pixel less A times the second derivative",
      "  Sn An Bkn P         tags: smooth (M is 1, 4), bound (K is 0.7, 1, 1.4 for",
      "                      k 1 to 3), prebound. Fits n from 1 to 6 are",
      "                      5x5d2 7x7d2 7x7d4 3x3d1 gauss 5x5d4",
      "Steps of the float engine:",
      "  derivative:FIT:AXES             a partial derivative, such as x or yz",
      "  diffuse:ITERATIONS:KAPPA        Perona-Malik diffusion",
      "  bspline:A                       linear smoothing at scale A",
      "  multiscale[:J[:UPPER[:LOWER]]]  edge-preserving smoothing over J scales (4)",
      "  The last two names may end in -dx, -dxy, -laplacian or -along-gradient.",
      "A FIT is a window and a degree (5d2, 7x7d2, 3x3x3d2), gauss, or a mask",
      "(uniform5x5, binomial5x5, gaussian5x5)."
    })
final class ProcessCommand extends Subcommand {
  /** Where the arithmetic is done. */
  enum Engine {
    PDP8,
    REFERENCE,
    FLOAT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(
      paramLabel = "IN",
      description = "PGM, PNG, TIFF, DICOM, NIfTI, CSV or plain columns.")
  private Path input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description =
          "The result. Its ending picks the format: pgm, png, tif, nii, nii.gz, csv, tsv or txt.")
  private Path output;

  @Mixin private StepOptions steps = new StepOptions();

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description =
          "pdp8 (default): the emulated machine, every pixel checked. reference: the same integers"
              + " on the host. float: any values, neither rounded nor clipped; the default for"
              + " steps that only it has.")
  private @Nullable Engine chosenEngine;

  @Mixin private RoutineOption routine = new RoutineOption();

  @Mixin private ConversionOptions conversion = new ConversionOptions();

  @Option(names = "--profile", description = "Print emulated time by subroutine and by line.")
  private boolean profile;

  @Option(names = "--report", paramLabel = "FILE.json", description = "Write the summary as JSON.")
  private @Nullable Path report;

  @Override
  public Integer call() {
    Engine engine = engine();
    OutputFile imageFile = OutputFile.at(output, input);
    OutputFile reportFile = report == null ? null : OutputFile.at(report, input, output);
    Processed result;
    try (ProgressBar bar = new ProgressBar(err(), showsProgress())) {
      result = engine == Engine.FLOAT ? onReals(bar) : onWords(engine, bar);
    }
    if (routine.isGiven() && engine != Engine.PDP8) {
      warn("warning: --routine does nothing on the " + engine + " engine; only pdp8 runs one");
    }
    return deliver(result, imageFile, reportFile);
  }

  private Engine engine() {
    Engine engine =
        chosenEngine != null ? chosenEngine : steps.needFloat() ? Engine.FLOAT : Engine.PDP8;
    if (profile && engine != Engine.PDP8) {
      throw new BadInputException(
          "--profile shows emulated time, and the " + engine + " engine has none; leave it out");
    }
    return engine;
  }

  private Processed onReals(ProgressBar bar) {
    List<FloatStep> list = FloatStep.parse(steps.text());
    list.forEach(step -> step.requireEdge(steps.edge()));
    boolean converts = conversion.conversion() != Conversion.EXACT;
    Image image = converts ? readWords(Values.FRACTIONAL).toImage() : readValues(input);
    ImageFiles.checkCanHold(output, image, Values.FRACTIONAL);
    return Processed.onFloat(image, list, steps.edge(), bar);
  }

  private Processed onWords(Engine engine, ProgressBar bar) {
    List<IntegerStep> list = steps.integerSteps();
    boolean signed = list.get(list.size() - 1) instanceof IntegerStep.Second;
    WordImage words = readWords(signed ? Values.SIGNED : Values.COUNTS);
    if (engine == Engine.REFERENCE) {
      return Processed.onReference(words, list, steps.edge(), bar);
    }
    RoutineKind kind = routine.kind();
    Bridge bridge = new Bridge(kind, steps.edge()).reportingTo(bar.following(list, ""));
    return Processed.of((profile ? bridge.profiling() : bridge).run(words, list), kind);
  }

  /** The file's real numbers, four times the size of its words, are let go on return. */
  private WordImage readWords(Values result) {
    return conversion.read(
        input, image -> ImageFiles.checkCanHold(output, image, result), this::warn);
  }

  private int deliver(Processed result, OutputFile imageFile, @Nullable OutputFile reportFile) {
    boolean agreed = result.write(imageFile, reportFile, err());
    boolean piped =
        imageFile.isStandardOutput() || (reportFile != null && reportFile.isStandardOutput());
    PrintStream summary = piped ? err() : out();
    result.print(summary);
    if (profile) {
      summary.println();
      ProfilePrinter.print(result.profile(), summary);
    }
    return agreed ? DONE : FAILED;
  }
}
