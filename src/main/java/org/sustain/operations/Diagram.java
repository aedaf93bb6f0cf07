package org.sustain.operations;

import java.util.ArrayList;
import java.util.List;

/**
 * A unit's layout as arrays. The nodes are its slots, then the root, then the other groups. The
 * root needs every member, and a series within a series is opened out, so that most slots hang
 * straight from the root.
 */
final class Diagram {
  final int root;
  final int[] parent;

  /** How many of its members a node can do without. */
  final int[] tolerated;

  final boolean[] standby;
  final int[][] members;

  private record Node(int tolerated, boolean standby, List<Integer> members) {}

  /** For a layout whose position p is kept in slot {@code slotOf[p]}. */
  Diagram(Operation.Layout layout, int[] slotOf) {
    root = slotOf.length;
    List<Node> groups = new ArrayList<>();
    add(new Operation.Group(1, false, List.of(layout)), slotOf, groups);
    int size = root + groups.size();
    parent = new int[size];
    tolerated = new int[size];
    standby = new boolean[size];
    members = new int[size][];
    for (int node = root; node < size; node++) {
      Node group = groups.get(node - root);
      tolerated[node] = group.tolerated();
      standby[node] = group.standby();
      members[node] = group.members().stream().mapToInt(Integer::intValue).toArray();
      for (int member : members[node]) {
        parent[member] = node;
      }
    }
  }

  int size() {
    return parent.length;
  }

  /** Whether the unit cannot run without this slot. */
  boolean isCritical(int slot) {
    return parent[slot] == root;
  }

  private static int add(Operation.Group group, int[] slotOf, List<Node> groups) {
    Node node = new Node(spare(group), group.standby(), new ArrayList<>());
    int index = slotOf.length + groups.size();
    groups.add(node);
    gather(group, node, slotOf, groups);
    return index;
  }

  private static void gather(Operation.Group group, Node into, int[] slotOf, List<Node> groups) {
    for (Operation.Layout member : group.members()) {
      if (!(member instanceof Operation.Group inner)) {
        into.members().add(slotOf[((Operation.Leaf) member).position()]);
      } else if (into.tolerated() == 0 && spare(inner) == 0) {
        gather(inner, into, slotOf, groups);
      } else {
        into.members().add(add(inner, slotOf, groups));
      }
    }
  }

  private static int spare(Operation.Group group) {
    return group.members().size() - group.needed();
  }
}
