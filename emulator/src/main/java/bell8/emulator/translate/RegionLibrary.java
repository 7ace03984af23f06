package bell8.emulator.translate;

import java.util.ArrayDeque;
import java.util.Deque;

/** The latest regions of all machines, so that those running the same code share the JIT's work. */
final class RegionLibrary {
  private static final int CAPACITY = 256;
  private static final Deque<Region> NEWEST_FIRST = new ArrayDeque<>();

  private RegionLibrary() {}

  static synchronized void add(Region region) {
    NEWEST_FIRST.addFirst(region);
    if (NEWEST_FIRST.size() > CAPACITY) {
      NEWEST_FIRST.removeLast();
    }
  }

  static synchronized void lendTo(CodeMap code) {
    for (Region region : NEWEST_FIRST) {
      if (code.canUse(region.plan)) {
        code.install(region);
      }
    }
  }
}
