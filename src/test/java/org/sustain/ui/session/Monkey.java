package org.sustain.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sustain.project.Project;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.GridModel;

/** Does things at random to one page's view model, as a careless user would. */
public abstract class Monkey {
  private static final List<String> NONSENSE =
      List.of("", "0", "-1", "x", "1e308", "1e-300", "=1+1", "0.5", "3");

  protected final Document document;
  protected final RandomGenerator random;

  protected Monkey(Workspace workspace, RandomGenerator random) {
    this.document = workspace.document();
    this.random = random;
  }

  /** One action that the page offers. */
  public abstract void act();

  /** Where the page's answer stands, by the project that it answers; empty if it only edits. */
  public Optional<Outcome<Project>> answer() {
    return Optional.empty();
  }

  protected static <T> Optional<Outcome<Project>> answer(Live<T> live, Function<T, Project> about) {
    Outcome<T> now = live.outcome().get();
    return Optional.of(
        now instanceof Outcome.Ready<T> ready
            ? new Outcome.Ready<>(about.apply(ready.value()))
            : now instanceof Outcome.Solving ? new Outcome.Solving<>() : new Outcome.Cancelled<>());
  }

  protected <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  protected void doOneOf(Runnable... actions) {
    any(List.of(actions)).run();
  }

  protected int direction() {
    return random.nextBoolean() ? 1 : -1;
  }

  /** A row as the project numbers it, or none if the grid is empty. */
  protected List<Integer> rowOf(GridModel grid) {
    return grid.rows().get().isEmpty() ? List.of() : List.of(any(grid.rows().get()));
  }

  protected void typeInto(GridModel grid) {
    if (!grid.rows().get().isEmpty()) {
      int row = random.nextInt(grid.rows().get().size());
      typeInto(
          IntStream.range(0, grid.headings().get().size())
              .mapToObj(column -> grid.field(new GridModel.Cell(row, column)))
              .toList());
    }
  }

  /** Mostly something sensible, or the project would seldom be fit to solve. */
  protected void typeInto(List<Field> fields) {
    if (fields.isEmpty()) {
      return;
    }
    Field field = any(fields);
    String text = field.read(document.project());
    if (random.nextInt(6) == 0) {
      text = any(NONSENSE);
    } else if (!field.look().choices().isEmpty()) {
      text = any(field.look().choices());
    } else if (field.look().kind() != Field.Kind.NUMBER) {
      text += "a";
    } else if (text.matches("-?[\\d,.]+(E-?\\d+)?")) {
      text = Double.toString(Field.parse(text) * random.nextDouble(0.7, 1.1));
    }
    field.enter(document, text);
  }
}
