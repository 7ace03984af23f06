package bell8.emulator.translate;

import bell8.emulator.translate.Recording.Site;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts a recording into regions. Leaving a region costs as much as many instructions, so the most
 * travelled edges are joined first, until a region would be too large for the JVM to compile.
 */
final class Planner {
  private record Edge(Site from, int to, int count) implements Comparable<Edge> {
    @Override
    public int compareTo(Edge other) {
      return Integer.compare(other.count, count);
    }
  }

  private static final class Cluster {
    final List<Site> sites = new ArrayList<>();
    int bytes;
  }

  private final Recording recording;
  private final CodeMap code;
  private final Map<Integer, Cluster> clusters = new HashMap<>();
  private final BitSet stored = new BitSet();

  Planner(Recording recording, CodeMap code) {
    this.recording = recording;
    this.code = code;
  }

  /** The regions in which at least {@code leastHeat} of the recorded instructions ran. */
  List<Plan> plans(long leastHeat) {
    List<Site> sites = translatableSites();
    List<Edge> edges = new ArrayList<>();
    for (Site site : sites) {
      Cluster alone = new Cluster();
      alone.sites.add(site);
      alone.bytes = RegionCompiler.mostBytes(node(site));
      clusters.put(site.address, alone);
      for (int i = 0; i < site.successors.length; i++) {
        edges.add(new Edge(site, site.successors[i], site.counts[i]));
      }
    }
    Collections.sort(edges);
    for (Edge edge : edges) {
      join(edge);
    }
    List<Plan> plans = new ArrayList<>();
    for (Site site : sites) {
      Cluster cluster = clusters.get(site.address);
      if (cluster != null && cluster.sites.get(0) == site && heat(cluster) >= leastHeat) {
        plans.add(plan(cluster));
      }
    }
    return plans;
  }

  private List<Site> translatableSites() {
    List<Site> sites = new ArrayList<>();
    for (Site site : recording.sites()) {
      if (!site.changed
          && code.holds(site.address, site.word)
          && code.enteredAt(site.address) == null
          && Node.canTranslate(site.word, site.address)) {
        sites.add(site);
        for (int address : node(site).knownStores()) {
          stored.set(address);
        }
      }
    }
    return sites;
  }

  private Node node(Site site) {
    boolean guarded = stored.get(site.address) || code.isWritten(site.address);
    return new Node(site.address, site.word, guarded, site.successors);
  }

  private void join(Edge edge) {
    Cluster one = clusters.get(edge.from.address);
    Cluster other = clusters.get(edge.to);
    if (one == null || other == null || one == other) {
      return;
    }
    if (one.bytes + other.bytes <= RegionCompiler.BYTES_FOR_NODES) {
      Cluster larger = one.bytes >= other.bytes ? one : other;
      Cluster smaller = larger == one ? other : one;
      larger.sites.addAll(smaller.sites);
      larger.bytes += smaller.bytes;
      for (Site site : smaller.sites) {
        clusters.put(site.address, larger);
      }
    }
  }

  private static long heat(Cluster cluster) {
    long visits = 0;
    for (Site site : cluster.sites) {
      visits += site.visits;
    }
    return visits;
  }

  /** An entry is a site that was run more often than the cluster's own edges account for. */
  private Plan plan(Cluster cluster) {
    Map<Integer, Integer> arrivals = new HashMap<>();
    for (Site site : cluster.sites) {
      for (int i = 0; i < site.successors.length; i++) {
        int to = site.successors[i];
        arrivals.put(to, arrivals.getOrDefault(to, 0) + site.counts[i]);
      }
    }
    List<Node> nodes = new ArrayList<>();
    BitSet entries = new BitSet();
    for (Site site : cluster.sites) {
      nodes.add(node(site));
      // One arrival more is only where the recording happened to begin.
      entries.set(site.address, site.visits > arrivals.getOrDefault(site.address, 0) + 1);
    }
    return new Plan(nodes, entries);
  }
}
