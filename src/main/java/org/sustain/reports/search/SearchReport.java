package org.sustain.reports.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sustain.operations.Score;
import org.sustain.planning.Following;
import org.sustain.planning.OperationSetup;
import org.sustain.planning.PlanFigures;
import org.sustain.planning.StrategySearch;
import org.sustain.project.Units;
import org.sustain.reliability.Estimate;
import org.sustain.reports.Summary;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.strategy.Candidate;
import org.sustain.strategy.Finding;
import org.sustain.strategy.Goal;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** A strategy beside the user's present choices, and the frontier that it is on. */
public final class SearchReport {
  public static final String PRESENT = "Your present choices";
  public static final String BEST = "The best found";
  public static final String RUN_TO_FAILURE = "Run to failure";

  private static final int ROUGH_DIGITS = 2;

  private SearchReport() {}

  /** The answer of a search that has ended. */
  public static Summary summary(StrategySearch search, Finding found) {
    Following present = search.following();
    Summary words =
        found.best().strategy().equals(present.strategy())
            ? ofPresent(
                present, found.best(), "The search found nothing better than your present choices.")
            : ofOther(present, found.goal(), found.best(), found.before());
    return new Summary(words.headline(), words.detail(), SearchNotes.all(search, found));
  }

  /** The strategy that the project follows, after a sentence that says how it stands. */
  public static Summary ofPresent(Following present, Candidate now, String standing) {
    return new Summary(
        ScoreWords.expectation(PlanFigures.of(present.setup(), now.score())),
        "%s They spend %s. %s"
            .formatted(
                standing,
                ScoreWords.money(present.project().units(), now.spend()),
                basis(present, now)),
        List.of());
  }

  /**
   * Another strategy, whose change is from the present one. It leads with what the goal is after.
   */
  public static Summary ofOther(Following present, Goal goal, Candidate other, Candidate now) {
    Units units = present.project().units();
    String expected = ScoreWords.both(PlanFigures.of(present.setup(), other.score()));
    String before =
        "Your present choices give %s, and spend %s. "
            .formatted(
                ScoreWords.both(PlanFigures.of(present.setup(), now.score())),
                ScoreWords.money(units, now.spend()));
    String gain = gain(units, goal, other.change());
    // A target or a budget is about spend, so its headline is too.
    return goal instanceof Goal.LeastCost
        ? new Summary(
            "Expect %s: %s now.".formatted(expected, gain),
            "It spends %s. ".formatted(ScoreWords.money(units, other.spend()))
                + before
                + basis(present, other),
            List.of())
        : new Summary(
            offer(units, other) + ": " + gain + " now.",
            "It costs %s in all. ".formatted(ScoreWords.money(units, other.cost()))
                + before
                + basis(present, other),
            List.of());
  }

  /** The words about a strategy, led by its change from how the user works today. */
  public static Summary sinceToday(Units units, Summary words, Candidate strategy) {
    String saving = gain(units, new Goal.LeastCost(), strategy.change());
    return new Summary(
        words.headline(),
        "Its cost is " + saving + " how you work today. " + words.detail(),
        words.notes());
  }

  /** The best strategy so far, from the few runs that a search judges by on its way. */
  public static Summary whileSearching(Units units, Candidate best, Candidate now) {
    double saving = now.cost() - best.cost();
    return new Summary(
        "So far, about %s availability and a cost of %s%s."
            .formatted(
                Figures.percent(best.availability(), 1),
                units.money(Figures.rounded(best.cost(), ROUGH_DIGITS)),
                saving > 0
                    ? ": " + units.money(Figures.rounded(saving, ROUGH_DIGITS)) + " less than now"
                    : ""),
        "These figures are rough. When the search ends, or you stop it, the best strategy is"
            + " checked in runs that the search has not seen.",
        List.of());
  }

  /** Cheapest first. */
  public static Table<Candidate> frontier(OperationSetup setup, Finding found) {
    Units units = setup.project().units();
    List<Column<Candidate>> columns = new ArrayList<>(figures(units, (Candidate each) -> each));
    columns.add(
        Column.words(
            "Which",
            each ->
                each.strategy().equals(found.best().strategy())
                    ? BEST
                    : each.strategy().equals(found.before().strategy()) ? PRESENT : ""));
    return new Table<>(
        "The frontier: the most availability found for each spend", columns, found.frontier());
  }

  /** The spend, availability and cost of each row's strategy. */
  static <R> List<Column<R>> figures(Units units, Function<R, Candidate> candidate) {
    return List.of(
        Column.number(
            Column.titled("Spend", units.currency()),
            row -> candidate.apply(row).spend(),
            ScoreWords::amount),
        Column.number(
            "Availability", row -> candidate.apply(row).availability(), ScoreWords::availability),
        Column.number(
            Column.titled("Cost", units.currency()),
            row -> candidate.apply(row).cost(),
            ScoreWords::amount));
  }

  private static String offer(Units units, Candidate strategy) {
    return "Spend %s for %s availability"
        .formatted(
            ScoreWords.money(units, strategy.spend()),
            ScoreWords.availability(strategy.availability()));
  }

  private static String gain(Units units, Goal goal, Score change) {
    if (goal instanceof Goal.Budget) {
      Estimate points = ScoreWords.inPoints(change.availability());
      return points.isClear()
          ? Figures.number(Figures.rounded(Math.abs(points.mean()), 2))
              + " points "
              + direction(points)
              + " than"
          : "about as available as";
    }
    boolean inAll = goal instanceof Goal.LeastCost;
    Estimate money = inAll ? change.cost() : change.spend();
    if (!money.isClear()) {
      return inAll ? "about the same as" : "about the same spend as";
    }
    return ScoreWords.gap(units, money) + " " + direction(money) + " than";
  }

  private static String direction(Estimate change) {
    return change.mean() > 0 ? "more" : "less";
  }

  private static String basis(Following present, Candidate shown) {
    return ScoreWords.basis(present.setup(), shown.score(), present.usualTrial().runs());
  }
}
