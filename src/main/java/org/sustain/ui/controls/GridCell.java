package org.sustain.ui.controls;

import atlantafx.base.controls.CustomTextField;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.ui.editing.GridModel;

/** A cell of a {@link Grid}. Only Escape abandons an edit; leaving it in any other way commits. */
final class GridCell extends TableCell<Integer, GridModel.Content> {
  private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");
  private static final Pattern BETWEEN_CELLS = Pattern.compile("[\\t\\r\\n]");

  private final Grid grid;
  private final int column;
  private @Nullable TextField editor;
  private List<GridModel.Cell> targets = List.of();
  private String original = "";

  GridCell(Grid grid, int column) {
    this.grid = grid;
    this.column = column;
  }

  @Override
  public void startEdit() {
    super.startEdit();
    if (!isEditing() || editor != null) {
      return;
    }
    GridModel.Cell cell = new GridModel.Cell(getIndex(), column);
    targets = grid.targets(cell);
    List<String> choices = grid.model().field(cell).look().choices();
    if (choices.isEmpty()) {
      openEditor(cell);
    } else {
      List<GridModel.Cell> chosenFor = targets;
      ContextMenu menu = new ContextMenu();
      choices.forEach(
          choice ->
              menu.getItems().add(Nodes.item(choice, () -> grid.model().type(chosenFor, choice))));
      menu.setOnHidden(event -> finish(false));
      menu.show(this, Side.BOTTOM, 0, 0);
    }
  }

  @Override
  public void cancelEdit() {
    finish(true);
  }

  @Override
  protected void updateItem(GridModel.@Nullable Content content, boolean empty) {
    super.updateItem(content, empty);
    GridModel.Content shown = empty || content == null ? new GridModel.Content("", "") : content;
    setText(editor != null ? "" : shown.text());
    pseudoClassStateChanged(INVALID, !shown.fault().isEmpty());
    String help =
        shown.fault().isEmpty() ? shown.origin().map(OriginMark::help).orElse("") : shown.fault();
    if (help.isEmpty()) {
      setTooltip(null);
      setAccessibleHelp(null);
    } else {
      Nodes.explain(this, help);
    }
    if (editor == null) {
      setGraphic(icon(shown).orElse(null));
      setAccessibleText(shown.locked() ? getText() + ", locked" : null);
    }
  }

  private static Optional<Node> icon(GridModel.Content content) {
    if (!content.fault().isEmpty()) {
      return Optional.of(new FontIcon(Feather.ALERT_CIRCLE));
    }
    return content.locked()
        ? Optional.of(Nodes.styled(new FontIcon(Feather.LOCK), "padlock"))
        : content.origin().map(OriginMark::icon);
  }

  private void openEditor(GridModel.Cell cell) {
    original = getItem().text();
    CustomTextField field =
        new CustomTextField(original) {
          @Override
          public void paste() {
            // A single click on the selected cell opens its editor. A block of cells pasted there
            // would run together as one text.
            String copied = Clipboard.getSystemClipboard().getString();
            if (copied != null && BETWEEN_CELLS.matcher(copied.strip()).find()) {
              finish(false);
              grid.paste();
            } else {
              super.paste();
            }
          }
        };
    editor = field;
    if (grid.model().field(cell).look().takesDates()) {
      DayPicker.attach(field, grid.model().document(), () -> finish(true));
    }
    field.setOnKeyPressed(event -> key(event, cell));
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (!event.isAltDown()
              && (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN)) {
            key(event, cell);
          }
        });
    field
        .focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused && field.equals(editor)) {
                finish(true);
              }
            });
    setText("");
    setGraphic(field);
    field.applyCss();
    field.requestFocus();
    grid.takeFirstKey()
        .ifPresentOrElse(
            key -> {
              field.setText(key);
              field.end();
            },
            field::selectAll);
    grid.model().document().whileTyping(() -> finish(true));
  }

  private void key(KeyEvent event, GridModel.Cell cell) {
    int direction = event.isShiftDown() || event.getCode() == KeyCode.UP ? -1 : 1;
    switch (event.getCode()) {
      case ESCAPE -> finish(false);
      case ENTER, UP, DOWN -> {
        finish(true);
        grid.moveFrom(cell, direction, 0);
      }
      case TAB -> {
        finish(true);
        grid.moveFrom(cell, 0, direction);
      }
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void finish(boolean commit) {
    TextField finished = editor;
    editor = null;
    if (finished != null && finished.isFocused()) {
      grid.requestFocus();
    }
    super.cancelEdit();
    updateItem(getItem(), isEmpty());
    if (commit
        && finished != null
        && (targets.size() > 1 || !finished.getText().equals(original))) {
      grid.model().type(targets, finished.getText());
    }
  }
}
