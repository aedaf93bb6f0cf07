package org.sustain.reports.brief;

import java.util.ArrayList;
import java.util.List;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Forecast;
import org.sustain.planning.Plan;
import org.sustain.project.Project;
import org.sustain.reports.BriefReport;
import org.sustain.reports.BriefReport.Item;
import org.sustain.reports.Dates;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.text.Figures;

/** What the board is asked to approve. */
final class Requests {
  private Requests() {}

  static List<Item> of(Brief brief) {
    Plan plan = brief.plan();
    if (plan.dated().isPresent()) {
      return of(plan.dated().get());
    }
    List<Item> items = new ArrayList<>();
    brief
        .evidence()
        .map(found -> found.expected().score().spend().mean())
        .filter(spend -> spend > 0)
        .ifPresent(
            spend ->
                items.add(
                    new Item(
                        "Budget",
                        setAside(plan.project(), spend) + " That is the average, with failures.")));
    items.addAll(BriefReport.decisions(plan));
    return items;
  }

  private static String setAside(Project project, double spend) {
    return "Set aside %s for parts, work and spares over the next %s."
        .formatted(
            ScoreWords.money(project.units(), spend), Dates.length(project, project.horizon()));
  }

  private static List<Item> of(DatedPlan plan) {
    List<Item> items = new ArrayList<>(List.of(new Item("Budget", budget(plan))));
    if (!plan.orders().isEmpty()) {
      items.add(new Item("Orders", orders(plan)));
    }
    if (!plan.jobs().isEmpty() || !plan.stops().isEmpty()) {
      items.add(new Item("Work", work(plan)));
    }
    return items;
  }

  private static String budget(DatedPlan plan) {
    Project project = plan.project();
    double total = expectedSpend(plan);
    return setAside(project, total)
        + (total > plan.spend()
            ? " Of that, %s is planned, and the rest is what about %s would add."
                .formatted(
                    ScoreWords.money(project.units(), plan.spend()), failures(plan.failures()))
            : " That is the average, with about %s.".formatted(failures(plan.failures())));
  }

  private static String failures(double mean) {
    double rounded = Figures.rounded(mean, mean < 1 ? 1 : 2);
    return Figures.with(rounded, rounded == 1 ? "failure" : "failures");
  }

  /** From the same runs as the plan's cost, wherever those can tell, so that the two agree. */
  private static double expectedSpend(DatedPlan plan) {
    double spent = 0;
    for (Forecast.Year year : plan.forecast().years()) {
      spent += year.spend();
      if (year.to() == plan.project().horizon()) {
        return spent;
      }
    }
    return plan.spend() + plan.extraSpend();
  }

  private static String orders(DatedPlan plan) {
    Project project = plan.project();
    List<DatedPlan.Buy> now = plan.orders().stream().filter(order -> order.time() == 0).toList();
    double dueNow = now.stream().mapToDouble(DatedPlan.Buy::total).sum();
    return "Commit %s to %s.%s These are within the budget, except for parts that are not yet fitted when it ends."
        .formatted(
            ScoreWords.money(project.units(), plan.partsCost()),
            Figures.count(plan.orders().size(), "order"),
            now.isEmpty()
                ? ""
                : " Place %s now, for %s."
                    .formatted(
                        Figures.number(now.size()), ScoreWords.money(project.units(), dueNow)));
  }

  private static String work(DatedPlan plan) {
    long online = plan.jobs().stream().filter(job -> job.stop().isEmpty()).count();
    long outages = plan.stops().stream().filter(DatedPlan.Stop::outage).count();
    int crews = plan.jobs().stream().mapToInt(DatedPlan.Job::crew).max().orElse(0);
    String limit =
        plan.project().operations().orElseThrow().crews().isPresent()
            ? "."
            : ", as the project sets no limit on them.";
    return "Allow %s%s for %s%s.%s"
        .formatted(
            Figures.count(plan.stops().size(), "shutdown"),
            outages == 0
                ? ""
                : " (" + Figures.number((double) outages) + " in outages already booked)",
            Figures.count(plan.jobs().size() - online, "job"),
            online == 0 ? "" : ", and " + Figures.count(online, "job") + " while running",
            crews == 0
                ? ""
                : " At the busiest, that takes " + Figures.count(crews, "crew") + limit);
  }
}
