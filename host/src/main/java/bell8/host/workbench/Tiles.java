package bell8.host.workbench;

import bell8.host.bridge.Job;
import bell8.host.image.WordImage;
import bell8.host.method.Window;

/** Cuts an image into overlapping tiles of one shape, each of which fits in field 1. */
final class Tiles {
  /**
   * The tiles along one axis: each is {@code span} long, and right but for {@code margin} at a cut.
   */
  private record Axis(int length, int span, int margin) {
    int count() {
      return span == length ? 1 : (length - 2 * margin + stride() - 1) / stride();
    }

    int start(int tile) {
      return Math.min(tile * stride(), length - span);
    }

    int firstKept(int tile) {
      return tile == count() ? length : tile == 0 ? 0 : tile * stride() + margin;
    }

    boolean advances() {
      return span == length || stride() > 0;
    }

    private int stride() {
      return span - 2 * margin;
    }
  }

  private final WordImage image;
  private final Axis across;
  private final Axis down;
  private final Axis deep;

  private Tiles(WordImage image, Window window, int width, int height, int depth) {
    this.image = image;
    int tall = window.runsDownColumn(image.width()) ? window.width() : window.height();
    across = new Axis(image.width(), width, window.width() / 2);
    down = new Axis(image.height(), height, tall / 2);
    deep = new Axis(image.depth(), depth, window.depth() / 2);
  }

  /** The shape that takes the fewest points through field 1. */
  static Tiles of(WordImage image, Window window) {
    Tiles best = new Tiles(image, window, image.width(), image.height(), image.depth());
    long fewest = Long.MAX_VALUE;
    for (int depth = 1; depth <= Math.min(image.depth(), Job.CAPACITY); depth++) {
      for (int height = 1; height <= Math.min(image.height(), Job.CAPACITY / depth); height++) {
        int width = Math.min(image.width(), Job.CAPACITY / depth / height);
        Tiles tiles = new Tiles(image, window, width, height, depth);
        boolean usable = tiles.across.advances() && tiles.down.advances() && tiles.deep.advances();
        long points = usable ? (long) tiles.count() * width * height * depth : Long.MAX_VALUE;
        if (points <= fewest && usable) {
          fewest = points;
          best = tiles;
        }
      }
    }
    return best;
  }

  int count() {
    return across.count() * down.count() * deep.count();
  }

  WordImage cut(int tile) {
    short[] samples = new short[across.span * down.span * deep.span];
    WordImage piece = new WordImage(across.span, down.span, deep.span, samples);
    int left = across.start(column(tile));
    for (int z = 0; z < deep.span; z++) {
      for (int y = 0; y < down.span; y++) {
        int from = image.index(left, down.start(row(tile)) + y, deep.start(layer(tile)) + z);
        System.arraycopy(image.samples(), from, samples, piece.index(0, y, z), across.span);
      }
    }
    return piece;
  }

  /** Copies the part of a processed tile that is right into a whole image's samples. */
  void paste(int tile, WordImage piece, short[] samples) {
    int left = across.firstKept(column(tile));
    int width = across.firstKept(column(tile) + 1) - left;
    for (int z = deep.firstKept(layer(tile)); z < deep.firstKept(layer(tile) + 1); z++) {
      for (int y = down.firstKept(row(tile)); y < down.firstKept(row(tile) + 1); y++) {
        int from =
            piece.index(
                left - across.start(column(tile)),
                y - down.start(row(tile)),
                z - deep.start(layer(tile)));
        System.arraycopy(piece.samples(), from, samples, image.index(left, y, z), width);
      }
    }
  }

  private int column(int tile) {
    return tile % across.count();
  }

  private int row(int tile) {
    return tile / across.count() % down.count();
  }

  private int layer(int tile) {
    return tile / across.count() / down.count();
  }
}
