package org.sustain.ui.system;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.sustain.project.Block;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Workspace;

/** Rearranges the system and edits its positions. */
public final class SystemMonkey extends Monkey {
  private final SystemViewModel model;

  public SystemMonkey(Workspace workspace, RandomGenerator random) {
    super(workspace, random);
    model = new SystemViewModel(workspace);
  }

  @Override
  public void act() {
    doOneOf(
        this::select,
        model::add,
        model::remove,
        () ->
            model
                .single()
                .filter(Block.Group.class::isInstance)
                .ifPresent(group -> model.ungroup()),
        this::group,
        () -> model.step(direction()),
        () -> typeInto(model.groupFields()),
        () -> typeInto(model.positions()));
  }

  /** A position, a pair of them, or the group around one. */
  private void select() {
    List<List<Integer>> paths =
        Stream.concat(rowOf(model.positions()).stream(), rowOf(model.positions()).stream())
            .distinct()
            .limit(random.nextInt(1, 3))
            .map(model::pathOfRow)
            .toList();
    boolean around = paths.size() == 1 && !paths.get(0).isEmpty() && random.nextBoolean();
    model.selection().set(around ? List.of(Tree.parent(paths.get(0))) : paths);
  }

  private void group() {
    if (model.canGroup()) {
      model.group(any(List.of(Block.Arrangement.values())));
    }
  }
}
