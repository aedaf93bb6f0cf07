package org.sustain.reports.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.operations.Cause;
import org.sustain.operations.Tally;
import org.sustain.planning.StrategySearch;
import org.sustain.project.Units;
import org.sustain.reports.forecast.ForecastReport;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.strategy.Candidate;
import org.sustain.strategy.Finding;
import org.sustain.strategy.Goal;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** What a planner must know before trusting a search's answer. Each is empty if all is well. */
public record SearchNotes(StrategySearch search, Finding found) {
  /** A cause or a component with less than this share of the whole is not what is in the way. */
  private static final double NOTABLE = 0.1;

  private static final int MOST_NAMED = 3;

  /** Every caution, and then what the search lacked. */
  public static List<String> all(StrategySearch search, Finding found) {
    SearchNotes notes = new SearchNotes(search, found);
    return Stream.concat(
            Stream.of(notes.cheapDowntime(), notes.outOfReach(), notes.putOff())
                .flatMap(Optional::stream),
            search.notes().stream())
        .toList();
  }

  /**
   * A caution that downtime is priced so low that the cheapest strategy would be to leave the units
   * stopped.
   */
  public Optional<String> cheapDowntime() {
    if (!(search.problem().goal() instanceof Goal.LeastCost
        && found.goal() instanceof Goal.Target held)) {
      return Optional.empty();
    }
    return Optional.of(
        ("Downtime is priced at %s, and running costs about %s for the same time, so the least cost"
             + " would be to stay stopped. The search has kept today's availability of %s instead."
             + " Set a target availability, or raise the downtime penalty.")
            .formatted(
                units().money(search.setup().operation().downtimePenalty()),
                units().money(Figures.rounded(found.running(), 2)),
                Figures.percent(held.availability(), 1)));
  }

  /** A caution that the best strategy gains by leaving replacements until after the period. */
  public Optional<String> putOff() {
    if (found.putOff().isEmpty()) {
      return Optional.empty();
    }
    List<String> late =
        found.putOff().stream()
            .map(
                each ->
                    "%s (%s, best replaced at about %s)"
                        .formatted(
                            name(each.item()),
                            Figures.count(each.parts(), "part"),
                            units().time(each.longRunAge())))
            .toList();
    return Optional.of(
        "Nothing after the costing period counts, so this strategy puts off replacing %s. A period of %s would count that work."
            .formatted(
                Words.all(late, MOST_NAMED),
                units().time(search.longerPeriod(found).orElseThrow())));
  }

  /**
   * How near the best strategy gets to a target or a budget that it misses, and what is in the way.
   */
  public Optional<String> outOfReach() {
    if (found.meetsGoal()) {
      return Optional.empty();
    }
    return Optional.of(
        found.goal() instanceof Goal.Budget budget
            ? missed(budget)
            : missed((Goal.Target) found.goal()));
  }

  private String missed(Goal.Target target) {
    Tally average = found.best().average();
    double all = average.downtime();
    List<String> causes =
        largest(Arrays.stream(Cause.values()), average::downtime, all)
            .map(
                cause ->
                    ForecastReport.name(cause).toLowerCase(Locale.ROOT)
                        + " ("
                        + share(average.downtime(cause) / all)
                        + ")")
            .toList();
    List<String> parts =
        largest(items(), item -> average.of(item).downtime(), all).map(this::name).toList();
    String text =
        "The target of %s is out of reach: the nearest found is %s. The downtime that is left is mostly for %s."
            .formatted(
                Figures.percent(target.availability(), 1),
                ScoreWords.availability(found.best().availability()),
                Words.all(causes, MOST_NAMED));
    if (!parts.isEmpty()) {
      text +=
          " "
              + Words.all(parts, MOST_NAMED)
              + (parts.size() == 1 ? " stops" : " stop")
              + " the units most.";
    }
    double outages = average.unavailability() * average.downtime(Cause.OUTAGE) / all;
    if (1 - outages < target.availability()) {
      return text
          + " The outages alone allow no more than "
          + ScoreWords.availability(1 - outages)
          + ".";
    }
    return text
        + (average.downtime(Cause.WAITING_FOR_CREW) >= NOTABLE * all
            ? " Another crew would help."
            : "");
  }

  private String missed(Goal.Budget budget) {
    Candidate best = found.best();
    List<Goal.Allowance> allowances = budget.allowances();
    int worst =
        Collections.max(
            IntStream.range(0, allowances.size()).boxed().toList(),
            Comparator.comparingDouble(
                span -> best.spends().get(span).mean() - allowances.get(span).amount()));
    List<String> parts =
        largest(items(), item -> best.average().of(item).spend(), 0)
            .map(
                item ->
                    name(item)
                        + " ("
                        + ScoreWords.money(units(), best.average().of(item).spend())
                        + ")")
            .toList();
    return "The budget of %s%s is out of reach: the nearest found spends %s. Over the period, the most goes on %s."
        .formatted(
            units().money(allowances.get(worst).amount()),
            allowances.size() > 1 ? " for year " + (worst + 1) : "",
            ScoreWords.money(units(), best.spends().get(worst).mean()),
            Words.all(parts, MOST_NAMED));
  }

  private static <T> Stream<T> largest(Stream<T> things, ToDoubleFunction<T> size, double whole) {
    return things
        .filter(thing -> size.applyAsDouble(thing) >= NOTABLE * whole)
        .sorted(Comparator.comparingDouble(size).reversed())
        .limit(MOST_NAMED);
  }

  private static String share(double share) {
    return Figures.fixed(100 * share, 0) + "%";
  }

  private Stream<Integer> items() {
    return IntStream.range(0, search.setup().components().size()).boxed();
  }

  private String name(int item) {
    return search.setup().components().get(item).label();
  }

  private Units units() {
    return search.setup().project().units();
  }
}
