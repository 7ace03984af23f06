package bell8.host.workbench;

import bell8.host.bridge.Mismatch;
import bell8.host.bridge.RoutineKind;
import bell8.host.bridge.TileRun;
import bell8.host.image.WordImage;
import bell8.host.method.Edge;
import bell8.host.method.IntegerStep;
import bell8.host.method.Reference;
import bell8.host.method.Steps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps on their way through the machine, and what the reference says that they will give. */
final class Pass {
  /** What the user asked for. */
  record Order(String steps, RoutineKind kind, Edge edge) {}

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
  private final List<IntegerStep> steps;
  private final TileRun tiles;
  private final WordImage expected;

  /** Refuses, before the machine is touched, any step that it cannot do. */
  Pass(WordImage input, Order order) {
    this.order = order;
    steps = Steps.parse(order.steps());
    tiles = new TileRun(input, steps, order.kind(), order.edge());
    expected = Reference.run(input, steps, order.edge()).image();
  }

  TileRun tiles() {
    return tiles;
  }

  boolean resultIsSigned() {
    return steps.get(steps.size() - 1) instanceof IntegerStep.Second;
  }

  Verdict verdict(long tenths) {
    WordImage image = tiles.image();
    long mismatches = Mismatch.count(image, expected);
    Mismatch first = Mismatch.first(image, expected);
    String kind = order.kind().toString();
    boolean fellBack = tiles.kinds().stream().anyMatch(used -> used != order.kind());
    String described = first == null ? null : first.toString();
    return new Verdict(order.steps(), kind, fellBack, image.size(), tenths, mismatches, described);
  }
}
