package org.sustain.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sustain.text.Column;
import org.sustain.text.Table;
import org.sustain.ui.session.Services;

/** Shows a {@link Table} under its title, to sort, select from, copy and export. */
public final class ResultTable<R> extends VBox {
  private static final int ROWS_MEASURED = 40;
  private static final int LONG_TEXT = 18;
  private static final double CELL_PADDING = 26;

  /** Above and below a text together. As padding, JavaFX would count the lower half twice. */
  private static final double TEXT_MARGIN = 8;

  private final Label title = Nodes.styled(new Label(), "section-title");
  private final TableView<R> view = Nodes.styled(Nodes.grown(new TableView<R>()), Styles.DENSE);
  private final HBox extras = Nodes.styled(new HBox(8), "tool-row");
  private Table<R> table = new Table<>("", List.of(), List.of());
  private Consumer<R> onSelect = row -> {};
  private Optional<TableColumn<R, R>> buttons = Optional.empty();
  private Function<R, String> buttonLabel = row -> "";
  private List<String> spare = List.of();
  private boolean updating;

  public ResultTable(Services services, String whenEmpty) {
    TableTools tools = new TableTools(services, () -> having(view.getItems()));
    HBox bar = new HBox(title, Nodes.spacer(), extras, tools);
    bar.setAlignment(Pos.CENTER_LEFT);
    tools.setAlignment(Pos.CENTER);
    getChildren().addAll(bar, view);
    getStyleClass().add("result-table");
    setMinHeight(110);
    view.setPlaceholder(Nodes.text(whenEmpty, Styles.TEXT_MUTED));
    view.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    view.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, row) -> {
              if (!updating && row != null) {
                onSelect.accept(row);
              }
            });
    view.setOnKeyPressed(
        event -> {
          if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
            tools.copy(having(view.getSelectionModel().getSelectedItems()));
          }
        });
    view.setOnSort(event -> updating = true);
    view.setSortPolicy(
        sorted -> {
          boolean done = TableView.DEFAULT_SORT_POLICY.call(sorted);
          // Sorting moves the selection about; none of that is the user choosing a row.
          Platform.runLater(() -> updating = false);
          return done;
        });
    // A row may be selected before the table has the height to scroll to it.
    view.heightProperty()
        .addListener((property, before, now) -> Platform.runLater(this::revealSelected));
    view.widthProperty().addListener((property, before, now) -> fitColumns());
  }

  /** Puts a control of the page's own in the table's title bar. */
  public void addTool(Node tool) {
    extras.getChildren().add(tool);
    HBox.setMargin(extras, new Insets(2, 6, 4, 6));
  }

  /**
   * Hides the columns with these titles, less any unit, first to last, for as long as the table
   * would otherwise scroll sideways. What is copied or saved still has them.
   */
  public void hideWhenNarrow(String... titles) {
    spare = List.of(titles);
  }

  /** Makes a row taller where its text would be cut. For a short list that is read in full. */
  public void wrapLongText() {
    view.getStyleClass().add("wrapping");
  }

  /** Shows new rows. The user's sort order stays if the columns are the same. */
  public void show(Table<R> next) {
    boolean sameColumns = titles(next).equals(titles(table));
    table = next;
    title.setText(next.title());
    view.setAccessibleText(next.title());
    quietly(
        () -> {
          if (!sameColumns) {
            view.getSortOrder().clear();
            view.getColumns()
                .setAll(IntStream.range(0, next.columns().size()).mapToObj(this::column).toList());
            buttons.ifPresent(column -> view.getColumns().add(0, column));
          }
          view.getSelectionModel().clearSelection();
          view.getItems().setAll(next.rows());
          buttons.ifPresent(
              column ->
                  column.setVisible(
                      next.rows().stream().anyMatch(row -> !buttonLabel.apply(row).isEmpty())));
          if (!view.getSortOrder().isEmpty()) {
            view.sort();
          }
          view.refresh();
        });
    fitColumns();
  }

  /** Hears of rows that the user selects, but not of those selected by {@link #select}. */
  public void onSelect(Consumer<R> listener) {
    onSelect = listener;
  }

  /**
   * Starts each row with a button, unless its label is empty. Enter presses those of the selected
   * rows. Call it before the first {@link #show}.
   */
  public void offer(Function<R, String> label, Consumer<R> action) {
    buttons = Optional.of(RowButton.column(label, action));
    buttonLabel = label;
    view.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            event.consume();
            List.copyOf(view.getSelectionModel().getSelectedItems()).stream()
                .filter(row -> !label.apply(row).isEmpty())
                .forEach(action);
            view.refresh();
          }
        });
  }

  public void select(R row) {
    int index = view.getItems().indexOf(row);
    if (index >= 0 && index != view.getSelectionModel().getSelectedIndex()) {
      quietly(() -> view.getSelectionModel().clearAndSelect(index));
      Tables.reveal(view, index);
    }
  }

  public List<R> rows() {
    return List.copyOf(view.getItems());
  }

  private void revealSelected() {
    int index = view.getSelectionModel().getSelectedIndex();
    if (index >= 0) {
      Tables.reveal(view, index);
    }
  }

  private void quietly(Runnable change) {
    updating = true;
    change.run();
    updating = false;
  }

  private static List<String> titles(Table<?> table) {
    return table.columns().stream().map(Column::title).toList();
  }

  private TableColumn<R, R> column(int index) {
    TableColumn<R, R> column = new TableColumn<>(table.columns().get(index).title());
    column.setReorderable(false);
    column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    column.setComparator((one, other) -> table.columns().get(index).order().compare(one, other));
    column.setCellFactory(
        owner ->
            new TableCell<>() {
              /** A row asks for this without giving a width, which wrapped text needs. */
              @Override
              protected double computePrefHeight(double width) {
                return super.computePrefHeight(owner.getWidth()) + TEXT_MARGIN;
              }

              @Override
              protected void updateItem(@Nullable R row, boolean empty) {
                super.updateItem(row, empty);
                setText(
                    empty || row == null || index >= table.columns().size()
                        ? ""
                        : table.columns().get(index).text(row).replace('\n', ' '));
                // A long text may be cut short, so it is there to be read on pointing.
                if (getText().length() > LONG_TEXT) {
                  Nodes.explain(this, getText());
                } else {
                  setTooltip(null);
                  setAccessibleHelp(null);
                }
              }
            });
    if (table.columns().get(index) instanceof Column.Numeric) {
      column.getStyleClass().add("numeric");
    }
    return column;
  }

  private void fitColumns() {
    double[] needed =
        table.columns().stream()
            .mapToDouble(
                column ->
                    CELL_PADDING
                        + Tables.widest(
                            column.title(),
                            table.rows().stream().limit(ROWS_MEASURED).map(column::text)))
            .toArray();
    double width =
        view.getWidth()
            - (buttons.filter(TableColumn::isVisible).isPresent() ? RowButton.WIDTH : 0);
    List<? extends TableColumn<R, ?>> columns =
        view.getColumns().stream().skip(buttons.isPresent() ? 1 : 0).toList();
    List<Integer> kept =
        new ArrayList<>(
            IntStream.range(0, Math.min(needed.length, columns.size())).boxed().toList());
    for (String name : spare) {
      if (width > 0 && !Tables.fits(kept.stream().mapToDouble(i -> needed[i]), width)) {
        kept.removeIf(i -> (columns.get(i).getText() + " (").startsWith(name + " ("));
      }
    }
    IntStream.range(0, columns.size()).forEach(i -> columns.get(i).setVisible(kept.contains(i)));
    Tables.fit(
        kept.stream().map(columns::get).toList(),
        width,
        Tables.widened(kept.stream().mapToDouble(i -> needed[i]).toArray(), CELL_PADDING, width));
  }

  private Table<R> having(List<R> rows) {
    return new Table<>(table.title(), table.columns(), List.copyOf(rows));
  }
}
