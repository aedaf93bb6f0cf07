package org.sustain.ui.editing;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.sustain.project.Origin;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.tables.Pasted;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.TypedNumber;
import org.sustain.text.TypedTime;
import org.sustain.ui.session.Document;

/** A spreadsheet-like grid of fields: its rows in view, and typing, pasting and copying in it. */
public final class GridModel {
  /**
   * One column.
   *
   * @param group the heading that it shares with its neighbours, or empty
   * @param field the field in each row, by the row's index in the project
   */
  public record Heading(String group, IntFunction<Field> field) {
    public Heading(IntFunction<Field> field) {
      this("", field);
    }

    public Field.Look look() {
      return field.apply(0).look();
    }
  }

  /** A cell, by its place in view. */
  public record Cell(int row, int column) {}

  /** What a cell shows. */
  public record Content(String text, String fault, boolean locked, Optional<Origin> origin) {
    public Content(String text, String fault) {
      this(text, fault, false, Optional.empty());
    }
  }

  /** Rows that are known by their first cells, wherever they stand in view. */
  public interface KeyedRows {
    /** The project with the row that this pasted line names, added if need be. */
    Project withRow(Project project, List<String> line);

    /** The fields of the row that this line names, in the order of the columns. */
    List<Field> fieldsOf(Project project, List<String> line);

    /** Removes the rows at these indices of the project, as one undo step. */
    void remove(List<Integer> indices);
  }

  private static final int MOST_PASTED_ROWS = 5_000;

  private final Document document;
  private final ToIntFunction<Project> size;
  private final Optional<UnaryOperator<Project>> addRow;
  private final ReadOnlyObjectWrapper<List<Heading>> headings =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<List<Integer>> rows = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyIntegerWrapper revision = new ReadOnlyIntegerWrapper();
  private final StringProperty filter = new SimpleStringProperty("");
  private Optional<Comparator<Integer>> order = Optional.empty();
  private BiPredicate<Integer, Integer> locked = (index, column) -> false;
  private Optional<KeyedRows> keyed = Optional.empty();
  private int knownSize;

  /** With {@code addRow}, a block pasted past the last row adds the rows that it needs. */
  public GridModel(
      Document document,
      List<Heading> columns,
      ToIntFunction<Project> size,
      Optional<UnaryOperator<Project>> addRow) {
    this.document = document;
    this.size = size;
    this.addRow = addRow;
    show(columns);
    filter.addListener((property, before, now) -> arrange());
    document.onChange(this::follow);
  }

  /** The columns for fields that are listed together, row by row. */
  public static List<Heading> columns(IntFunction<List<Field>> fields) {
    return IntStream.range(0, fields.apply(0).size())
        .mapToObj(column -> new Heading(row -> fields.apply(row).get(column)))
        .toList();
  }

  public Document document() {
    return document;
  }

  public ReadOnlyObjectProperty<List<Heading>> headings() {
    return headings.getReadOnlyProperty();
  }

  /** The project's index of each row in view. */
  public ReadOnlyObjectProperty<List<Integer>> rows() {
    return rows.getReadOnlyProperty();
  }

  /** Changes whenever any cell may have. */
  public ReadOnlyIntegerProperty revision() {
    return revision.getReadOnlyProperty();
  }

  /** Only rows with this in the first column or a text column are in view. */
  public StringProperty filter() {
    return filter;
  }

  /** Shows other columns, or the same columns of other rows. */
  public void show(List<Heading> columns) {
    order = Optional.empty();
    headings.set(List.copyOf(columns));
    arrange();
    refresh();
  }

  /** Marks cells with a padlock, by the project's index of their row and by their column. */
  public void markLocked(BiPredicate<Integer, Integer> test) {
    locked = test;
  }

  /**
   * A block pasted into the first column then goes to the rows that its lines name, and clearing
   * all of a row removes it.
   */
  public void keyRows(KeyedRows keys) {
    keyed = Optional.of(keys);
  }

  /** Reads every cell again, for columns that have turned to something else. */
  public void refresh() {
    revision.set(revision.get() + 1);
  }

