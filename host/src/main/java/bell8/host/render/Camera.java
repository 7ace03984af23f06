package bell8.host.render;

import bell8.host.image.Geometry;
import bell8.host.image.Grid;

/** Parallel rays, one through each pixel, framed so that at zoom 1 the whole volume shows. */
final class Camera {
  private static final double VOXELS_PER_STEP = 0.5;

  /** Along a small volume's longest side. Its voxels are drawn large, and would show bands. */
  private static final double FEWEST_STEPS = 256;

  private static final double MARGIN = 1.04;

  private final Vector topLeft;
  private final Vector nextColumn;
  private final Vector nextRow;
  private final Vector step;
  private final double stepShare;

  Camera(Grid volume, Viewpoint view, double zoom, int width, int height) {
    Vector spacing = spacing(volume);
    Vector extent = extent(volume);
    double pixel =
        MARGIN
            / zoom
            * Math.max(
                view.right().abs().dot(extent) / width, view.up().abs().dot(extent) / height);
    nextColumn = view.right().times(pixel).over(spacing);
    nextRow = view.up().times(-pixel).over(spacing);
    topLeft =
        new Vector(volume.width() - 1, volume.height() - 1, volume.depth() - 1)
            .plus(nextColumn.times(1 - width))
            .plus(nextRow.times(1 - height))
            .times(0.5);
    Vector forward = view.towardEye().times(-1).over(spacing);
    double longest = Math.max(extent.x(), Math.max(extent.y(), extent.z()));
    double stepLength = Math.min(VOXELS_PER_STEP / forward.length(), longest / FEWEST_STEPS);
    step = forward.times(stepLength);
    stepShare = stepLength / longest;
  }

  /** The size of a voxel, as a share of its longest side. */
  static Vector spacing(Grid volume) {
    Geometry given = volume.geometry();
    double longest = Math.max(given.spacingX(), Math.max(given.spacingY(), given.spacingZ()));
    return new Vector(given.spacingX(), given.spacingY(), given.spacingZ()).times(1 / longest);
  }

  static Vector extent(Grid volume) {
    Vector spacing = spacing(volume);
    return new Vector(
        volume.width() * spacing.x(), volume.height() * spacing.y(), volume.depth() * spacing.z());
  }

  /** The ray through a pixel, measured in voxels. */
  Ray ray(int column, int row) {
    return new Ray(topLeft.plus(nextColumn.times(column)).plus(nextRow.times(row)), step);
  }

  /** The length of a ray's step, as a share of the volume's longest side. */
  double stepShare() {
    return stepShare;
  }
}
