package org.sustain.ui.strategy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.planning.Following;
import org.sustain.project.Component;
import org.sustain.project.Decisions;
import org.sustain.project.FlagField;
import org.sustain.project.Locks;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.StrategyLine;
import org.sustain.reports.forecast.ForecastReport;
import org.sustain.reports.forecast.StrategyReport;
import org.sustain.text.Column;
import org.sustain.text.Table;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.session.Document;

/**
 * Any strategy as a grid, a row for each component. Typing in a cell saves that row's line in the
 * project; if the strategy in view is not the project's own, it is adopted in the same undo step.
 *
 * <p>The rows come from the project and not from an answer, so that a line which stops the
 * simulation is still there to be corrected.
 */
final class StrategyTableViewModel {
  static final String FROM_PAGES = "Pages";
  static final String SAVED = "Saved";
  static final String PROPOSED = "Proposed";
  private static final Place DECISIONS = Place.PROJECT.in("decisions");

  private final Document document;
  private final GridModel grid;
  private List<Component> components;
  private Optional<Shown> shown = Optional.empty();

  /** By component id, the lines that follow the pages, and the index of each in the simulator. */
  private Map<String, StrategyLine> pageLines = Map.of();

  private Map<String, Integer> items = Map.of();

  /** The lines that adopting the strategy in view would save; none if it is the project's own. */
  private Map<String, StrategyLine> proposed = Map.of();

  /** Whether the project is still the one that the strategy in view was simulated for. */
  private boolean current;

  StrategyTableViewModel(Document document) {
    this.document = document;
    components = listed(document.project());
    // Before the grid's own listener, which reads these.
    document.onChange(
        () -> {
          components = listed(document.project());
          current = shown.filter(last -> last.project().equals(document.project())).isPresent();
          if (shown
              .filter(last -> last.basis().equals(Shown.basisOf(document.project())))
              .isEmpty()) {
            proposed = Map.of();
          }
        });
    grid = new GridModel(document, headings(), project -> components.size(), Optional.empty());
    grid.markLocked(this::isLocked);
  }

  GridModel grid() {
    return grid;
  }

  void show(Shown next) {
    Following present = next.present();
    pageLines = present.lines();
    pageLines.keySet().retainAll(present.fromPages());
    List<Component> fitted = present.setup().components();
    items =
        IntStream.range(0, fitted.size())
            .boxed()
            .collect(Collectors.toMap(item -> fitted.get(item).id(), item -> item));
    proposed =
        next.isPresent() ? Map.of() : next.inView().savedIn(next.project()).decisions().strategy();
    current = true;
    shown = Optional.of(next);
    grid.refresh();
  }

  Optional<String> id(int row) {
    return component(row).map(Component::id);
  }

  /** Whether any of these cells, by their places in view, can be locked and is not. */
  boolean canLock(List<GridModel.Cell> cells) {
    return cells.stream()
        .anyMatch(
            cell ->
                lock(cell.column()).isPresent()
                    && !isLocked(grid.rows().get().get(cell.row()), cell.column()));
  }

  boolean canUnlock(List<GridModel.Cell> cells) {
    return cells.stream()
        .anyMatch(cell -> isLocked(grid.rows().get().get(cell.row()), cell.column()));
  }

  /**
   * Locks these cells as they are shown or, if they all are locked, unlocks them.
   *
   * @throws Refusal if a line cannot be saved
   */
  void toggleLocks(List<GridModel.Cell> cells) {
    boolean locking = canLock(cells);
    document.edit(
        locking ? "lock" : "unlock",
        project -> {
          Project changed = project;
          for (GridModel.Cell cell : cells) {
            Optional<FlagField<Locks>> lock = lock(cell.column());
            if (lock.isPresent()) {
              changed =
                  focus(grid.rows().get().get(cell.row()))
                      .change(
                          changed, line -> line.withLocked(lock.get().set(line.locked(), locking)));
            }
          }
          return changed;
        });
  }

  /** The row of the component whose line has this place. */
  Optional<Integer> rowAt(Place place) {
    return place
        .keyWithin(DECISIONS.in(Decisions.STRATEGY.key()))
        .map(components.stream().map(Component::id).toList()::indexOf)
        .filter(row -> row >= 0);
  }

  String name(int row) {
    return component(row).map(Component::label).orElse("");
  }

  /** The row's line in plain words; empty while it is unknown, or has a value to correct. */
  String words(int row) {
    Project project = document.project();
    Place place = focus(row).place();
    boolean sound =
        document.problems().get().stream()
            .allMatch(problem -> problem.place().sharedSteps(place) < place.steps().size());
    return component(row)
        .filter(found -> sound)
        .flatMap(
            found -> line(project, found).map(line -> StrategyReport.words(project, found, line)))
        .orElse("");
  }

  /** Where the row's line comes from. */
  String source(int row) {
    Project project = document.project();
    return component(row)
        .map(
            found -> {
              StrategyLine saved = project.decisions().strategy().get(found.id());
              StrategyLine own = saved == null ? pageLines.get(found.id()) : saved;
              return !line(project, found).equals(Optional.ofNullable(own))
                  ? PROPOSED
                  : saved == null ? FROM_PAGES : SAVED;
            })
        .orElse("");
  }

  boolean canHandBack(List<Integer> rows) {
    return ids(rows).anyMatch(document.project().decisions().strategy()::containsKey);
  }

