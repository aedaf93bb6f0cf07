package org.sustain.reports.dated;

import java.util.ArrayList;
import java.util.List;
import org.sustain.operations.Score;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Forecast;
import org.sustain.project.Project;
import org.sustain.reports.BriefReport;
import org.sustain.reports.DatedSummary;
import org.sustain.reports.Dates;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** What a dated plan comes to once failures are counted, and what signing it commits to. */
public final class DatedBudget {
  /** One figure, and the stretch of time that it is over. */
  public record Figure(String over, String name, double value, String unit, String meaning) {}

  private DatedBudget() {}

  public static Table<Figure> figures(DatedPlan plan) {
    Project project = plan.project();
    String money = project.units().currency();
    String horizon = "Horizon, " + Dates.length(project, project.horizon());
    String period = "Costing period, " + DatedSummary.period(plan);
    Score score = plan.forecast().score();
    return new Table<>(
        "What to expect",
        List.of(
            Column.words("Over", Figure::over),
            Column.words("Figure", Figure::name),
            Column.number("Value", Figure::value, DatedBudget::toHundredths),
            Column.words("Unit", Figure::unit),
            Column.words("Meaning", Figure::meaning)),
        List.of(
            new Figure(horizon, "Parts ordered", plan.partsCost(), money, "The buy list's total"),
            new Figure(
                horizon,
                "Planned spend",
                rough(plan.spend()),
                money,
                "Parts fitted, work, holding and stops"),
            new Figure(
                horizon,
                "Spend on top",
                rough(plan.extraSpend()),
                money,
                "From failures and slow deliveries"),
            new Figure(
                horizon,
                "Failures",
                Figures.rounded(plan.failures(), 2),
                "",
                "None of them has a date in the plan"),
            new Figure(period, "Spend", rough(score.spend().mean()), money, "All that is paid out"),
            new Figure(
                period,
                "Cost",
                rough(score.cost().mean()),
                money,
                "Spend, and the price of downtime"),
            new Figure(
                period,
                "Availability",
                100 * score.availability().mean(),
                "%",
                "The share of time not stopped")));
  }

  /** Failures included, over the costing period. */
  public static Table<Forecast.Year> byYear(DatedPlan plan) {
    Project project = plan.project();
    return new Table<>(
        "Expected spend by year",
        List.of(
            Column.number("Year", year -> plan.forecast().years().indexOf(year) + 1),
            Dates.column(project, "From", Forecast.Year::from),
            Dates.column(project, "To", year -> Dates.lastInstant(project, year.from(), year.to())),
            Column.number(
                Column.titled("Spend, failures included", project.units().currency()),
                year -> rough(year.spend()))),
        plan.forecast().years());
  }

  /** What signing commits to. */
  public static List<BriefReport.Item> decisions(DatedPlan plan) {
    Project project = plan.project();
    long online = plan.jobs().stream().filter(job -> job.stop().isEmpty()).count();
    long outages = plan.stops().stream().filter(DatedPlan.Stop::outage).count();
    List<BriefReport.Item> items = new ArrayList<>();
    if (!plan.orders().isEmpty()) {
      List<DatedPlan.Buy> now = plan.orders().stream().filter(order -> order.time() == 0).toList();
      items.add(
          new BriefReport.Item(
              "Orders",
              "Commit %s to %s over the horizon.%s"
                  .formatted(
                      project.units().money(plan.partsCost()),
                      Figures.count(plan.orders().size(), "order"),
                      now.isEmpty()
                          ? ""
                          : " Place %s now, for %s."
                              .formatted(
                                  Figures.number(now.size()),
                                  project
                                      .units()
                                      .money(
                                          now.stream().mapToDouble(DatedPlan.Buy::total).sum())))));
    }
    if (!plan.jobs().isEmpty() || !plan.stops().isEmpty()) {
      items.add(
          new BriefReport.Item(
              "Work",
              "Do %s in %s%s%s. At the busiest, that takes %s."
                  .formatted(
                      Figures.count(plan.jobs().size() - online, "job"),
                      Figures.count(plan.stops().size(), "shutdown"),
                      outages == 0
                          ? ""
                          : " (" + Figures.fixed((double) outages, 0) + " with an outage)",
                      online == 0 ? "" : ", and " + Figures.count(online, "job") + " while running",
                      Figures.count(
                          plan.jobs().stream().mapToInt(DatedPlan.Job::crew).max().orElse(0),
                          "crew"))));
    }
    items.add(
        new BriefReport.Item(
            "Budget",
            "Over the horizon, the plan spends %s on parts fitted, work, holding and stops. %s"
                .formatted(DatedSummary.roughly(project, plan.spend()), DatedSummary.onTop(plan))));
    items.add(new BriefReport.Item("Outlook", DatedSummary.outlook(plan)));
    return items;
  }

  /** What the figures take for granted. */
  public static List<String> assumptions(DatedPlan plan) {
    Project project = plan.project();
    return List.of(
        project.calendar().isSet()
            ? "Jobs and deliveries run on the calendar, at %s a day from %s. A part ages only while it runs."
                .formatted(
                    project.units().time(project.calendar().usePerDay().orElseThrow()),
                    Dates.moment(project, 0))
            : "Times are in %s from the start of the plan. The project has no calendar, so there are no dates."
                .formatted(project.units().time()),
        "The dates hold if nothing fails, every part wears at the usual speed and every delivery"
            + " takes its average time. No job is booked before its part, its crew or the end of a"
            + " blackout.",
        "Failures, the spend on top, each order's chance of being in time, cost and availability"
            + " are averages over simulated runs of the same strategy.",
        "The buy list counts a part when it is ordered, and spend counts it when it is fitted. Both"
            + " are at today's prices.",
        "All units share the spares and the crews. Nothing is on order at the start.",
        "Each part has a Weibull life, changed by its conditions and its supplier. Positions fail"
            + " independently.");
  }

  private static String toHundredths(double value) {
    return Figures.grouped(Math.rint(100 * value) / 100);
  }

  private static double rough(double money) {
    return Figures.rounded(money, 3);
  }
}