  /** Shows these columns, unless they have the same names as those in view. */
  public void showIfOther(List<Heading> columns) {
    Function<List<Heading>, List<List<String>>> names =
        all ->
            all.stream().map(heading -> List.of(heading.group(), heading.look().label())).toList();
    if (!names.apply(columns).equals(names.apply(headings.get()))) {
      show(columns);
    }
  }

  /** Sorts once. Rows do not jump about as they are edited. */
  public void sort(int column, boolean ascending) {
    Heading heading = headings.get().get(column);
    Function<Integer, String> text = row -> heading.field().apply(row).read(document.project());
    Comparator<Integer> rising =
        Comparator.<Integer>comparingDouble(row -> rank(text.apply(row), heading.look()))
            .thenComparing(text, String.CASE_INSENSITIVE_ORDER);
    order = Optional.of(ascending ? rising : rising.reversed());
    arrange();
  }

  public void unsort() {
    order = Optional.empty();
    arrange();
  }

  public Field field(Cell cell) {
    return headings.get().get(cell.column()).field().apply(rows.get().get(cell.row()));
  }

  /** What to show for the project's row {@code index}. */
  public Content content(int index, int column) {
    if (column >= headings.get().size()) {
      return new Content("", "");
    }
    Field field = headings.get().get(column).field().apply(index);
    return new Content(
        field.shown(document),
        field.fault(document),
        locked.test(index, column),
        document.originAt(field.place()));
  }

  /** Types the same text into each of these cells, as one undo step. */
  public void type(List<Cell> cells, String text) {
    if (keyed.isPresent() && text.isEmpty() && areWholeRows(cells)) {
      keyed
          .get()
          .remove(cells.stream().map(cell -> rows.get().get(cell.row())).distinct().toList());
      return;
    }
    String label =
        cells.size() == 1
            ? "change " + field(cells.get(0)).look().label()
            : "change " + Figures.count(cells.size(), "cell");
    Typing.enter(document, label, typing -> cells.forEach(cell -> typing.type(field(cell), text)));
  }

  /**
   * Pastes a block from a spreadsheet, as one undo step. A single value fills the selection.
   *
   * @throws Refusal if the block does not fit; nothing is pasted then
   */
  public void paste(List<Cell> selection, String clipboard) {
    List<List<String>> block = Pasted.cells(clipboard);
    if (block.size() == 1 && block.get(0).size() == 1 && !selection.isEmpty()) {
      type(selection, block.get(0).get(0));
      return;
    }
    int top = selection.stream().mapToInt(Cell::row).min().orElse(rows.get().size());
    int left = selection.stream().mapToInt(Cell::column).min().orElse(0);
    boolean byKey = keyed.isPresent() && left == 0;
    checkFit(block, top, left, byKey || addRow.isPresent());
    if (byKey) {
      pasteByKey(block, keyed.orElseThrow());
      return;
    }
    List<Integer> inView = rows.get();
    Typing.enter(
        document,
        "paste",
        typing -> {
          for (int line = 0; line < block.size(); line++) {
            boolean added = top + line >= inView.size();
            int index = added ? size.applyAsInt(typing.project()) : inView.get(top + line);
            if (added) {
              typing.change(addRow.orElseThrow());
            }
            for (int i = 0; i < block.get(line).size(); i++) {
              typing.type(
                  headings.get().get(left + i).field().apply(index), block.get(line).get(i));
            }
          }
        });
  }

  /** The rectangle around these cells, as a table. */
  public Table<Integer> block(List<Cell> cells) {
    IntSummaryStatistics down = cells.stream().mapToInt(Cell::row).summaryStatistics();
    IntSummaryStatistics across = cells.stream().mapToInt(Cell::column).summaryStatistics();
    Project project = document.project();
    List<Integer> shown = rows.get().subList(down.getMin(), down.getMax() + 1);
    List<Column<Integer>> columns =
        headings.get().subList(across.getMin(), across.getMax() + 1).stream()
            .map(
                heading -> {
                  Function<Integer, String> text = row -> heading.field().apply(row).read(project);
                  return heading.look().isNumeric()
                          && shown.stream()
                              .map(text)
                              .allMatch(cell -> cell.isEmpty() || Field.tryParse(cell).isPresent())
                      ? Column.<Integer>number(
                          heading.look().label(),
                          row ->
                              text.apply(row).isEmpty() ? Double.NaN : Field.parse(text.apply(row)),
                          blank -> "")
                      : Column.words(heading.look().label(), text);
                })
            .toList();
    return new Table<>("", columns, shown);
  }