  /** Drops these rows' saved lines, so that they follow the pages' own choices again. */
  void handBack(List<Integer> rows) {
    List<String> ids = ids(rows).toList();
    document.edit(
        "follow the pages",
        project -> {
          Map<String, StrategyLine> lines = new HashMap<>(project.decisions().strategy());
          ids.forEach(lines::remove);
          return project.withDecisions(project.decisions().withStrategy(lines));
        });
  }

  /** The cells as they are now, and each line in words, to copy or save. */
  Table<List<String>> snapshot() {
    Project project = document.project();
    List<GridModel.Heading> headings = grid.headings().get();
    List<String> titles =
        Stream.concat(
                headings.stream().map(heading -> heading.look().title(project)),
                Stream.of("In plain words"))
            .toList();
    return new Table<>(
        "The strategy",
        IntStream.range(0, titles.size())
            .mapToObj(i -> Column.<List<String>>words(titles.get(i), cells -> cells.get(i)))
            .toList(),
        grid.rows().get().stream()
            .map(
                row ->
                    Stream.concat(
                            headings.stream().map(each -> each.field().apply(row).read(project)),
                            Stream.of(words(row)))
                        .toList())
            .toList());
  }

  private List<GridModel.Heading> headings() {
    return List.of(
        derived("Component", "Its line holds at all its positions, in all units.", this::name),
        new GridModel.Heading(
            row -> LineFields.supplier(focus(row), document.project(), component(row))),
        heading(line -> Field.number(line, StrategyLine.STOCK).labelled("Spares")),
        heading(line -> LineFields.age(line, StrategyLine.ORDER_AGE).labelled("Order at")),
        heading(line -> LineFields.age(line, StrategyLine.MAINTAIN_EVERY)),
        heading(line -> LineFields.age(line, StrategyLine.REPLACE_AT).labelled("Replace at")),
        heading(LineFields::window),
        derived(
            "Fill rate", "How often a spare is on the shelf when one is needed.", this::fillRate),
        derived(
            "From",
            "Pages: it follows your choices under Triggers and Acquisition. Saved: it stays as it"
                + " is here. Proposed: the plan does not follow it until you adopt it.",
            this::source));
  }

  private GridModel.Heading heading(Function<Focus<StrategyLine>, Field> field) {
    return new GridModel.Heading(row -> field.apply(focus(row)));
  }

  private GridModel.Heading derived(String label, String help, IntFunction<String> text) {
    return new GridModel.Heading(
        row -> Field.derived(Focus.PROJECT, label, help, project -> text.apply(row)));
  }

  private String fillRate(int row) {
    return shown
        .filter(last -> current)
        .flatMap(last -> id(row).map(items::get).map(last.viewed().average()::of))
        .map(ForecastReport::fillRate)
        .orElse("");
  }

  /** The line's cells follow the component's name, in the order of their locks. */
  private static Optional<FlagField<Locks>> lock(int column) {
    return column >= 1 && column <= Locks.CELLS.size()
        ? Optional.of(Locks.CELLS.get(column - 1))
        : Optional.empty();
  }

  private boolean isLocked(int row, int column) {
    return lock(column)
        .flatMap(lock -> focus(row).read(document.project()).map(line -> lock.get(line.locked())))
        .orElse(false);
  }

  private Focus<StrategyLine> focus(int row) {
    Optional<Component> component = component(row);
    return new Focus<>(
        Decisions.STRATEGY.placeOf(DECISIONS, component.map(Component::id).orElse("")),
        project -> component.flatMap(found -> line(project, found)),
        (project, change) -> component.map(found -> save(project, found, change)).orElse(project));
  }

  private Optional<StrategyLine> line(Project project, Component component) {
    return Optional.ofNullable(lines(project).get(component.id()))
        .or(() -> Optional.ofNullable(pageLines.get(component.id())));
  }

  /** The strategy in view, until an edit has saved it. */
  private Map<String, StrategyLine> lines(Project project) {
    Map<String, StrategyLine> saved = project.decisions().strategy();
    boolean untouched =
        shown.filter(last -> last.project().decisions().strategy().equals(saved)).isPresent();
    return untouched && !proposed.isEmpty() ? proposed : saved;
  }

  private Project save(Project project, Component component, UnaryOperator<StrategyLine> change) {
    if (component.offers().isEmpty()) {
      throw new Refusal(
          "A saved line names a supplier, and %s has no offer. Add one under Suppliers."
              .formatted(component.label()));
    }
    StrategyLine before =
        line(project, component)
            .orElseThrow(
                () ->
                    new Refusal(
                        "The rest of this line is not worked out yet. Press Esc, and type it again"
                            + " once the line is shown."));
    Map<String, StrategyLine> lines = new HashMap<>(lines(project));
    lines.put(component.id(), change.apply(before));
    return project.withDecisions(project.decisions().withStrategy(lines));
  }

  private Optional<Component> component(int row) {
    return row < components.size() ? Optional.of(components.get(row)) : Optional.empty();
  }

  private Stream<String> ids(List<Integer> rows) {
    return rows.stream().flatMap(row -> component(row).stream()).map(Component::id);
  }

  /** Those that are fitted, and any other whose saved line must stay within reach. */
  private static List<Component> listed(Project project) {
    Set<String> fitted =
        project.diagram().positions().map(Position::component).collect(Collectors.toSet());
    return project.components().stream()
        .filter(
            part ->
                fitted.contains(part.id()) || project.decisions().strategy().containsKey(part.id()))
        .toList();
  }
}
