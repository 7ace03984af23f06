package bell8.host.image.format;

/** The DICOM tags that bear on the pixels: the group in the high half, the element in the low. */
final class DicomTag {
  static final int TRANSFER_SYNTAX = 0x0002_0010;
  static final int SLICE_THICKNESS = 0x0018_0050;
  static final int SPACING_BETWEEN_SLICES = 0x0018_0088;
  static final int SAMPLES_PER_PIXEL = 0x0028_0002;
  static final int PHOTOMETRIC_INTERPRETATION = 0x0028_0004;
  static final int PLANAR_CONFIGURATION = 0x0028_0006;
  static final int NUMBER_OF_FRAMES = 0x0028_0008;
  static final int ROWS = 0x0028_0010;
  static final int COLUMNS = 0x0028_0011;
  static final int PIXEL_SPACING = 0x0028_0030;
  static final int BITS_ALLOCATED = 0x0028_0100;
  static final int BITS_STORED = 0x0028_0101;
  static final int HIGH_BIT = 0x0028_0102;
  static final int PIXEL_REPRESENTATION = 0x0028_0103;
  static final int PIXEL_MEASURES = 0x0028_9110;
  static final int SHARED_FUNCTIONAL_GROUPS = 0x5200_9229;
  static final int PER_FRAME_FUNCTIONAL_GROUPS = 0x5200_9230;
  static final int FLOAT_PIXEL_DATA = 0x7FE0_0008;
  static final int DOUBLE_PIXEL_DATA = 0x7FE0_0009;
  static final int PIXEL_DATA = 0x7FE0_0010;
  static final int ITEM = 0xFFFE_E000;
  static final int ITEM_END = 0xFFFE_E00D;
  static final int SEQUENCE_END = 0xFFFE_E0DD;

  private DicomTag() {}

  static String name(int tag) {
    return String.format("(%04X,%04X)", tag >>> 16, tag & 0xFFFF);
  }
}
