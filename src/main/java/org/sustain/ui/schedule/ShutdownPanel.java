package org.sustain.ui.schedule;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.planning.Timetable;
import org.sustain.scheduling.Shutdown;
import org.sustain.text.Figures;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Document;

/** The selected shutdown, with everything that dragging does within reach of the keyboard. */
final class ShutdownPanel extends VBox {
  private final GanttViewModel gantt;
  private final Label title = Nodes.text("", "form-title");
  private final TextField time = Nodes.named("shutdown-time", Nodes.grown(new TextField()));
  private final Label fault = Nodes.text("", "fault");
  private final CheckBox pinned = Nodes.named("pinned", new CheckBox("Pinned"));
  private final ComboBox<String> jobs = Nodes.named("job", Nodes.grown(new ComboBox<String>()));
  private final Map<Integer, Button> moves = new TreeMap<>();
  private final BooleanProperty selected = new SimpleBooleanProperty();
  private final VBox editor;
  private String shownTime = "";
  private boolean following;

  ShutdownPanel(ScheduleViewModel model, Document document) {
    gantt = model.gantt();
    Nodes.explain(time, "When the shutdown starts: a date, or the time in use from today");
    Nodes.explain(pinned, "Keep this shutdown, with its jobs, when the rest is worked out again");
    Nodes.explain(jobs, "The job that the buttons below move");
    time.setPrefColumnCount(4);
    time.setOnAction(event -> commit());
    time.focusedProperty().addListener((property, before, focused) -> commit());
    time.setOnKeyTyped(event -> document.whileTyping(this::commit));
    pinned.setMinWidth(USE_PREF_SIZE);
    pinned.setOnAction(event -> gantt.pin(pinned.isSelected()));
    jobs.setMaxWidth(Double.MAX_VALUE);
    jobs.setPrefWidth(60);
    jobs.valueProperty()
        .addListener(
            (property, before, job) -> {
              if (!following && job != null) {
                gantt.job().set(job);
              }
            });
    moves.put(
        -1,
        Nodes.tool(
            Feather.ARROW_LEFT, "Move this job to the previous shutdown", () -> gantt.moveJob(-1)));
    moves.put(
        0,
        Nodes.tool(
            Feather.TARGET,
            "Give this job a shutdown of its own, when it is due",
            () -> gantt.moveJob(0)));
    moves.put(
        1,
        Nodes.tool(
            Feather.ARROW_RIGHT, "Move this job to the next shutdown", () -> gantt.moveJob(1)));
    HBox job = row(Nodes.styled(new Label("Job"), "unit"), jobs);
    job.setSpacing(2);
    job.getChildren().addAll(moves.values());
    editor =
        Nodes.styled(
            new VBox(
                6,
                row(Nodes.styled(new Label("At"), "unit"), time, pinned),
                Nodes.shownWhile(fault.textProperty().isNotEmpty(), fault),
                job),
            "field");
    getChildren()
        .addAll(
            Nodes.shownWhile(
                selected.not(),
                Nodes.text(
                    "Click a job, or a row of the table, to move or pin its shutdown.", "hint")),
            Nodes.shownWhile(selected, new VBox(6, title, editor)));
    model.live().onReady(shown -> follow(model));
    List.<ObservableValue<?>>of(gantt.selectedTime(), gantt.job(), model.optimising())
        .forEach(value -> value.addListener((property, before, now) -> follow(model)));
  }

  private static HBox row(Label label, Node... nodes) {
    label.setMinWidth(24);
    HBox row = new HBox(8, label);
    row.getChildren().addAll(nodes);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  private void commit() {
    if (!time.getText().equals(shownTime)) {
      shownTime = time.getText();
      fault.setText(gantt.moveTo(shownTime));
    }
  }

  private void follow(ScheduleViewModel model) {
    Optional<Timetable> timetable = model.live().current().map(Question.Shown::timetable);
    if (timetable.isEmpty() || following) {
      return;
    }
    int index = gantt.selected();
    selected.set(index >= 0);
    if (index < 0) {
      return;
    }
    following = true;
    Shutdown shutdown = timetable.get().schedule().shutdowns().get(index);
    List<String> ids =
        shutdown.jobs().stream().map(job -> timetable.get().position(job).id()).toList();
    title.setText(
        "Shutdown " + (index + 1) + " of " + timetable.get().schedule().shutdowns().size());
    shownTime = Figures.grouped(Figures.rounded(shutdown.time(), 6));
    time.setText(shownTime);
    fault.setText("");
    pinned.setSelected(timetable.get().isPinned(shutdown.time()));
    gantt.job().set(ids.contains(gantt.job().get()) ? gantt.job().get() : ids.get(0));
    jobs.getItems().setAll(ids);
    jobs.setValue(gantt.job().get());
    editor.setDisable(gantt.editable().isEmpty());
    moves.forEach((direction, button) -> button.setDisable(gantt.destination(direction).isEmpty()));
    following = false;
  }
}
