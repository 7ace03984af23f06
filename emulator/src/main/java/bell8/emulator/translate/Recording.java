package bell8.emulator.translate;

import bell8.emulator.cpu.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the interpreter ran for a while: which words, how often, and where it went from each. */
final class Recording {
  /** A jump with more targets than this leaves its region for the others. */
  private static final int MOST_SUCCESSORS = 24;

  /** One address that was run. */
  static final class Site {
    final int address;
    final int word;
    int visits;
    boolean changed;
    int[] successors = {};
    int[] counts = {};

    Site(int address, int word) {
      this.address = address;
      this.word = word;
    }

    private void wentTo(int successor) {
      for (int i = 0; i < successors.length; i++) {
        if (successors[i] == successor) {
          counts[i]++;
          return;
        }
      }
      int known = successors.length;
      if (known < MOST_SUCCESSORS) {
        successors = Arrays.copyOf(successors, known + 1);
        counts = Arrays.copyOf(counts, known + 1);
        successors[known] = successor;
        counts[known] = 1;
      }
    }
  }

  private final @Nullable Site[] byAddress = new Site[Memory.SIZE];
  private final List<Site> sites = new ArrayList<>();

  /** Notes an instruction that ran in the processor's plain state. */
  void add(int address, int word, int successor) {
    Site site = byAddress[address];
    if (site == null) {
      site = new Site(address, word);
      byAddress[address] = site;
      sites.add(site);
    }
    site.visits++;
    site.changed |= word != site.word;
    site.wentTo(successor);
  }

  List<Site> sites() {
    return sites;
  }
}
