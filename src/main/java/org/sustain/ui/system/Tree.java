package org.sustain.ui.system;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sustain.editing.Lists;
import org.sustain.project.Block;
import org.sustain.project.Place;

/**
 * The system's blocks, addressed by paths of member indices, with one block marked. Each edit gives
 * a new tree whose mark is on what the edit made or moved.
 */
record Tree(Block root, List<Integer> mark) {
  Tree(Block root) {
    this(root, List.of());
  }

  Optional<Block> find(List<Integer> path) {
    Block block = root;
    for (int index : path) {
      if (!(block instanceof Block.Group group) || index < 0 || index >= group.members().size()) {
        return Optional.empty();
      }
      block = group.members().get(index);
    }
    return Optional.of(block);
  }

  /** The path of every position, in order. */
  List<List<Integer>> positionPaths() {
    List<List<Integer>> paths = new ArrayList<>();
    collect(root, List.of(), paths);
    return paths;
  }

  /** Where the block is in the project file. */
  Place place(List<Integer> path) {
    Place place = Place.PROJECT.in("system");
    for (int depth = 0; depth < path.size(); depth++) {
      place = place.in(groupAt(path.subList(0, depth)).membersKey()).at(path.get(depth));
    }
    return place;
  }

  Tree replace(List<Integer> path, UnaryOperator<Block> change) {
    return new Tree(replace(root, path, change), path);
  }

  /** Puts a block at the end of the group at this path, or after the position there. */
  Tree add(List<Integer> target, Block block) {
    if (find(target).orElseThrow() instanceof Block.Group group) {
      return insert(target, group.members().size(), block);
    }
    return target.isEmpty()
        ? new Tree(Block.Group.series(List.of(root, block)), List.of(1))
        : insert(parent(target), last(target) + 1, block);
  }

  /** Makes one group of these siblings, where the first of them stood. */
  Tree group(List<List<Integer>> siblings, Block.Arrangement arrangement) {
    List<Integer> parent = parent(siblings.get(0));
    List<Integer> indices = siblings.stream().map(Tree::last).sorted().toList();
    List<Block> members = groupAt(parent).members();
    Block group = arranged(indices.stream().map(members::get).toList(), arrangement);
    if (indices.size() == members.size()) {
      return replace(parent, whole -> group);
    }
    return withMembers(parent, Lists.without(members, indices))
        .insert(parent, indices.get(0), group);
  }

  /** Hands a group's members to the group around it. At the top, puts them in series. */
  Tree ungroup(List<Integer> path) {
    List<Block> inner = groupAt(path).members();
    if (path.isEmpty()) {
      return new Tree(Block.Group.series(inner), List.of(0));
    }
    List<Block> outer = Lists.without(groupAt(parent(path)).members(), List.of(last(path)));
    return new Tree(withMembers(parent(path), Lists.inserted(outer, last(path), inner)).root, path);
  }

  /**
   * Adds a copy beside the block: in its own group if that is arranged so, or else in a new one.
   */
  Tree replicate(List<Integer> path, Block copy, boolean inSeries) {
    if (!path.isEmpty()
        && (groupAt(parent(path)).arrangement() == Block.Arrangement.SERIES) == inSeries) {
      return insert(parent(path), last(path) + 1, copy);
    }
    Block.Arrangement arrangement =
        inSeries ? Block.Arrangement.SERIES : Block.Arrangement.PARALLEL;
    return new Tree(
        replace(root, path, block -> arranged(List.of(block, copy), arrangement)),
        Lists.plus(path, 1));
  }

  /**
   * Moves a block one step on (+1) or back (−1): past a position, into a group, or out of its own.
   */
  Tree step(List<Integer> path, int direction) {
    if (path.isEmpty()) {
      return this;
    }
    List<Integer> parent = parent(path);
    List<Integer> neighbour = Lists.plus(parent, last(path) + direction);
    Optional<Block> next = find(neighbour);
    if (next.isEmpty()) {
      return parent.isEmpty()
          ? new Tree(root, path)
          : move(path, parent(parent), last(parent) + Math.max(0, direction));
    }
    return next.get() instanceof Block.Group group
        ? move(path, neighbour, direction > 0 ? 0 : group.members().size())
        : move(path, parent, last(neighbour) + Math.max(0, direction));
  }

