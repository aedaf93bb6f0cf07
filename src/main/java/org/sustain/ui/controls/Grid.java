package org.sustain.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.text.TextAlignment;
import org.sustain.export.DelimitedText;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.session.Services;

/**
 * An editable table that behaves as Excel users expect: type to replace, Enter and Tab to move on,
 * Delete to clear, and copy and paste of whole blocks. Typing fills every selected cell of a
 * column.
 */
public final class Grid extends TableView<Integer> {
  private static final double CELL_PADDING = 24;
  private static final double MARK_WIDTH = 18;
  private static final int ROWS_MEASURED = 40;

  private final GridModel model;
  private final Services services;
  private final ReadOnlyObjectWrapper<List<Integer>> selectedRows =
      new ReadOnlyObjectWrapper<>(List.of());
  private final List<TableColumn<Integer, GridModel.Content>> leaves = new ArrayList<>();
  private final DoubleProperty scrolled = new SimpleDoubleProperty();
  private List<String> titles = List.of();
  private Optional<String> firstKey = Optional.empty();
  private boolean rearranging;

  public Grid(GridModel model, Services services, String name, String whenEmpty) {
    this.model = model;
    this.services = services;
    getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, "grid");
    setAccessibleText(name);
    setEditable(true);
    setMinHeight(90);
    Label placeholder = Nodes.text(whenEmpty, "hint");
    placeholder.setTextAlignment(TextAlignment.CENTER);
    setPlaceholder(placeholder);
    getSelectionModel().setCellSelectionEnabled(true);
    getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    getSelectionModel()
        .getSelectedCells()
        .addListener((InvalidationListener) cells -> publishSelection());
    model.revision().addListener((property, before, now) -> buildColumns());
    buildColumns();
    Nodes.follow(model.rows(), this::showRows);
    setSortPolicy(table -> sortRows());
    addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    addEventHandler(KeyEvent.KEY_TYPED, this::typed);
    addEventHandler(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          if (getItems().isEmpty()) {
            requestFocus();
          }
        });
    widthProperty().addListener((property, before, now) -> fitColumns());
    setContextMenu(
        new ContextMenu(
            Nodes.item("Copy", this::copy),
            Nodes.item("Paste", this::paste),
            Nodes.item("Clear", this::clear)));
  }

  /** The project's indices of the rows with a selected cell, in order of view. */
  public ReadOnlyObjectProperty<List<Integer>> selectedRows() {
    return selectedRows.getReadOnlyProperty();
  }

  /** Selects the cell of this row that is nearest the place, and scrolls to it. */
  public void select(int index, Place place) {
    model.locate(index, place).ifPresent(this::select);
  }

  /** As {@link #select(int, Place)}, and takes the keyboard too. */
  public void reveal(int index, Place place) {
    select(index, place);
    requestFocus();
  }

  GridModel model() {
    return model;
  }

  /** The character that began this edit, which replaces the cell's text. */
  Optional<String> takeFirstKey() {
    Optional<String> key = firstKey;
    firstKey = Optional.empty();
    return key;
  }

  /** The cells that an edit of this one applies to. */
  List<GridModel.Cell> targets(GridModel.Cell edited) {
    List<GridModel.Cell> column =
        selection().stream().filter(cell -> cell.column() == edited.column()).toList();
    return column.contains(edited) ? column : List.of(edited);
  }

  /** Selects the neighbour of a cell, running on to the next row at the end of one. */
  void moveFrom(GridModel.Cell cell, int down, int right) {
    int next = (cell.row() + down) * leaves.size() + cell.column() + right;
    select(
        next >= 0 && next < getItems().size() * leaves.size()
            ? new GridModel.Cell(next / leaves.size(), next % leaves.size())
            : cell);
    requestFocus();
  }

  private void select(GridModel.Cell cell) {
    if (cell.row() < getItems().size()) {
      rearranging = true;
      getSelectionModel().clearAndSelect(cell.row(), leaves.get(cell.column()));
      rearranging = false;
      publishSelection();
      Tables.reveal(this, cell.row());
      Tables.revealColumn(this, leaves.get(cell.column()));
    }
  }

  /** The selected cells, by their places in view. */
  public List<GridModel.Cell> selection() {
    return getSelectionModel().getSelectedCells().stream()
        .map(position -> new GridModel.Cell(position.getRow(), position.getColumn()))
        .filter(cell -> cell.row() >= 0 && cell.row() < getItems().size() && cell.column() >= 0)
        .toList();
  }

  private void publishSelection() {
    if (!rearranging) {
      selectedRows.set(
          selection().stream()
              .map(GridModel.Cell::row)
              .distinct()
              .sorted()
              .map(getItems()::get)
              .toList());
    }
  }

  private void showRows(List<Integer> rows) {
    GridModel.Cell before = selection().stream().findFirst().orElse(new GridModel.Cell(0, 0));
    int same = before.row() < getItems().size() ? rows.indexOf(getItems().get(before.row())) : -1;
    rearranging = true;
    getSelectionModel().clearSelection();
    getItems().setAll(rows);
    rearranging = false;
    if (rows.isEmpty()) {
      publishSelection();
    } else {
      select(
          new GridModel.Cell(
              same >= 0 ? same : Math.min(before.row(), rows.size() - 1), before.column()));
    }
    fitColumns();
  }

  private void buildColumns() {
    List<GridModel.Heading> headings = model.headings().get();
    Project project = model.document().project();
    List<String> wanted =
        headings.stream()
            .map(heading -> heading.group() + "\t" + heading.look().title(project))
            .toList();
    if (wanted.equals(titles)) {
      return;
    }
    titles = wanted;
    leaves.clear();
    List<TableColumn<Integer, ?>> tops = new ArrayList<>();
    for (GridModel.Heading heading : headings) {
      TableColumn<Integer, GridModel.Content> leaf = column(leaves.size(), heading.look(), project);
      if (heading.group().isEmpty()) {
        tops.add(leaf);
      } else {
        if (leaves.isEmpty() || !heading.group().equals(headings.get(leaves.size() - 1).group())) {
          tops.add(new TableColumn<>(heading.group()));
        }
        tops.get(tops.size() - 1).getColumns().add(leaf);
      }
      leaves.add(leaf);
    }
    tops.forEach(top -> top.setReorderable(false));
    getSelectionModel().clearSelection();
    getColumns().setAll(tops);
    fitColumns();
  }

  private TableColumn<Integer, GridModel.Content> column(
      int index, Field.Look look, Project project) {
    TableColumn<Integer, GridModel.Content> column = new TableColumn<>();
    Label title = Nodes.styled(new Label(twoLines(look, project)), "grid-title");
    Nodes.explain(title, look.help());
    column.setGraphic(title);
    column.setReorderable(false);
    column.setEditable(look.kind() != Field.Kind.DERIVED);
    column.setCellValueFactory(
        cell -> model.revision().map(revision -> model.content(cell.getValue(), index)));
    column.setCellFactory(
        owner -> index == 0 ? frozen(new GridCell(this, index)) : new GridCell(this, index));
    if (index == 0) {
      column.getStyleClass().add("first");
    }
    column
        .getStyleClass()
        .add(
            look.isNumeric() ? "numeric" : look.kind() == Field.Kind.DERIVED ? "derived" : "words");
    return column;
  }

  /**
   * Keeps the first column in view as the rest scroll under it, so that a row is never nameless.
   */
  private <N extends Node> N frozen(N node) {
    node.translateXProperty().bind(scrolled);
    node.setViewOrder(-1);
    return node;
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    if (!scrolled.isBound()) {
      Tables.horizontalBar(this)
          .ifPresent(
              bar ->
                  scrolled.bind(bar.valueProperty().map(value -> Math.floor(value.doubleValue()))));
    }
    if (lookup(".column-header.first") instanceof Region header
        && !header.translateXProperty().isBound()) {
      frozen(header);
    }
  }

  private static String twoLines(Field.Look look, Project project) {
    String unit = look.unitIn(project);
    return look.label() + (unit.isEmpty() ? "" : "\n(" + unit + ")");
  }

  /** Sizes the columns to their cells, for cells that fill after the rows are there. */
  public void fitColumns() {
    Project project = model.document().project();
    List<GridModel.Heading> headings = model.headings().get();
    Tables.fit(
        leaves,
        getWidth(),
        IntStream.range(0, headings.size())
            .mapToDouble(
                column -> {
                  Field.Look look = headings.get(column).look();
                  List<GridModel.Content> cells =
                      model.rows().get().stream()
                          .limit(ROWS_MEASURED)
                          .map(row -> model.content(row, column))
                          .toList();
                  boolean marked = cells.stream().anyMatch(cell -> cell.origin().isPresent());
                  String room =
                      look.kind() == Field.Kind.TEXT && look.label().equals("Name")
                          ? "A component's name"
                          : "00,000";
                  return CELL_PADDING
                      + (marked ? MARK_WIDTH : 0)
                      + Tables.widest(
                          twoLines(look, project),
                          Stream.concat(
                              cells.stream().map(GridModel.Content::text), Stream.of(room)));
                })
            .toArray());
  }

  private boolean sortRows() {
    if (getSortOrder().isEmpty()) {
      model.unsort();
    } else {
      model.sort(
          getVisibleLeafIndex(getSortOrder().get(0)),
          getSortOrder().get(0).getSortType() == TableColumn.SortType.ASCENDING);
    }
    return true;
  }

  private void key(KeyEvent event) {
    if (event.getTarget() != this) {
      return;
    }
    if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
      copy();
    } else if (event.isShortcutDown() && event.getCode() == KeyCode.V) {
      paste();
    } else if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
      clear();
    } else if (event.getCode() == KeyCode.ESCAPE) {
      model
          .document()
          .dismiss(selection().stream().map(cell -> model.field(cell).place()).toList());
    } else if (!along(event)) {
      return;
    }
    event.consume();
  }

  /**
   * Tab and the arrows run along the row, and Tab leaves the grid at either end of it. TableView's
   * own arrows would scroll the cell under the frozen column.
   */
  private boolean along(KeyEvent event) {
    boolean tab = event.getCode() == KeyCode.TAB;
    boolean arrow =
        (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT)
            && !event.isShiftDown();
    int direction = event.getCode() == KeyCode.LEFT || event.isShiftDown() ? -1 : 1;
    Optional<GridModel.Cell> from =
        selection().stream()
            .findFirst()
            .filter(
                cell ->
                    (tab || arrow)
                        && !event.isShortcutDown()
                        && cell.column() + direction >= 0
                        && cell.column() + direction < leaves.size());
    from.ifPresent(cell -> moveFrom(cell, 0, direction));
    return from.isPresent();
  }

  private void typed(KeyEvent event) {
    String key = event.getCharacter();
    TablePosition<?, ?> focused = getFocusModel().getFocusedCell();
    // Control with Alt is AltGr, which types characters.
    boolean command = event.isShortcutDown() != event.isAltDown();
    if (event.getTarget() == this
        && !command
        && !key.isBlank()
        && !Character.isISOControl(key.charAt(0))
        && focused.getColumn() >= 0
        && focused.getRow() >= 0) {
      Tables.reveal(this, focused.getRow());
      layout();
      firstKey = Optional.of(key);
      edit(focused.getRow(), leaves.get(focused.getColumn()));
      firstKey = Optional.empty();
      event.consume();
    }
  }

  private void clear() {
    if (!selection().isEmpty()) {
      model.type(selection(), "");
    }
  }

  private void copy() {
    if (!selection().isEmpty()) {
      Clipboard.getSystemClipboard()
          .setContent(
              Map.of(DataFormat.PLAIN_TEXT, DelimitedText.tabbedRows(model.block(selection()))));
    }
  }

  void paste() {
    String text = Clipboard.getSystemClipboard().getString();
    try {
      if (text != null && !text.isEmpty()) {
        model.paste(selection(), text);
      }
    } catch (Refusal refusal) {
      services.dialogs().error("Nothing was pasted", refusal.problems().get(0).message());
    }
  }
}
