package bell8.host.figure;

/** A run of colours from the lowest value to the highest: one or more cycles, dark to light. */
enum Palette {
  GREY(new int[] {0x000000, 0xFFFFFF}),
  /** The papers' display repeated its greys; tinting each cycle, to tell them apart, is ours. */
  MULTICYCLE(
      new int[] {0x05070F, 0x2F5597, 0xB4CDF0},
      new int[] {0x06241F, 0x1E8C73, 0xC0EDD8},
      new int[] {0x33230A, 0xD39B1B, 0xFCF0B8},
      new int[] {0x420D12, 0xDE4B39, 0xFFF3EE}),
  HEIGHT(new int[] {0x2B3F8C, 0x2380B0, 0x35B59B, 0xB5D65A, 0xFCD53F, 0xF0642E});

  @SuppressWarnings("ImmutableEnumChecker") // Private, and never written.
  private final int[][] cycles;

  Palette(int[]... cycles) {
    this.cycles = cycles;
  }

  int colour(double fraction) {
    int cycle = Math.min((int) (fraction * cycles.length), cycles.length - 1);
    int[] stops = cycles[cycle];
    double position = (fraction * cycles.length - cycle) * (stops.length - 1);
    int stop = Math.min((int) position, stops.length - 2);
    return mix(stops[stop], stops[stop + 1], position - stop);
  }

  /** The colour a share of the way from one to another. */
  static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = from >> shift & 0xFF;
      mixed |= (int) (start + share * ((to >> shift & 0xFF) - start) + 0.5) << shift;
    }
    return mixed;
  }
}
