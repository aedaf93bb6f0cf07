package org.sustain.ui.operations;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.sustain.editing.Lists;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.project.Span;
import org.sustain.project.UseCalendar;
import org.sustain.project.When;
import org.sustain.text.Figures;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.editing.Spans;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Workspace;

/** Whether the project has operations, and their crews, period and outages. */
public final class OperationsViewModel {
  static final String ADD = "Add operations";
  static final String WITH_LIMITS = "Add with life limits";
  static final String WITHOUT_LIMITS = "Add without";

  private static final Focus<List<Span>> OUTAGES = Focus.OPERATIONS.in(Operations.OUTAGES);

  private final Workspace workspace;
  private final Document document;
  private final GridModel outages;

  public OperationsViewModel(Workspace workspace) {
    this.workspace = workspace;
    document = workspace.document();
    outages =
        new GridModel(
            document,
            GridModel.columns(row -> Fields.of(Focus.item(OUTAGES, row), Span.FIELDS.fields())),
            project -> OUTAGES.read(project).map(List::size).orElse(0),
            Optional.of(OperationsViewModel::withNewOutage));
  }

  public ObservableValue<Boolean> hasOperations() {
    return document.projectProperty().map(project -> project.operations().isPresent());
  }

  /** Says what will change and, if the user agrees, adds operations as one undo step. */
  void addOperations() {
    document.commitTyping();
    Upgrade upgrade = new Upgrade(document.project());
    String[] answers =
        upgrade.limited().isEmpty()
            ? new String[] {ADD}
            : new String[] {WITH_LIMITS, WITHOUT_LIMITS};
    workspace
        .services()
        .dialogs()
        .ask("Add operations to this project?", upgrade.changes(), answers)
        .ifPresent(
            answer ->
                document.edit(
                    "add operations",
                    project -> new Upgrade(project).applied(answer.equals(WITH_LIMITS))));
  }

  public static List<Field> fields() {
    return Fields.of(Focus.OPERATIONS, Operations.FIELDS.fields());
  }

  public GridModel outages() {
    return outages;
  }

  /** The days of the first of these outages, if the grid has only its times. */
  public String datesOf(List<Integer> indices) {
    Project project = document.project();
    UseCalendar calendar = project.calendar();
    return indices.stream()
        .findFirst()
        .flatMap(index -> Focus.item(OUTAGES, index).read(project))
        .filter(span -> !span.hasDate() && calendar.isUsable() && span.fault(calendar).isEmpty())
        .map(
            span ->
                Spans.covering(project, calendar.startOf(span.from()), calendar.endOf(span.to())))
        .map(
            days ->
                Stream.of(days.from(), days.to())
                    .distinct()
                    .map(When::text)
                    .collect(Collectors.joining(" to ", "Selected: ", ".")))
        .orElse("");
  }

  public int addOutage() {
    document.edit("add outage", OperationsViewModel::withNewOutage);
    return OUTAGES.read(document.project()).map(List::size).orElse(0) - 1;
  }

  public void deleteOutages(List<Integer> indices) {
    document.edit(
        "delete outage", project -> OUTAGES.change(project, all -> Lists.without(all, indices)));
  }

  /** Outages tend to recur, so a new one that is not dated repeats the last at the last spacing. */
  private static Project withNewOutage(Project project) {
    double step = Figures.rounded(Math.abs(project.horizon()) / 200, 1);
    return OUTAGES.change(
        project,
        all -> {
          if (all.stream().anyMatch(Span::hasDate)
              || (all.isEmpty() && project.calendar().isUsable())) {
            return Lists.plus(all, Spans.datedAfter(project, all).orElse(Span.of(0, step)));
          }
          int count = all.size();
          ToDoubleFunction<When> time = UseCalendar.NONE::startOf;
          Span last = count == 0 ? Span.of(0, step) : all.get(count - 1);
          double from = time.applyAsDouble(last.from());
          double spacing =
              count < 2 ? 50 * step : from - time.applyAsDouble(all.get(count - 2).from());
          return Lists.plus(all, Span.of(from + spacing, time.applyAsDouble(last.to()) + spacing));
        });
  }
}
