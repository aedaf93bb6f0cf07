package org.sustain.ui.controls;

import atlantafx.base.controls.Calendar;
import atlantafx.base.controls.CustomTextField;
import java.time.LocalDate;
import java.time.ZoneId;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.DateCell;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Popup;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.project.UseCalendar;
import org.sustain.text.Figures;
import org.sustain.ui.editing.TypedDate;
import org.sustain.ui.session.Document;

/** Lets a date be picked from a calendar into a text field, where it can still be typed. */
final class DayPicker {

  private DayPicker() {}

  /**
   * Puts a calendar button in the field. Alt+Down opens the calendar too.
   *
   * @param onPick called once the field holds the date that was picked
   */
  static void attach(CustomTextField field, Document document, Runnable onPick) {
    Runnable open = () -> open(field, document, onPick);
    Label button = Nodes.styled(new Label("", new FontIcon(Feather.CALENDAR)), "day-picker");
    button.setCursor(Cursor.HAND);
    Nodes.explain(button, "Pick the date (Alt+Down)");
    button.setOnMouseClicked(event -> open.run());
    field.setRight(button);
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.isAltDown() && event.getCode() == KeyCode.DOWN) {
            event.consume();
            open.run();
          }
        });
  }

  private static void open(CustomTextField field, Document document, Runnable onPick) {
    UseCalendar dates = document.project().calendar();
    Calendar calendar =
        new Calendar(
            TypedDate.read(field.getText())
                .or(dates::today)
                .or(dates::start)
                .orElseGet(() -> LocalDate.now(ZoneId.systemDefault())));
    Popup popup = new Popup();
    Runnable pick =
        () -> {
          if (popup.isShowing()) {
            popup.hide();
            field.setText(Figures.date(calendar.getValue()));
            onPick.run();
          }
        };
    calendar.valueProperty().addListener((property, before, now) -> pick.run());
    // The day that is already marked can be picked too, though the value does not change.
    calendar.setDayCellFactory(
        owner -> {
          DateCell cell = new DateCell();
          cell.setOnMouseClicked(event -> pick.run());
          return cell;
        });
    popup.getContent().add(calendar);
    popup.setAutoHide(true);
    Point2D corner = field.localToScreen(0, field.getHeight());
    popup.show(field, corner.getX(), corner.getY());
  }
}
