package bell8.host.figure;

import bell8.host.image.Image;
import bell8.host.io.BadInputException;
import org.jspecify.annotations.Nullable;

/** Where to cut an image or a volume, counting from 0. Null stands for the middle. */
public record Place(@Nullable Integer column, @Nullable Integer row, @Nullable Integer slice) {
  public static final Place MIDDLE = new Place(null, null, null);

  public static Place atRow(int row) {
    return new Place(null, row, null);
  }

  int columnIn(Image image) {
    return column == null ? image.width() / 2 : column;
  }

  int rowIn(Image image) {
    return row == null ? image.height() / 2 : row;
  }

  int sliceIn(Image image) {
    return slice == null ? image.depth() / 2 : slice;
  }

  void requireInside(NamedImage named) {
    Image image = named.image();
    requireInside(named, "column", columnIn(image), image.width());
    requireInside(named, "row", rowIn(image), image.height());
    requireInside(named, "slice", sliceIn(image), image.depth());
  }

  private static void requireInside(NamedImage named, String what, int chosen, int count) {
    if (chosen < 0 || chosen >= count) {
      throw new BadInputException(
          named.name() + ": it has no " + what + " " + chosen + "; choose from 0.." + (count - 1));
    }
  }
}
