package bell8.host.bridge;

import bell8.emulator.cpu.Memory;
import bell8.emulator.pal.Assembly;
import bell8.host.image.WordImage;
import bell8.host.method.Edge;
import bell8.host.method.IntegerStep;
import bell8.host.method.Window;
import java.util.List;

/**
 * The tiles of {@link Bridge#run}, one at a time, for a caller that runs a machine of its own:
 * {@link #load}, run to the halt, {@link #collect}, and again. Nothing is checked.
 */
public final class TileRun {
  /** Which step and tile comes next, counted from 1, and how the tile lies in field 1. */
  public record Place(int step, int steps, int tile, int tiles, int tileWidth, int tilePoints) {}

  private final List<Workshop> workshops;
  private final Edge edge;
  private WordImage image;
  private Tiling tiling;
  private WordImage output;
  private int step;
  private int tile;

  /** Refuses a step that the PDP-8 cannot do. */
  public TileRun(WordImage image, List<IntegerStep> steps, RoutineKind kind, Edge edge) {
    Program.requireRunnable(steps, edge);
    workshops = steps.stream().map(each -> Workshop.of(each, kind)).toList();
    this.edge = edge;
    this.image = image;
    beginStep();
  }

  /** The routine that each step uses. */
  public List<RoutineKind> kinds() {
    return workshops.stream().map(workshop -> workshop.program().kinds().get(0)).toList();
  }

  /** The present step's program. */
  public Assembly assembly() {
    return program().assembly();
  }

  public Place place() {
    Tile next = tiling.tile(tile);
    int width = next.x().length();
    int points = width * next.y().length() * next.z().length();
    return new Place(step + 1, workshops.size(), tile + 1, tiling.count(), width, points);
  }

  /** Loads the next tile, and before a step's first its program. Returns where to start. */
  public int load(Memory memory) {
    if (tile == 0) {
      assembly().core().loadInto(memory);
    }
    memory.write(Tile.FIELD_1, tiling.tile(tile).words(tiling.image()));
    program().describe(tiling.tile(tile), edge, memory);
    return tile == 0 ? Job.START : assembly().valueOf(Program.NEXT_TILE);
  }

  /** Takes the tile's result from a machine that has halted. Returns whether there is another. */
  public boolean collect(Memory memory) {
    tiling
        .tile(tile)
        .read(memory, workshops.get(step).step() instanceof IntegerStep.Second, output);
    if (++tile < tiling.count()) {
      return true;
    }
    image = image.withSamples(output.samples());
    if (++step == workshops.size()) {
      return false;
    }
    beginStep();
    return true;
  }

  /** The result of the steps that are finished. */
  public WordImage image() {
    return image;
  }

  private Program program() {
    return workshops.get(step).program();
  }

  private void beginStep() {
    Window window = workshops.get(step).step().window();
    WordImage input =
        window.runsDownColumn(image.width())
            ? new WordImage(image.height(), 1, image.depth(), image.samples())
            : image;
    tiling = Tiling.of(input, window, program().widest());
    output = input.withSamples(new short[input.size()]);
    tile = 0;
  }
}