  /** The cell of the project's row {@code index} that is nearest this place, brought into view. */
  public Optional<Cell> locate(int index, Place place) {
    if (!rows.get().contains(index)) {
      filter.set("");
    }
    int row = rows.get().indexOf(index);
    return IntStream.range(0, headings.get().size())
        .filter(column -> row >= 0)
        .mapToObj(column -> new Cell(row, column))
        .max(Comparator.comparingInt(cell -> field(cell).place().sharedSteps(place)));
  }

  /** Where a cell sorts: by its number, its length of time or its date, and else last. */
  private static double rank(String text, Field.Look look) {
    Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    return TypedNumber.parse(text, locale)
        .orElseGet(
            () ->
                look.takesDates()
                    ? TypedDate.read(text)
                        .map(day -> (double) day.toEpochDay())
                        .orElse(Double.POSITIVE_INFINITY)
                    : TypedTime.parse(text, locale)
                        .map(time -> time.in(TypedTime.Unit.DAYS))
                        .orElse(Double.POSITIVE_INFINITY));
  }

  private boolean areWholeRows(List<Cell> cells) {
    long lines = cells.stream().map(Cell::row).distinct().count();
    return cells.stream().filter(cell -> cell.column() > 0).count()
        == lines * (headings.get().size() - 1);
  }

  private void pasteByKey(List<List<String>> block, KeyedRows keys) {
    Typing.enter(
        document,
        "paste",
        typing -> {
          for (List<String> line : block) {
            if (line.stream().anyMatch(text -> !text.isBlank())) {
              typing.change(project -> keys.withRow(project, line));
              List<Field> fields = keys.fieldsOf(typing.project(), line);
              IntStream.range(0, line.size()).forEach(i -> typing.type(fields.get(i), line.get(i)));
            }
          }
        });
  }

  private void checkFit(List<List<String>> block, int top, int left, boolean grows) {
    int width = block.stream().mapToInt(List::size).max().orElse(0);
    if (left + width > headings.get().size()) {
      throw new Refusal(
          "The block has %s, and only %d fit from here. Start further left, or copy fewer columns."
              .formatted(Figures.count(width, "column"), headings.get().size() - left));
    }
    if (!grows && top + block.size() > rows.get().size()) {
      throw new Refusal(
          "The block has %s, and only %d fit from here. Start higher up, or copy fewer rows."
              .formatted(Figures.count(block.size(), "row"), rows.get().size() - top));
    }
    if (block.size() > MOST_PASTED_ROWS) {
      throw new Refusal(
          "The block has %s, and at most %s can be pasted at once. Import it instead."
              .formatted(Figures.count(block.size(), "row"), Figures.number(MOST_PASTED_ROWS)));
    }
  }

  private void follow() {
    if (size.applyAsInt(document.project()) != knownSize) {
      arrange();
    }
    refresh();
  }

  /** Lists the rows again, for rows that have come or gone with no change to the project. */
  public void arrange() {
    Project project = document.project();
    String wanted = filter.get().strip().toLowerCase(Locale.ROOT);
    List<Heading> searched =
        headings.get().stream()
            .filter(
                heading ->
                    heading.equals(headings.get().get(0))
                        || (heading.look().kind() == Field.Kind.TEXT
                            && heading.look().choices().isEmpty()))
            .toList();
    knownSize = size.applyAsInt(project);
    Stream<Integer> matching =
        IntStream.range(0, knownSize)
            .boxed()
            .filter(
                row ->
                    wanted.isEmpty()
                        || searched.stream()
                            .anyMatch(
                                heading ->
                                    heading
                                        .field()
                                        .apply(row)
                                        .read(project)
                                        .toLowerCase(Locale.ROOT)
                                        .contains(wanted)));
    rows.set(order.map(matching::sorted).orElse(matching).toList());
  }
}
