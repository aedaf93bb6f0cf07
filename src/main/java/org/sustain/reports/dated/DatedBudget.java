package org.sustain.reports.dated;

import java.util.List;
import org.sustain.operations.Score;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Forecast;
import org.sustain.planning.PlanFigures;
import org.sustain.project.Project;
import org.sustain.reports.Dates;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** What a dated plan comes to once failures are counted. */
public final class DatedBudget {
  /** One figure, and the stretch of time that it is over. */
  public record Figure(String over, String name, double value, String unit, String meaning) {}

  private DatedBudget() {}

  public static Table<Figure> figures(DatedPlan plan) {
    Project project = plan.project();
    String money = project.units().currency();
    String horizon = "Horizon, " + Dates.length(project, project.horizon());
    String period = "Costing period, " + ScoreWords.period(PlanFigures.of(plan));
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

  private static String toHundredths(double value) {
    return Figures.grouped(Math.rint(100 * value) / 100);
  }

  private static double rough(double money) {
    return Figures.rounded(money, 3);
  }
}
