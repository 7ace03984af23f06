package bell8.host.image.format;

/** The fields of a TIFF directory that bear on the pixels, in the order of their numbers. */
enum TiffTag {
  SUBFILE_TYPE(254),
  WIDTH(256),
  HEIGHT(257),
  BITS_PER_SAMPLE(258),
  COMPRESSION(259),
  PHOTOMETRIC(262),
  FILL_ORDER(266),
  DESCRIPTION(270),
  STRIP_OFFSETS(273),
  SAMPLES_PER_PIXEL(277),
  ROWS_PER_STRIP(278),
  STRIP_LENGTHS(279),
  X_RESOLUTION(282),
  Y_RESOLUTION(283),
  PLANAR_CONFIGURATION(284),
  RESOLUTION_UNIT(296),
  PREDICTOR(317),
  TILE_WIDTH(322),
  TILE_HEIGHT(323),
  TILE_OFFSETS(324),
  TILE_LENGTHS(325),
  EXTRA_SAMPLES(338),
  SAMPLE_FORMAT(339),
  DEPTH(32997);

  final int number;

  TiffTag(int number) {
    this.number = number;
  }
}
