package org.sustain.acquisition;

import java.util.List;

/** How independent positions combine into a working system. */
public sealed interface Structure {
  /** One position, by its index in the problem. */
  record Leaf(int position) implements Structure {}

  /** Works while {@code needed} members do: all of them is series, one is parallel. */
  record Group(int needed, List<Structure> members) implements Structure {
    public Group {
      members = List.copyOf(members);
      if (needed < 1 || needed > members.size()) {
        throw new IllegalArgumentException("Cannot need " + needed + " of " + members.size());
      }
    }

    boolean isSeries() {
      return needed == members.size();
    }
  }
}
