package bell8.host.workbench;

import bell8.emulator.cpu.Memory;
import bell8.host.bridge.Job;
import bell8.host.bridge.Mismatch;
import bell8.host.bridge.RoutineKind;
import bell8.host.image.WordImage;
import bell8.host.method.Edge;
import bell8.host.method.IntegerStep;
import bell8.host.method.Reference;
import bell8.host.method.Steps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Steps on their way through the machine, as a series of jobs: one for an image that fits in field
 * 1, or else one for each tile of each step.
 */
final class Pass {
  /** What the user asked for. */
  record Order(String steps, RoutineKind kind, Edge edge) {}

  /** How far the pass has got, and the shape of the tile that is in field 1. */
  record Progress(int step, int steps, int tile, int tiles, int tileWidth, int tilePoints) {}

  /** A finished pass, and how it compares with the reference. */
  record Verdict(
      String steps,
      String kind,
      boolean fellBack,
      int points,
      long tenths,
      long mismatches,
      @Nullable String firstMismatch) {}

  private final Order order;
  private final List<List<IntegerStep>> stages;
  private final WordImage expected;

  private WordImage image;
  private short[] made;
  private int stage;
  private int tile;
  private Tiles tiles;
  private WordImage piece;
  private Job job;
  private boolean fellBack;

  /** Refuses, before the machine is touched, any step that it cannot do. */
  Pass(WordImage input, Order order) {
    this.order = order;
    List<IntegerStep> steps = Steps.parse(order.steps());
    expected = Reference.run(input, steps, order.edge()).image();
    stages = input.size() <= Job.CAPACITY ? List.of(steps) : steps.stream().map(List::of).toList();
    for (List<IntegerStep> each : stages) {
      Job trial = Job.of(tilesOf(input, each).cut(0), each, order.kind(), order.edge());
      fellBack |= trial.kinds().stream().anyMatch(kind -> kind != order.kind());
    }
    image = input;
    beginStage();
    beginTile();
  }

  Job job() {
    return job;
  }

  /** Takes the result of the job that has just halted. Returns whether there is another. */
  boolean collect(Memory memory) {
    tiles.paste(tile, job.result(memory), made);
    if (++tile < tiles.count()) {
      beginTile();
      return true;
    }
    image = image.withSamples(made);
    if (++stage == stages.size()) {
      return false;
    }
    beginStage();
    beginTile();
    return true;
  }

  WordImage result() {
    return image;
  }

  boolean resultIsSigned() {
    List<IntegerStep> last = stages.get(stages.size() - 1);
    return last.get(last.size() - 1) instanceof IntegerStep.Second;
  }

  Progress progress() {
    return new Progress(
        stage + 1, stages.size(), tile + 1, tiles.count(), piece.width(), piece.size());
  }

  Verdict verdict(long tenths) {
    long mismatches = 0;
    Mismatch first = null;
    for (int i = 0; i < image.size(); i++) {
      if (image.samples()[i] != expected.samples()[i] && mismatches++ == 0) {
        first = new Mismatch(image.place(i), image.samples()[i], expected.samples()[i]);
      }
    }
    String kind = order.kind().toString();
    String described = first == null ? null : first.toString();
    return new Verdict(order.steps(), kind, fellBack, image.size(), tenths, mismatches, described);
  }

  private void beginStage() {
    tiles = tilesOf(image, stages.get(stage));
    made = new short[image.size()];
    tile = 0;
  }

  private void beginTile() {
    piece = tiles.cut(tile);
    job = Job.of(piece, stages.get(stage), order.kind(), order.edge());
  }

  private static Tiles tilesOf(WordImage image, List<IntegerStep> steps) {
    return Tiles.of(image, steps.get(0).window());
  }
}
