package bell8.host.image.format;

import java.nio.ByteBuffer;

/** Turns rows of differences, which compress better, back into the samples. */
record TiffPredictor(int rowBytes, int samplesPerPixel, int sampleBytes) {
  /** Predictor 2: each sample was stored less its neighbour on the left. Works in place. */
  Bytes undoBySample(Bytes rows) {
    ByteBuffer data = rows.buffer();
    int pixelBytes = samplesPerPixel * sampleBytes;
    for (int row = 0; row < rows.length(); row += rowBytes) {
      for (int at = row + pixelBytes; at < row + rowBytes; at += sampleBytes) {
        int left = at - pixelBytes;
        switch (sampleBytes) {
          case 1 -> data.put(at, (byte) (data.get(at) + data.get(left)));
          case 2 -> data.putShort(at, (short) (data.getShort(at) + data.getShort(left)));
          case 4 -> data.putInt(at, data.getInt(at) + data.getInt(left));
          default -> data.putLong(at, data.getLong(at) + data.getLong(left));
        }
      }
    }
    return rows;
  }

  /** Predictor 3: a row holds all its floats' first bytes, then their second, as differences. */
  Bytes undoByByte(Bytes rows) {
    ByteBuffer planes = new TiffPredictor(rowBytes, samplesPerPixel, 1).undoBySample(rows).buffer();
    byte[] bigEndian = new byte[rows.length()];
    int samplesInRow = rowBytes / sampleBytes;
    for (int row = 0; row < bigEndian.length; row += rowBytes) {
      for (int place = 0; place < sampleBytes; place++) {
        for (int sample = 0; sample < samplesInRow; sample++) {
          bigEndian[row + sample * sampleBytes + place] = planes.get();
        }
      }
    }
    return Bytes.of(bigEndian);
  }
}
