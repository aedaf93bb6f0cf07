package org.sustain.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.charts.PeriodSpendChart;
import org.sustain.charts.TimelineChart;
import org.sustain.export.PlanFormat;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Issuing;
import org.sustain.planning.Method;
import org.sustain.planning.Order;
import org.sustain.planning.Plan;
import org.sustain.planning.Purchase;
import org.sustain.planning.Spending;
import org.sustain.planning.Step;
import org.sustain.plot.Chart;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.LogEntry;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.reports.PlanReport;
import org.sustain.reports.ScheduleReport;
import org.sustain.reports.SpendReport;
import org.sustain.reports.StepReasons;
import org.sustain.reports.StepReport;
import org.sustain.reports.Summary;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.text.Table;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.session.Aside;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;
import org.sustain.ui.today.LogEditor;

/** The plan that follows from the project and the picks made on the other pages. */
final class PlanViewModel {
  /** What the page shows. A project with operations has its lines in {@code dated}. */
  record Shown(
      StepReport steps,
      Summary summary,
      TimelineChart timeline,
      Chart<Step> chart,
      Table<Step> toDo,
      Table<Purchase> orders,
      Table<Order> late,
      Table<ScheduleReport.Row> shutdowns,
      Chart<Spending.Slice> spendChart,
      Table<Spending.Slice> byPeriod,
      Table<SpendReport.Account> bySupplier,
      Optional<DatedViewModel.Shown> dated) {}

  private final Workspace workspace;
  private final Live<Shown> live;
  private final DatedViewModel dated;
  private final SwitchViewModel switching;
  private final ExportViewModel exporting;
  private final Aside<String> expectation;
  private final ObjectProperty<Optional<String>> unit =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty refused = new SimpleBooleanProperty();
  private final StringProperty filter = new SimpleStringProperty("");
  private final ObjectProperty<Spending.Period> period;
  private final ObjectProperty<Optional<Step>> selected =
      new SimpleObjectProperty<>(Optional.empty());

  PlanViewModel(Workspace workspace) {
    this.workspace = workspace;
    period = new SimpleObjectProperty<>(Spending.Period.suiting(workspace.document().project()));
    live =
        new Live<>(
            workspace,
            Page.PLAN,
            project -> {
              String rows = filter.get();
              Spending.Period slices = period.get();
              Optional<String> only = unit.get();
              return progress ->
                  shown(
                      workspace.planner().plan(project, Method.SAVED, progress),
                      only,
                      rows,
                      slices);
            });
    live.outcome().addListener((property, before, now) -> noteRefusal());
    noteRefusal();
    dated = new DatedViewModel(live);
    unit.addListener((property, before, now) -> live.refresh());
    live.outcome().addListener((property, before, now) -> selectFirst());
    selectFirst();
    filter.addListener((property, before, now) -> live.refresh());
    period.addListener((property, before, now) -> live.refresh());
    exporting = new ExportViewModel(workspace);
    expectation =
        new Aside<>(
            workspace,
            Page.PLAN,
            project ->
                progress ->
                    project.operations().isPresent()
                        ? ""
                        : ScoreWords.expectation(workspace.planner().figures(project, progress)));
    switching = new SwitchViewModel(workspace, this);
  }

  Live<Shown> live() {
    return live;
  }

  /** The plan in words. Without operations, its availability and cost come in after the rest. */
  Summary summary(Shown shown) {
    if (shown.dated().isPresent()) {
      return shown.summary();
    }
    Outcome<String> outcome = expectation.outcome().get();
    if (outcome instanceof Outcome.Refused<String> tooLarge) {
      return shown.summary().ledBy(tooLarge.refusal().problems().get(0).sentence());
    }
    return shown
        .summary()
        .ledBy(
            outcome instanceof Outcome.Ready<String> ready
                ? ready.value()
                : outcome instanceof Outcome.Failed<String> failed
                    ? failed.message()
                    : "Simulating its availability and cost…");
  }

  /** Tells the listener when the words about the current plan change. */
  void onNewSummary(Consumer<Summary> listener) {
    expectation
        .outcome()
        .addListener(
            (property, before, now) -> live.current().map(this::summary).ifPresent(listener));
  }

  /** Whether the last work ended in a refusal. It stays so while the next is under way. */
  ObservableValue<Boolean> isRefused() {
    return refused;
  }

  ExportViewModel exporting() {
    return exporting;
  }

  SwitchViewModel switching() {
    return switching;
  }

