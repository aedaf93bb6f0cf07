package org.sustain.project;

import java.util.List;
import java.util.stream.Stream;
import org.sustain.text.Internal;

/** A piece of the system's reliability block diagram. */
public sealed interface Block permits Position, Block.Group {
  /** The positions in this block, in file order. */
  Stream<Position> positions();

  /** How the members of a group combine. */
  enum Arrangement {
    SERIES,
    PARALLEL,
    AT_LEAST,
    /** As {@link #AT_LEAST}, but only the first members that are needed run and age. */
    STANDBY;

    /** Whether a group says how many of its members must work. */
    public boolean isCounted() {
      return this == AT_LEAST || this == STANDBY;
    }
  }

  /**
   * Blocks that work together.
   *
   * @param atLeast how many members must work; only a counted arrangement keeps it
   */
  record Group(Arrangement arrangement, int atLeast, List<Block> members) implements Block {
    public Group {
      atLeast = arrangement.isCounted() ? atLeast : 0;
      members = List.copyOf(members);
    }

    public static Group series(List<Block> members) {
      return new Group(Arrangement.SERIES, 0, members);
    }

    @Override
    public Stream<Position> positions() {
      return members.stream().flatMap(Block::positions);
    }

    /** How many members must work for the group to work. */
    public int needed() {
      return switch (arrangement) {
        case SERIES -> members.size();
        case PARALLEL -> 1;
        case AT_LEAST, STANDBY -> atLeast;
      };
    }

    /** The field that lists the members in the project file. */
    public String membersKey() {
      return arrangement.isCounted() ? "of" : Keys.of(arrangement);
    }

    /** The field that says how many must work in the project file, for a counted arrangement. */
    @Internal
    public String countKey() {
      return arrangement == Arrangement.STANDBY ? "standby" : "atLeast";
    }

    public Group withMembers(List<Block> value) {
      return new Group(arrangement, atLeast, value);
    }
  }
}
