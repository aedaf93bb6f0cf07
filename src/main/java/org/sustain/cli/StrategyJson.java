package org.sustain.cli;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sustain.operations.Score;
import org.sustain.planning.StrategySearch;
import org.sustain.reliability.Estimate;
import org.sustain.reports.search.SearchNotes;
import org.sustain.strategy.Candidate;
import org.sustain.strategy.Finding;

/**
 * What {@code optimize --json} prints. Scripts rely on these names: add to them, but change none.
 *
 * @param change the strategy's figures less those of {@code before}, run for run
 * @param met whether the target or the budget is met, to within the margin
 */
record StrategyJson(
    Map<String, Json.Line> strategy,
    Estimate cost,
    Estimate spend,
    Estimate availability,
    Score before,
    Score change,
    boolean met,
    List<Point> frontier,
    List<String> notes) {
  record Point(double spend, double availability, Map<String, Json.Line> strategy) {}

  static StrategyJson of(StrategySearch search, Finding found) {
    Function<Candidate, Map<String, Json.Line>> lines =
        each -> Json.lines(search.setup().written(each.strategy()));
    Score score = found.best().score();
    return new StrategyJson(
        lines.apply(found.best()),
        score.cost(),
        score.spend(),
        score.availability(),
        found.before().score(),
        found.best().change(),
        found.meetsGoal(),
        found.frontier().stream()
            .map(each -> new Point(each.spend(), each.availability(), lines.apply(each)))
            .toList(),
        SearchNotes.all(search, found));
  }
}
