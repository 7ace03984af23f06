package bell8.host.method.multiscale;

import bell8.host.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The step from one sample of a profile to the next: along an axis, or a diagonal of two axes. */
record Direction(int x, int y, int z) {
  /** Receives one sample's result. Several threads call it, for different samples. */
  interface Results {
    void accept(int index, double result);
  }

  static Direction axis(int axis) {
    return new Direction(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
  }

  /** One step along the first axis, and {@code sign} steps along the second. */
  static Direction diagonal(int first, int second, int sign) {
    Direction a = axis(first);
    Direction b = axis(second);
    return new Direction(a.x + sign * b.x, a.y + sign * b.y, a.z + sign * b.z);
  }

  /** The axes along which an image has more than one sample; x alone for a single sample. */
  static int[] axesOf(Image image) {
    int[] lengths = {image.width(), image.height(), image.depth()};
    int[] axes = IntStream.range(0, 3).filter(axis -> lengths[axis] > 1).toArray();
    return axes.length == 0 ? new int[] {0} : axes;
  }

  /** The axes and the diagonals of their planes: 1, 4 or 9 directions. */
  static List<Direction> allOf(Image image) {
    int[] axes = axesOf(image);
    List<Direction> directions = new ArrayList<>();
    for (int i = 0; i < axes.length; i++) {
      directions.add(axis(axes[i]));
      for (int j = 0; j < i; j++) {
        directions.add(diagonal(axes[j], axes[i], 1));
        directions.add(diagonal(axes[j], axes[i], -1));
      }
    }
    return directions;
  }

  /** Runs an operation on every profile through the image in this direction, on all cores. */
  void forEachProfile(Image image, UnaryOperator<double[]> operation, Results results) {
    int stride = image.index(x, y, z);
    Direction back = new Direction(-x, -y, -z);
    int[] starts = IntStream.range(0, image.size()).filter(i -> back.room(image, i) == 1).toArray();
    IntStream.of(starts)
        .parallel()
        .forEach(
            start -> {
              double[] profile = new double[room(image, start)];
              for (int i = 0; i < profile.length; i++) {
                profile[i] = image.samples()[start + i * stride];
              }
              double[] worked = operation.apply(profile);
              for (int i = 0; i < worked.length; i++) {
                results.accept(start + i * stride, worked[i]);
              }
            });
  }

  /** How many samples lie in this direction from one, itself included. */
  private int room(Image image, int index) {
    int row = index / image.width();
    return Math.min(
        room(x, index % image.width(), image.width()),
        Math.min(
            room(y, row % image.height(), image.height()),
            room(z, row / image.height(), image.depth())));
  }

  private static int room(int step, int position, int length) {
    return step == 0 ? Integer.MAX_VALUE : step > 0 ? length - position : position + 1;
  }
}
