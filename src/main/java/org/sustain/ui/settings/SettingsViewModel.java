package org.sustain.ui.settings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.editing.Lists;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Decisions;
import org.sustain.project.PlannedStop;
import org.sustain.project.Project;
import org.sustain.project.ScheduleDecisions;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.Span;
import org.sustain.project.UseCalendar;
import org.sustain.text.Figures;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.editing.SharedFields;
import org.sustain.ui.editing.Spans;
import org.sustain.ui.session.Document;

/** The fields that belong to the project as a whole. */
final class SettingsViewModel {
  private static final Focus<List<Span>> BLACKOUTS =
      Focus.SCHEDULING.in(SchedulingSettings.BLACKOUTS);

  private static final Focus<List<PlannedStop>> PINS =
      Focus.PROJECT
          .in("decisions", Project::decisions, Project::withDecisions)
          .in("schedule", Decisions::schedule, Decisions::withSchedule)
          .in("pins", ScheduleDecisions::pins, ScheduleDecisions::withPins);

  private final Document document;
  private final GridModel pins;
  private final GridModel blackouts;

  SettingsViewModel(Document document) {
    this.document = document;
    blackouts =
        new GridModel(
            document,
            GridModel.columns(
                row ->
                    Fields.of(
                        Focus.item(BLACKOUTS, row), SchedulingSettings.BLACKOUTS.shape().fields())),
            project -> project.scheduling().blackoutSpans().size(),
            Optional.of(SettingsViewModel::withNewBlackout));
    pins =
        new GridModel(
            document,
            GridModel.columns(SettingsViewModel::pinFields),
            project -> project.decisions().schedule().pins().size(),
            Optional.of(SettingsViewModel::withNewPin));
  }

  static List<Field> identity() {
    return Fields.of(Focus.PROJECT, List.of(Project.NAME, Project.DESCRIPTION));
  }

  static List<Field> units() {
    return Fields.of(Focus.PROJECT, List.of(Project.TIME_UNIT, Project.CURRENCY, Project.HORIZON));
  }

  static List<Field> calendar() {
    return Fields.of(Focus.PROJECT.in(Project.CALENDAR), UseCalendar.FIELDS.fields());
  }

  static List<Field> shutdowns() {
    return SharedFields.scheduling();
  }

  static List<Field> orders() {
    return Fields.of(Focus.ACQUISITION, AcquisitionSettings.FIELDS.fields());
  }

  GridModel blackouts() {
    return blackouts;
  }

  int addBlackout() {
    document.edit("add blackout", SettingsViewModel::withNewBlackout);
    return document.project().scheduling().blackoutSpans().size() - 1;
  }

  void deleteBlackouts(List<Integer> indices) {
    document.edit(
        "delete blackout",
        project -> BLACKOUTS.change(project, all -> Lists.without(all, indices)));
  }

  GridModel pins() {
    return pins;
  }

  int addPin() {
    document.edit("add pin", SettingsViewModel::withNewPin);
    return document.project().decisions().schedule().pins().size() - 1;
  }

  void deletePins(List<Integer> indices) {
    document.edit(
        "delete pin", project -> PINS.change(project, all -> Lists.without(all, indices)));
  }

  private static List<Field> pinFields(int row) {
    Focus<PlannedStop> pin = Focus.item(PINS, row);
    Field when = Fields.of(pin, PlannedStop.WHEN);
    Field positions =
        Field.text(
            pin.in(
                "positions",
                stop -> String.join(", ", stop.positions()),
                (stop, typed) -> stop.withPositions(ids(typed))),
            "Positions",
            "The ids of the positions whose jobs are done in it, between commas.");
    return List.of(when, positions, Fields.of(pin, PlannedStop.YEARLY));
  }

  private static List<String> ids(String typed) {
    return Stream.of(typed.split(",", -1)).map(String::strip).filter(id -> !id.isEmpty()).toList();
  }

  private static Project withNewPin(Project project) {
    PlannedStop pin =
        Spans.datedAfter(project, List.of())
            .flatMap(span -> span.from().day())
            .map(day -> PlannedStop.on(day, List.of()))
            .orElse(
                PlannedStop.at(Figures.rounded(Math.abs(project.horizon()) / 10, 1), List.of()));
    return PINS.change(project, all -> Lists.plus(all, pin));
  }

  private static Project withNewBlackout(Project project) {
    double step = Figures.rounded(Math.abs(project.horizon()) / 50, 1);
    return BLACKOUTS.change(
        project,
        all -> {
          double from =
              all.stream()
                      .filter(span -> !span.hasDate())
                      .mapToDouble(span -> UseCalendar.NONE.endOf(span.to()))
                      .max()
                      .orElse(0)
                  + 5 * step;
          return Lists.plus(all, Spans.datedAfter(project, all).orElse(Span.of(from, from + step)));
        });
  }
}
