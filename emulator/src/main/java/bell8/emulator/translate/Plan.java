package bell8.emulator.translate;

import bell8.emulator.cpu.Timing;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The instructions of one region, in an order in which only the edges that close loops go back. */
final class Plan {
  /** Bounds {@link #longestRun} for every plan that the JVM can compile. */
  static final int LONGEST_RUN = 20_000;

  private final Map<Integer, Node> byAddress = new HashMap<>();
  private final List<Node> order = new ArrayList<>();
  private final BitSet entries;
  private final BitSet loopHeads = new BitSet();
  private final BitSet stores = new BitSet();
  private final int longestRun;

  Plan(List<Node> nodes, BitSet entries) {
    this.entries = (BitSet) entries.clone();
    for (Node node : nodes) {
      byAddress.put(node.address(), node);
    }
    Map<Integer, Integer> runFrom = new HashMap<>();
    BitSet begun = new BitSet();
    int longest = 0;
    for (int at = entries.nextSetBit(0); at >= 0; at = entries.nextSetBit(at + 1)) {
      longest = Math.max(longest, visit(at, begun, runFrom));
    }
    for (Node node : nodes) {
      if (!begun.get(node.address())) {
        this.entries.set(node.address());
        longest = Math.max(longest, visit(node.address(), begun, runFrom));
      }
    }
    Collections.reverse(order);
    this.entries.or(loopHeads);
    longestRun = longest;
  }

  /** Walks depth first, and returns the longest time from here to an exit or the end of a loop. */
  private int visit(int address, BitSet begun, Map<Integer, Integer> runFrom) {
    Node node = byAddress.get(address);
    if (node == null) {
      return 0;
    }
    if (begun.get(address)) {
      if (!runFrom.containsKey(address)) {
        loopHeads.set(address);
      }
      return runFrom.getOrDefault(address, 0);
    }
    begun.set(address);
    int rest = 0;
    for (int successor : node.successors()) {
      rest = Math.max(rest, visit(successor, begun, runFrom));
    }
    for (int store : node.knownStores()) {
      stores.set(store);
    }
    order.add(node);
    int run = rest + Timing.tenths(node.word(), address);
    runFrom.put(address, run);
    return run;
  }

  List<Node> nodes() {
    return order;
  }

  boolean contains(int address) {
    return byAddress.containsKey(address);
  }

  boolean isEntry(int address) {
    return entries.get(address);
  }

  /** Whether some loop comes back to this address. The time spent is checked there. */
  boolean isLoopHead(int address) {
    return loopHeads.get(address);
  }

  /** The words that the region writes without looking whether they are translated. */
  BitSet stores() {
    return stores;
  }

  /** The most emulated time that can pass between two checks. */
  int longestRun() {
    return longestRun;
  }
}
