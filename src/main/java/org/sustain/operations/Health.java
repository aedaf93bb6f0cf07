package org.sustain.operations;

import java.util.Arrays;

/** Which parts of one unit's diagram hold, and so which of its slots age while it runs. */
final class Health {
  /** Hears of each slot that starts or stops ageing. */
  interface Listener {
    void ageing(int slot, boolean ages);
  }

  private final Diagram diagram;
  private final Listener listener;

  /**
   * For a group below the root, its members that do not hold. For a slot, 1 if it is not working.
   */
  private final int[] missing;

  private final boolean[] inUse;
  private final Worklist changed;

  // Every event asks these two, so they are kept where it need not wait for an array.
  private int missingAtRoot;
  private boolean unsettled;

  Health(Diagram diagram, Listener listener) {
    this.diagram = diagram;
    this.listener = listener;
    missing = new int[diagram.size()];
    inUse = new boolean[diagram.size()];
    changed = new Worklist(diagram.size());
  }

  /** Everything works and, until the next {@link #refresh}, everything ages. */
  void reset() {
    Arrays.fill(missing, 0);
    Arrays.fill(inUse, true);
    changed.clear();
    missingAtRoot = 0;
    unsettled = true;
    for (int group = diagram.root; group < diagram.size(); group++) {
      if (diagram.standby[group]) {
        changed.add(diagram.members[group][0]);
      }
    }
  }

  boolean holds() {
    return missingAtRoot == 0;
  }

  /** Counts a slot as no longer working, given 1, or as working again, given −1. */
  void lose(int slot, int change) {
    int node = slot;
    int group = diagram.parent[node];
    if (group != diagram.root) {
      missing[slot] += change;
      unsettled = true;
    }
    while (group != diagram.root) {
      changed.add(node);
      boolean held = holds(group);
      missing[group] += change;
      if (holds(group) == held) {
        return;
      }
      node = group;
      group = diagram.parent[node];
    }
    missingAtRoot += change;
  }

  /** Whether a unit that holds would still do so without this working slot. */
  boolean holdsWithout(int slot) {
    for (int group = diagram.parent[slot]; group != diagram.root; group = diagram.parent[group]) {
      if (missing[group] != diagram.tolerated[group]) {
        return true;
      }
    }
    return false;
  }

  /** Whether no group makes up for this slot, which is not working. */
  boolean isMissed(int slot) {
    for (int group = diagram.parent[slot]; group != diagram.root; group = diagram.parent[group]) {
      if (holds(group)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Settles which slots age, for a unit that runs. A stopped unit skips this, so a failure that
   * stops it costs the same however many slots it has.
   */
  void refresh() {
    if (!unsettled) {
      return;
    }
    unsettled = false;
    while (!changed.isEmpty()) {
      int node = changed.take();
      int group = diagram.parent[node];
      if (diagram.standby[group]) {
        spread(group);
      } else {
        use(node, inUse[group] && holds(node));
      }
    }
  }

  private void spread(int group) {
    int[] members = diagram.members[group];
    int room = members.length - (diagram.standby[group] ? diagram.tolerated[group] : 0);
    for (int member : members) {
      use(member, inUse[group] && holds(member) && room-- > 0);
    }
  }

  private void use(int node, boolean used) {
    if (inUse[node] != used) {
      inUse[node] = used;
      if (node < diagram.root) {
        listener.ageing(node, used);
      } else {
        spread(node);
      }
    }
  }

  private boolean holds(int node) {
    return missing[node] <= diagram.tolerated[node];
  }
}
