package org.sustain.ui.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sustain.planning.Method;
import org.sustain.planning.Order;
import org.sustain.planning.Plan;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.MixRules;
import org.sustain.project.Project;
import org.sustain.reports.PlanReport;
import org.sustain.reports.ScheduleReport;
import org.sustain.reports.Summary;
import org.sustain.text.Table;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** The plan that follows from the project and the picks made on the other pages. */
public final class PlanViewModel {
  /** What the page shows. */
  record Shown(
      Plan plan, Summary summary, Table<ScheduleReport.Row> shutdowns, Table<Order> orders) {}

  private final Live<Shown> live;

  public PlanViewModel(Workspace workspace) {
    live =
        new Live<>(
            workspace,
            Page.PLAN,
            project ->
                progress -> shown(workspace.planner().plan(project, Method.SAVED, progress)));
  }

  Live<Shown> live() {
    return live;
  }

  /** The shutdown that the order is for. */
  Optional<ScheduleReport.Row> shutdownFor(Order order) {
    return live.current()
        .flatMap(
            shown ->
                shown.shutdowns().rows().stream()
                    .filter(row -> row.shutdown().time() == order.neededAt())
                    .findFirst());
  }

  List<Field> fields() {
    return List.of(
        Field.number(Focus.PROJECT, Project.HORIZON),
        Field.number(Focus.ACQUISITION, AcquisitionSettings.SERVICE_LEVEL));
  }

  /** Who made the trigger decisions that the plan rests on. */
  static String triggerStanding(Project project) {
    int picks = project.decisions().triggers().values().stream().mapToInt(Map::size).sum();
    return "Triggers: " + (picks == 0 ? "by preference" : picks + " picked");
  }

  static String scheduleStanding(Project project) {
    return "Schedule: "
        + (project.decisions().schedule().adopted().isEmpty() ? "GHLSA's" : "the one you adopted");
  }

  static String mixStanding(Project project) {
    MixRules rules = project.decisions().rules();
    boolean limited = rules.budget().isPresent() || rules.availability().isPresent();
    return "Suppliers: "
        + (!project.decisions().mix().isEmpty()
            ? "your pick"
            : limited ? "by your limits" : "the knee");
  }

  private static Shown shown(Plan plan) {
    Table<ScheduleReport.Row> shutdowns =
        plan.timetable()
            .map(ScheduleReport::table)
            .orElse(new Table<>("Shutdowns", List.of(), List.of()));
    return new Shown(plan, PlanReport.summary(plan), shutdowns, PlanReport.orders(plan));
  }
}
