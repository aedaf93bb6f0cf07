package org.sustain.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.sustain.planning.PlanFigures;
import org.sustain.project.Units;
import org.sustain.reliability.Estimate;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.text.Column;

/** Compares scenarios on their simulated cost, spend and availability. */
final class ScenarioScores {
  private ScenarioScores() {}

  static List<Column<ScenarioReport.Planned>> columns(String currency, boolean withSpend) {
    List<Column<ScenarioReport.Planned>> columns = new ArrayList<>();
    columns.add(
        column(
            "Availability",
            figures -> Optional.of(figures.availability()),
            ScoreWords::availability));
    columns.add(
        column(
            Column.titled("Cost", currency),
            figures -> Optional.of(figures.cost()),
            ScoreWords::amount));
    if (withSpend) {
      columns.add(column(Column.titled("Spend", currency), PlanFigures::spend, ScoreWords::amount));
    }
    return columns;
  }

  /** Why the simulated figures of the two cannot be set side by side, if they cannot. */
  static Optional<String> caution(ScenarioReport.Planned first, ScenarioReport.Planned second) {
    if (first.model().operations().isPresent() != second.model().operations().isPresent()) {
      return Optional.of(
          "Only one of the two has operations, so they are planned by different methods and are"
              + " not like for like.");
    }
    return first.model().operations().isPresent() && period(first) != period(second)
        ? Optional.of(
            "The two have different costing periods, so their costs are not like for like.")
        : Optional.empty();
  }

  /** A clause on cost and one on availability; none unless both plans are simulated. */
  static List<String> effects(
      ScenarioReport.Planned first, ScenarioReport.Planned second, Optional<Units> units) {
    if (first.figures().simulated().isEmpty() || second.figures().simulated().isEmpty()) {
      return List.of();
    }
    List<String> effects = new ArrayList<>();
    units.ifPresent(
        shared -> effects.add("costs " + money(change(first, second, PlanFigures::cost), shared)));
    Estimate gain = change(first, second, PlanFigures::availability);
    String availability = ScoreWords.availability(score(second).availability().mean());
    effects.add(
        gain.isClear()
            ? (gain.mean() > 0 ? "raises" : "lowers") + " availability to " + availability
            : "is about as available, at " + availability);
    return effects;
  }

  static String detail(
      ScenarioReport.Planned first, ScenarioReport.Planned second, Optional<Units> units) {
    return "That is over %s, with failures%s."
        .formatted(
            ScoreWords.period(score(second)),
            units
                .filter(
                    any -> score(first).spend().isPresent() && score(second).spend().isPresent())
                .map(
                    shared ->
                        ". Downtime aside, it spends "
                            + money(
                                change(first, second, figures -> figures.spend().orElseThrow()),
                                shared))
                .orElse(""));
  }

  /** The margin is that of unpaired runs, which errs on the side of calling two plans alike. */
  private static Estimate change(
      ScenarioReport.Planned first,
      ScenarioReport.Planned second,
      Function<PlanFigures, Estimate> figure) {
    Estimate from = figure.apply(score(first));
    Estimate to = figure.apply(score(second));
    return new Estimate(to.mean() - from.mean(), Math.hypot(from.margin(), to.margin()));
  }

  private static String money(Estimate change, Units units) {
    return change.isClear()
        ? ScoreWords.gap(units, change) + (change.mean() > 0 ? " more" : " less")
        : "about the same";
  }

  private static PlanFigures score(ScenarioReport.Planned one) {
    return one.figures().simulated().orElseThrow();
  }

  private static double period(ScenarioReport.Planned one) {
    return one.model().operations().orElseThrow().period().orElse(one.model().horizon());
  }

  private static Column<ScenarioReport.Planned> column(
      String title,
      Function<PlanFigures, Optional<Estimate>> figure,
      DoubleFunction<String> format) {
    return ScenarioReport.column(
        title,
        figures ->
            figures.simulated().flatMap(figure).stream().mapToDouble(Estimate::mean).findFirst(),
        format);
  }
}
