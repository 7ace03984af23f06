package bell8.host.image.format;

import bell8.host.image.Geometry;
import bell8.host.image.Grid;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The NIfTI-1 header: the offsets of its fields, under the standard's names, and its geometry. */
final class Nifti {
  static final int HEADER_BYTES = 348;
  static final int DIM = 40;
  static final int DATATYPE = 70;
  static final int BITPIX = 72;
  static final int PIXDIM = 76;
  static final int VOX_OFFSET = 108;
  static final int SCL_SLOPE = 112;
  static final int SCL_INTER = 116;
  static final int MAGIC = 344;
  static final String SINGLE_FILE = "n+1\0";

  private static final int XYZT_UNITS = 123;
  private static final int QFORM_CODE = 252;
  private static final int SFORM_CODE = 254;

  /** From here: the quaternion and offset of the qform, then the three rows of the sform. */
  private static final int QUATERN_B = 256;

  private static final int FORM_FLOATS = 18;
  private static final int PLACEMENT_WORDS = FORM_FLOATS + 5;

  static final Map<SampleType, Integer> DATATYPES =
      Map.of(
          SampleType.UINT8, 2,
          SampleType.INT16, 4,
          SampleType.INT32, 8,
          SampleType.FLOAT32, 16,
          SampleType.FLOAT64, 64,
          SampleType.INT8, 256,
          SampleType.UINT16, 512,
          SampleType.UINT32, 768,
          SampleType.INT64, 1024,
          SampleType.UINT64, 1280);

  private Nifti() {}

  static Geometry geometry(ByteBuffer header) {
    List<Integer> placement = new ArrayList<>();
    placement.add(header.getInt(PIXDIM)); // Its first element is the qform's handedness.
    placement.add((int) header.get(XYZT_UNITS));
    placement.add((int) header.getShort(QFORM_CODE));
    placement.add((int) header.getShort(SFORM_CODE));
    for (int i = 0; i < FORM_FLOATS; i++) {
      placement.add(header.getInt(QUATERN_B + 4 * i));
    }
    placement.add((int) header.getShort(DIM));
    return new Geometry(
        header.getFloat(PIXDIM + 4),
        header.getFloat(PIXDIM + 8),
        header.getFloat(PIXDIM + 12),
        placement);
  }

  /** Gives the header an image's shape and geometry, with as many axes as its input had. */
  static void putShape(ByteBuffer header, Grid shape) {
    int[] dim = {
      shape.isVolume() ? 3 : 2, shape.width(), shape.height(), shape.depth(), 1, 1, 1, 1
    };
    for (int i = 0; i < dim.length; i++) {
      header.putShort(DIM + 2 * i, (short) dim[i]);
      header.putFloat(PIXDIM + 4 * i, 1);
    }
    Geometry geometry = shape.geometry();
    header.putFloat(PIXDIM + 4, (float) geometry.spacingX());
    header.putFloat(PIXDIM + 8, (float) geometry.spacingY());
    header.putFloat(PIXDIM + 12, (float) geometry.spacingZ());
    List<Integer> placement = geometry.placement();
    if (placement.size() == PLACEMENT_WORDS) {
      header.putInt(PIXDIM, placement.get(0));
      header.put(XYZT_UNITS, placement.get(1).byteValue());
      header.putShort(QFORM_CODE, placement.get(2).shortValue());
      header.putShort(SFORM_CODE, placement.get(3).shortValue());
      for (int i = 0; i < FORM_FLOATS; i++) {
        header.putInt(QUATERN_B + 4 * i, placement.get(4 + i));
      }
      header.putShort(DIM, (short) Math.max(dim[0], placement.get(4 + FORM_FLOATS)));
    }
  }
}
