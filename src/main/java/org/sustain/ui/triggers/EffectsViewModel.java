package org.sustain.ui.triggers;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sustain.planning.Lifecycle;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Project;
import org.sustain.reports.Effect;
import org.sustain.text.Figures;
import org.sustain.ui.editing.ComponentCursor;
import org.sustain.ui.editing.Focus;

/** The sliders for each condition's effect (β), and the life as it was before they were moved. */
final class EffectsViewModel {
  private static final double TIMES_THE_START = 3;
  private static final int STEPS = 60;

  /**
   * One slider. It runs from no effect at 0 to the most harm at {@code reach}, which is negative
   * for a reading that falls with wear.
   */
  record Lever(String condition, double beta, double reach, String meaning) {
    double step() {
      return Figures.roundStep(Math.abs(reach) / STEPS);
    }

    /** The round β at this share of the slider's length. */
    double betaAt(double share) {
      return Figures.rounded(Math.rint(share * reach / step()) * step(), 10) + 0.0;
    }
  }

  private final ComponentCursor cursor;
  private Optional<Lifecycle> before = Optional.empty();

  EffectsViewModel(ComponentCursor cursor) {
    this.cursor = cursor;
  }

  /** The life that the ghost shows. */
  Optional<Lifecycle> before() {
    return before.filter(life -> cursor.id().equals(Optional.of(life.component().id())));
  }

  /** Keeps this life as the ghost, unless there is one already. */
  void remember(Lifecycle life) {
    before = before().or(() -> Optional.of(life));
  }

  void forget() {
    before = Optional.empty();
  }

  List<Lever> levers() {
    return cursor.component().stream()
        .flatMap(part -> part.conditions().stream().map(condition -> lever(part, condition)))
        .toList();
  }

  /** Sets the β of the condition with this index. Calls with the same gesture undo as one. */
  void set(int index, double beta, Object gesture) {
    cursor
        .document()
        .edit("change a condition's effect", gesture, project -> with(project, index, beta));
  }

  boolean hasMoved() {
    return conditions().stream().anyMatch(condition -> condition.beta() != start(condition));
  }

  /** Returns every β to what the ghost shows, as one edit. */
  void putBack() {
    List<Condition> conditions = conditions();
    Object gesture = new Object();
    IntStream.range(0, conditions.size()).forEach(i -> set(i, start(conditions.get(i)), gesture));
  }

  private Project with(Project project, int index, double beta) {
    return Focus.item(cursor.focus().in(Component.CONDITIONS), index)
        .change(project, condition -> Condition.BETA.set(condition, beta));
  }

  /** A β of 0 gives no scale, so its slider reaches to a failure rate of e² times over a life. */
  private Lever lever(Component part, Condition condition) {
    double start = start(condition);
    double drift = condition.path().curve().drift(part.life().scale());
    double reach = start != 0 ? TIMES_THE_START * start : 2 / drift;
    return new Lever(
        condition.id(),
        condition.beta(),
        Double.isFinite(reach) && reach != 0 ? reach : 1,
        new Effect(condition).reading());
  }

  private double start(Condition condition) {
    return before().stream()
        .flatMap(life -> life.component().conditions().stream())
        .filter(old -> old.id().equals(condition.id()))
        .findFirst()
        .orElse(condition)
        .beta();
  }

  private List<Condition> conditions() {
    return cursor.component().map(Component::conditions).orElse(List.of());
  }
}
