package org.sustain.reports.brief;

import java.util.List;
import java.util.Optional;
import org.sustain.planning.Assumptions;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Plan;
import org.sustain.progress.Progress;
import org.sustain.project.Marks;
import org.sustain.project.Origin;
import org.sustain.project.Project;
import org.sustain.reports.BriefReport;
import org.sustain.reports.Dates;
import org.sustain.reports.forecast.AssumptionsReport;
import org.sustain.text.Figures;

/**
 * What the figures rest on.
 *
 * @param assumed the inputs that are marked as assumed, those that move the cost most first
 * @param model what the method takes for granted, in sentences
 */
public record Premises(AssumptionsReport assumed, List<String> model) {
  static Premises of(Plan plan, Progress progress) {
    Project project = plan.project();
    List<Assumptions.Effect> effects =
        plan.dated()
            .map(dated -> Assumptions.ranked(project, dated.following(), progress))
            .orElseGet(
                () ->
                    Marks.of(project).from(Origin.ASSUMED).stream()
                        .map(value -> new Assumptions.Effect(List.of(value), Optional.empty()))
                        .toList());
    return new Premises(
        new AssumptionsReport(project, effects),
        plan.dated().map(Premises::model).orElseGet(() -> BriefReport.assumptions(project)));
  }

  int assumedCount() {
    return assumed.effects().stream().mapToInt(effect -> effect.values().size()).sum();
  }

  /** How many inputs are assumed, and how many come from records. */
  public String origins() {
    int recorded = Marks.of(assumed.project()).from(Origin.RECORDS).size();
    if (assumedCount() + recorded == 0) {
      return "The project does not mark which of its inputs are measured and which are assumed. All"
          + " are taken as they were entered.";
    }
    return "%s marked as assumed, and %s as coming from the planner's records. Any others are taken as they were entered."
        .formatted(
            Figures.count(assumedCount(), "input is", "inputs are"), Figures.number(recorded));
  }

  private static String clock(Project project) {
    if (!project.calendar().isSet()) {
      return "Times are in %s from the start of the plan. The project has no calendar, so there are no dates."
          .formatted(project.units().time());
    }
    double use = project.calendar().usePerDay().orElseThrow();
    return "Jobs and deliveries run on the calendar, with use at %s from %s. A part ages only while it runs."
        .formatted(project.units().use(use), Dates.moment(project, 0));
  }

  private static List<String> model(DatedPlan plan) {
    Project project = plan.project();
    return List.of(
        clock(project),
        "The dates hold if nothing fails, every part wears at the usual speed and every delivery"
            + " takes its average time. No job is booked before its part, its crew or the end of a"
            + " blackout.",
        "The ranges come from chance in failures and deliveries. They do not allow for error in"
            + " the inputs, which the what-ifs try.",
        "The buy list counts a part when it is ordered, and the cost and budget count it when it is"
            + " fitted. All are at today's prices, with no inflation or discounting.",
        "All units share the spares and the crews. Only the orders in the log are already on their"
            + " way.",
        "Each part's life follows a Weibull curve, changed by its conditions and its supplier."
            + " Parts fail independently.");
  }
}