  DatedViewModel dated() {
    return dated;
  }

  /** The unit that a fleet's plan is narrowed to. */
  ObjectProperty<Optional<String>> unit() {
    return unit;
  }

  List<String> units() {
    return dated.current().map(shown -> DatedViewModel.fleet(shown.plan())).orElse(List.of());
  }

  StringProperty filter() {
    return filter;
  }

  ObjectProperty<Spending.Period> period() {
    return period;
  }

  /** The line that is being explained. It always belongs to the current plan. */
  ObjectProperty<Optional<Step>> selected() {
    return selected;
  }

  void select(Step step) {
    live.current().ifPresent(shown -> selected.set(Optional.of(step)));
  }

  void selectShutdown(int number) {
    live.current().ifPresent(shown -> select(shown.steps().stops().get(number - 1)));
  }

  /** The line of the to-do list that this one is, or belongs to. */
  Optional<Step> toDoFor(Step step) {
    return StepReport.purchase(step)
        .<Step>map(Step.Buy::new)
        .or(() -> live.current().flatMap(shown -> shown.steps().stopFor(step)));
  }

  /** Selects the next (+1) or previous (−1) thing to do. */
  void step(int direction) {
    live.current()
        .map(shown -> shown.toDo().rows())
        .filter(rows -> !rows.isEmpty())
        .ifPresent(
            rows -> {
              int at = selected.get().flatMap(this::toDoFor).map(rows::indexOf).orElse(-1);
              select(rows.get(Math.max(0, Math.min(rows.size() - 1, at + direction))));
            });
  }

  /** Turns to the page where the decision is made, and shows it there. */
  void follow(StepReasons.Origin origin) {
    workspace.reveal(origin.place());
  }

  /** Asks where to write the plan in view, and writes it there. */
  void export(PlanFormat format, boolean withInputs) {
    workspace.document().commitTyping();
    live.whenIdle(
        () ->
            live.current()
                .map(shown -> shown.steps().plan())
                .ifPresent(plan -> exporting.export(plan, format, withInputs)));
  }

  /** What marking this line of the current plan would log; nothing if the plan has no dates. */
  List<LogEntry> entriesFor(DatedPlan.Entry line) {
    return dated
        .current()
        .map(DatedViewModel.Shown::plan)
        .filter(plan -> plan.project().calendar().isSet())
        .map(plan -> Issuing.done(plan, line))
        .orElse(List.of());
  }

  /** Logs the selected line as done, or as ordered, today. */
  void markSelected() {
    dated
        .selected()
        .get()
        .map(this::entriesFor)
        .filter(entries -> !entries.isEmpty())
        .ifPresent(LogEditor.of(workspace)::mark);
  }

  List<Field> fields() {
    return List.of(
        Field.number(Focus.PROJECT, Project.HORIZON),
        Field.number(Focus.ACQUISITION, AcquisitionSettings.SERVICE_LEVEL));
  }

  /** The inputs that move the plan of a project with operations. */
  List<Field> operationFields() {
    return List.of(
        Field.number(Focus.PROJECT, Project.HORIZON),
        Field.number(Focus.OPERATIONS, Operations.PERIOD),
        Field.number(Focus.OPERATIONS, Operations.CREWS));
  }

  private void noteRefusal() {
    if (!(live.outcome().get() instanceof Outcome.Solving)) {
      refused.set(live.outcome().get() instanceof Outcome.Refused);
    }
  }

  private void selectFirst() {
    selected.set(live.current().flatMap(shown -> shown.toDo().rows().stream().findFirst()));
  }

  private static Shown shown(
      Plan plan, Optional<String> unit, String filter, Spending.Period period) {
    StepReport steps = new StepReport(plan);
    TimelineChart timeline = new TimelineChart(steps, filter);
    Spending spending = Spending.of(plan, period);
    return new Shown(
        steps,
        PlanReport.summary(plan),
        timeline,
        timeline.chart(),
        steps.toDo(),
        PlanReport.orders(steps),
        PlanReport.lateOrders(steps),
        plan.timetable()
            .map(ScheduleReport::table)
            .orElse(new Table<>("Shutdowns", List.of(), List.of())),
        PeriodSpendChart.of(plan.project(), spending),
        SpendReport.byPeriod(plan.project(), spending),
        SpendReport.bySupplier(plan),
        plan.dated().map(dated -> DatedViewModel.Shown.of(dated, unit, filter)));
  }
}
