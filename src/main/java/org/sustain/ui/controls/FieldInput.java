package org.sustain.ui.controls;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.validation.ValidationMessage;
import org.controlsfx.validation.ValidationResult;
import org.controlsfx.validation.ValidationSupport;
import org.controlsfx.validation.decoration.ValidationDecoration;
import org.sustain.project.Project;
import org.sustain.ui.editing.Entry;
import org.sustain.ui.editing.Field;
import org.sustain.ui.session.Document;

/** One field of a form: its label, its control with the unit, and under it what is wrong. */
final class FieldInput extends VBox {
  private final Document document;
  private final Entry entry;
  private final Control control;
  private final Label unit = Nodes.styled(new Label(), "unit");
  private final Label origin = Nodes.styled(new Label(), "origin");
  private final Label reason = Nodes.text("", "fault");

  FieldInput(Document document, Entry entry) {
    this.document = document;
    this.entry = entry;
    Field.Look field = entry.field().look();
    List<String> steps = entry.field().place().steps();
    control = Nodes.grown(field.choices().isEmpty() ? textField() : comboBox());
    control.setId(steps.get(steps.size() - 1));
    control.setMaxWidth(Double.MAX_VALUE);
    Nodes.explain(control, field.help());
    Label label = Nodes.text(field.label(), "field-label");
    label.setLabelFor(control);
    unit.setMinWidth(USE_PREF_SIZE);
    HBox row = new HBox(6, control, Nodes.shownWhile(unit.textProperty().isNotEmpty(), unit));
    row.setAlignment(Pos.CENTER_LEFT);
    origin.setMinWidth(USE_PREF_SIZE);
    HBox heading =
        new HBox(
            6, label, Nodes.spacer(), Nodes.shownWhile(origin.textProperty().isNotEmpty(), origin));
    getChildren()
        .addAll(heading, row, Nodes.shownWhile(reason.textProperty().isNotEmpty(), reason));
    getStyleClass().add("field");
    validate();
  }

  Entry entry() {
    return entry;
  }

  /** Whether this input can serve for the field as it stands. */
  boolean fits(Field field) {
    Field.Look look = entry.field().look();
    return look.label().equals(field.look().label())
        && look.help().equals(field.look().help())
        && look.prompt().equals(field.look().prompt())
        && look.choices().equals(field.look().choices());
  }

  /** Takes the keyboard, and scrolls into view. */
  void reveal() {
    control.requestFocus();
    for (Parent outer = getParent(); outer != null; outer = outer.getParent()) {
      if (outer instanceof ScrollPane scroll) {
        scroll.applyCss();
        scroll.layout();
        double top = scroll.getContent().sceneToLocal(localToScene(0, 0)).getY();
        double hidden =
            scroll.getContent().getLayoutBounds().getHeight()
                - scroll.getViewportBounds().getHeight();
        scroll.setVvalue(
            Math.max(
                0,
                Math.min(
                    1, (top - scroll.getViewportBounds().getHeight() / 3) / Math.max(1, hidden))));
      }
    }
  }

  void refresh(Project project) {
    String text = entry.field().look().unitIn(project);
    unit.setText(text.length() > 28 ? text.substring(0, 27) + "…" : text);
    OriginMark.show(origin, document.originAt(entry.field().place()));
    entry.refresh();
  }

  private Control textField() {
    TextInputControl text =
        entry.field().look().kind() == Field.Kind.PARAGRAPH ? paragraph() : line();
    text.setPromptText(entry.field().look().prompt());
    text.textProperty().bindBidirectional(entry.text());

    text.focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused) {
                entry.commit();
              }
            });
    text.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            entry.revert();
          }
        });
    return text;
  }

  private TextField line() {
    TextField line = entry.field().look().takesDates() ? new CustomTextField() : new TextField();
    if (line instanceof CustomTextField dated) {
      DayPicker.attach(dated, document, entry::commit);
    }
    line.setPrefColumnCount(4);
    line.setOnAction(event -> entry.commit());
    return line;
  }

  private static TextArea paragraph() {
    TextArea area = new TextArea();
    area.setWrapText(true);
    area.setPrefColumnCount(4);
    area.setPrefRowCount(7);
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          // Tab should move on, as in the rest of the form; a text area takes Ctrl+Tab for that.
          if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
            event.consume();
            area.fireEvent(
                new KeyEvent(
                    KeyEvent.KEY_PRESSED,
                    "",
                    "",
                    KeyCode.TAB,
                    event.isShiftDown(),
                    true,
                    false,
                    false));
          }
        });
    return area;
  }

  private Control comboBox() {
    ComboBox<String> box =
        new ComboBox<>(FXCollections.observableArrayList(entry.field().look().choices()));
    box.setPrefWidth(80);
    Nodes.follow(entry.text(), box::setValue);
    box.valueProperty()
        .addListener(
            (property, before, chosen) -> {
              if (chosen != null && !chosen.equals(entry.text().get())) {
                entry.text().set(chosen);
                entry.commit();
              }
            });
    return box;
  }

  private void validate() {
    ValidationSupport support = new ValidationSupport();
    support.setValidationDecorator(new InPlace());
    support.registerValidator(
        control,
        false,
        (target, value) ->
            ValidationResult.fromErrorIf(
                target, entry.fault().get(), !entry.fault().get().isEmpty()));
    support.initInitialDecoration();
    entry.fault().addListener((property, before, now) -> support.revalidate());
  }

  /**
   * Writes the reason under the control, where ControlsFX's own decoration hides it in a tooltip.
   */
  private final class InPlace implements ValidationDecoration {
    @Override
    public void removeDecorations(Control target) {
      target.pseudoClassStateChanged(Styles.STATE_DANGER, false);
      reason.setText("");
    }

    @Override
    public void applyValidationDecoration(ValidationMessage message) {
      message.getTarget().pseudoClassStateChanged(Styles.STATE_DANGER, true);
      reason.setText(message.getText());
    }

    @Override
    public void applyRequiredDecoration(Control target) {
      // Required fields get no mark. What is required depends on the analysis, and each page says
      // what it lacks.
    }
  }
}
