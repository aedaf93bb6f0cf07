package org.sustain.planning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sustain.project.Block;
import org.sustain.project.Decisions;
import org.sustain.project.MissingInputs;
import org.sustain.project.Position;
import org.sustain.project.Problem;
import org.sustain.project.Project;

/**
 * An answer for as much of a project as has the inputs for it.
 *
 * @param lacking what the rest would need
 */
record PartialAnswer<T>(Optional<T> answer, List<Problem> lacking) {

  /** Asks the question again without each component that it lacks inputs for. */
  static <T> PartialAnswer<T> of(Project project, Function<Project, T> question) {
    List<Problem> lacking = new ArrayList<>();
    Optional<Project> rest = Optional.of(project);
    while (rest.isPresent()) {
      try {
        return new PartialAnswer<>(Optional.of(question.apply(rest.get())), lacking);
      } catch (MissingInputs missing) {
        lacking.addAll(missing.problems());
        rest = without(rest.get(), missing.problems());
      }
    }
    return new PartialAnswer<>(Optional.empty(), lacking);
  }

  /** The components stay listed, though unfitted, so that places in the project still hold. */
  private static Optional<Project> without(Project project, List<Problem> problems) {
    Set<String> components = new HashSet<>();
    for (Problem problem : problems) {
      OptionalInt index = problem.place().index(1);
      if (index.isEmpty() || !problem.place().steps().get(0).equals("components")) {
        return Optional.empty();
      }
      components.add(project.components().get(index.getAsInt()).id());
    }
    Set<String> gone =
        project
            .diagram()
            .positions()
            .filter(position -> components.contains(position.component()))
            .map(Position::id)
            .collect(Collectors.toSet());
    Decisions decisions =
        project
            .decisions()
            .renamed(id -> gone.contains(id) ? Optional.empty() : Optional.of(id), Optional::of);
    return gone.isEmpty()
        ? Optional.empty()
        : pruned(project.diagram(), gone)
            .map(system -> project.withSystem(Optional.of(system)).withDecisions(decisions));
  }

  /** A voting group is left able to lose as many members as it could before. */
  private static Optional<Block> pruned(Block block, Set<String> gone) {
    if (!(block instanceof Block.Group group)) {
      return gone.contains(((Position) block).id()) ? Optional.empty() : Optional.of(block);
    }
    List<Block> members =
        group.members().stream().flatMap(member -> pruned(member, gone).stream()).toList();
    int needed = Math.max(1, group.atLeast() - (group.members().size() - members.size()));
    return members.isEmpty()
        ? Optional.empty()
        : Optional.of(new Block.Group(group.arrangement(), needed, members));
  }
}
