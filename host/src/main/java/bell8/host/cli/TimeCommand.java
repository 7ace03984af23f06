package bell8.host.cli;

import bell8.host.bridge.Bridge;
import bell8.host.bridge.Outcome;
import bell8.host.bridge.RoutineKind;
import bell8.host.cli.terminal.Numbers;
import bell8.host.image.WordImage;
import bell8.host.image.format.ImageFiles;
import bell8.host.method.IntegerStep;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bell8 time}: both kinds of routine beside the report's three minutes. */
@Command(
    name = "time",
    description = {
      "Time the period and tuned routines beside the 1976 report's three minutes.",
      "They run the steps (S2 unless given) on seeded random values across 0..4095."
    },
    footer = {"  bell8 time", "  bell8 time --size 64x64 --steps B12A2S2 --profile"})
final class TimeCommand extends Subcommand {
  private static final long SEED = 1976;
  private static final int REPORT_POINTS = 16_000;

  @Option(
      names = "--size",
      paramLabel = "WxH[xD]",
      description = "The image's sides (default: 128x128).")
  private String size = "128x128";

  @Mixin private StepOptions steps = new StepOptions("S2");

  @Option(names = "--profile", description = "Print emulated time by subroutine and by line.")
  private boolean profile;

  @Override
  public Integer call() {
    List<IntegerStep> list = steps.integerSteps();
    WordImage image = Size.blank(size, ImageFiles.PIXEL_LIMIT);
    Random random = new Random(SEED);
    for (int i = 0; i < image.size(); i++) {
      image.samples()[i] = (short) random.nextInt(WordImage.MAX + 1);
    }
    Outcome period = run(RoutineKind.PERIOD, image, list);
    Outcome tuned = run(RoutineKind.TUNED, image, list);
    List<String> faults =
        Stream.of(period, tuned).flatMap(outcome -> OutcomeNotes.faults(outcome).stream()).toList();
    if (!faults.isEmpty()) {
      faults.forEach(fault -> err().println("bell8: " + fault));
      return FAILED;
    }
    print(image, period, tuned);
    if (profile) {
      out().printf("%nThe period routine%n%n");
      ProfilePrinter.print(period.profile(), out());
      out().printf("%nThe tuned routine%n%n");
      ProfilePrinter.print(tuned.profile(), out());
    }
    return DONE;
  }

  private Outcome run(RoutineKind kind, WordImage image, List<IntegerStep> list) {
    try (ProgressBar bar = new ProgressBar(err(), showsProgress())) {
      Bridge bridge = new Bridge(kind, steps.edge()).reportingTo(bar.following(list, kind + " "));
      return (profile ? bridge.profiling() : bridge).run(image, list);
    }
  }

  private void print(WordImage image, Outcome period, Outcome tuned) {
    out()
        .printf(
            "Emulated seconds on a PDP-8/E for %s (%s), values across 0..4095%n%n",
            image.shape(), Numbers.count(image.size(), "point", "points"));
    Columns table = new Columns(1, "step", "period", "tuned", "ratio", "1976 report");
    for (int i = 0; i < period.steps().size(); i++) {
      IntegerStep step = period.steps().get(i).step();
      String reported = isReported(step, image) ? "about 180" : "-";
      addRow(table, step, period.steps().get(i).tenths(), tuned.steps().get(i).tenths(), reported);
    }
    if (period.steps().size() > 1) {
      addRow(table, "total", period.tenths(), tuned.tenths(), "-");
    }
    table.print(out());
    out().println();
    out().println("The report gives about 3 minutes (180 s) for a 7x7 pass over 16,000 points.");
    out().println("Both routines agree with the reference: 0 mismatches.");
    OutcomeNotes.fallbacks(tuned, RoutineKind.TUNED).forEach(out()::println);
  }

  private static void addRow(Columns table, Object name, long period, long tuned, String reported) {
    String ratio = String.format(Locale.ROOT, "%.1f", (double) period / tuned);
    table.add(name.toString(), Numbers.seconds(period), Numbers.seconds(tuned), ratio, reported);
  }

  /** The report's figure is for "7 x 7 point smoothing or second derivative" at about this size. */
  private static boolean isReported(IntegerStep step, WordImage image) {
    return (step instanceof IntegerStep.Smooth || step instanceof IntegerStep.Second)
        && step.window().toString().equals("7x7")
        && Math.abs(image.size() - REPORT_POINTS) <= REPORT_POINTS / 20;
  }
}
