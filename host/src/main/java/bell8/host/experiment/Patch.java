package bell8.host.experiment;

import bell8.host.image.Image;
import bell8.host.image.WordImage;

/** A rectangle of pixels, counted from 0 at the top left, with both ends included. */
record Patch(int firstRow, int lastRow, int firstColumn, int lastColumn) {
  Image cutFrom(WordImage image) {
    int width = lastColumn - firstColumn + 1;
    int height = lastRow - firstRow + 1;
    double[] samples = new double[width * height];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = image.at(firstColumn + i % width, firstRow + i / width);
    }
    return new Image(width, height, samples);
  }

  Spread spreadIn(WordImage image) {
    return Spread.of(cutFrom(image).samples());
  }

  /** How far this patch's mean stands above another's. */
  double heightOver(Patch other, WordImage image) {
    return spreadIn(image).mean() - other.spreadIn(image).mean();
  }

  int middleRow() {
    return (firstRow + lastRow) / 2;
  }

  @Override
  public String toString() {
    return "rows " + firstRow + " to " + lastRow + ", columns " + firstColumn + " to " + lastColumn;
  }
}