  /** Moves a block to the end of the target group, or to just after the target position. */
  Tree moveTo(List<Integer> path, List<Integer> target) {
    if (target.size() >= path.size() && target.subList(0, path.size()).equals(path)) {
      return new Tree(root, path);
    }
    return find(target).orElseThrow() instanceof Block.Group group
        ? move(path, target, group.members().size())
        : move(path, parent(target), last(target) + 1);
  }

  /** Removes these blocks, and any group that is left empty. */
  Tree remove(Collection<List<Integer>> paths) {
    return new Tree(
        prune(root, List.of(), new HashSet<>(paths)).orElse(Block.Group.series(List.of())));
  }

  static List<Integer> parent(List<Integer> path) {
    return path.subList(0, path.size() - 1);
  }

  /** For k out of n or standby, one member may be down to begin with. */
  static Block.Group arranged(List<Block> members, Block.Arrangement arrangement) {
    return new Block.Group(arrangement, Math.max(1, members.size() - 1), members);
  }

  private Tree move(List<Integer> path, List<Integer> group, int index) {
    Block block = find(path).orElseThrow();
    List<Integer> old = new ArrayList<>(path);
    int depth = group.size();
    if (old.size() > depth && old.subList(0, depth).equals(group) && old.get(depth) >= index) {
      old.set(depth, old.get(depth) + 1);
    }
    Tree moved = insert(group, index, block).remove(List.of(old));
    return new Tree(moved.root, moved.pathOf(block));
  }

  private List<Integer> pathOf(Block wanted) {
    return positionPaths().stream()
        .flatMap(
            path -> IntStream.rangeClosed(0, path.size()).mapToObj(depth -> path.subList(0, depth)))
        .filter(path -> find(path).orElseThrow().equals(wanted))
        .findFirst()
        .orElse(List.of());
  }

  private Tree insert(List<Integer> group, int index, Block block) {
    return new Tree(
        withMembers(group, Lists.inserted(groupAt(group).members(), index, List.of(block))).root,
        Lists.plus(group, index));
  }

  private Tree withMembers(List<Integer> group, List<Block> members) {
    return replace(group, block -> ((Block.Group) block).withMembers(members));
  }

  private Block.Group groupAt(List<Integer> path) {
    return (Block.Group) find(path).orElseThrow();
  }

  private static int last(List<Integer> path) {
    return path.get(path.size() - 1);
  }

  private static Block replace(Block block, List<Integer> path, UnaryOperator<Block> change) {
    if (path.isEmpty()) {
      return change.apply(block);
    }
    Block.Group group = (Block.Group) block;
    List<Block> members = new ArrayList<>(group.members());
    members.set(
        path.get(0), replace(members.get(path.get(0)), path.subList(1, path.size()), change));
    return group.withMembers(members);
  }

  private static Optional<Block> prune(Block block, List<Integer> path, Set<List<Integer>> gone) {
    if (gone.contains(path) || !(block instanceof Block.Group group)) {
      return Optional.of(block).filter(kept -> !gone.contains(path));
    }
    List<Block> members =
        IntStream.range(0, group.members().size())
            .boxed()
            .flatMap(
                index -> prune(group.members().get(index), Lists.plus(path, index), gone).stream())
            .toList();
    boolean alone =
        members.size() == 1
            && group.members().size() > 1
            && !path.isEmpty()
            && !group.arrangement().isCounted();
    return members.isEmpty()
        ? Optional.empty()
        : Optional.of(alone ? members.get(0) : group.withMembers(members));
  }

  private static void collect(Block block, List<Integer> path, List<List<Integer>> paths) {
    if (block instanceof Block.Group group) {
      for (int i = 0; i < group.members().size(); i++) {
        collect(group.members().get(i), Lists.plus(path, i), paths);
      }
    } else {
      paths.add(path);
    }
  }
}
