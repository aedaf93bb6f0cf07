package org.sustain.ui.strategy;

import java.util.List;
import java.util.Optional;
import org.sustain.charts.search.StrategyChart;
import org.sustain.operations.Strategy;
import org.sustain.planning.Following;
import org.sustain.project.Project;
import org.sustain.reports.Summary;
import org.sustain.reports.search.Named;
import org.sustain.reports.search.SearchReport;
import org.sustain.strategy.Candidate;
import org.sustain.strategy.Finding;
import org.sustain.strategy.Goal;

/**
 * What the page shows for one project.
 *
 * @param now the figures of the present strategy
 * @param viewed the strategy in view, with its change from the present one unless it is rough
 * @param sinceToday its change from how the user works today, once another strategy is adopted
 * @param rough whether that is the best so far of a search that is still going
 */
record Shown(
    Project project,
    Following present,
    Candidate now,
    List<Named> kept,
    Optional<Searching.Found> found,
    Candidate viewed,
    Optional<Candidate> sinceToday,
    boolean rough) {
  /** The project as it would be with the strategy in view adopted. */
  Following inView() {
    return present.with(viewed.strategy());
  }

  boolean isPresent() {
    return viewed.strategy().equals(present.strategy());
  }

  boolean isBest() {
    return best().equals(Optional.of(viewed.strategy()));
  }

  Optional<Finding> finding() {
    return found.map(Searching.Found::finding);
  }

  /** The best found so far, with any cell that has been locked since. */
  Optional<Strategy> best() {
    return finding().map(finding -> present.holdingLocks(finding.best().strategy()));
  }

  /** The best of a search that has ended, unless it is the present strategy. */
  Optional<Strategy> better() {
    return best()
        .filter(best -> finding().orElseThrow().confirmed() && !best.equals(present.strategy()));
  }

  /** Equal for as long as the figures of any strategy, and what a search may change, are. */
  Object basis() {
    return basisOf(project);
  }

  static Object basisOf(Project project) {
    return List.of(Searching.modelOf(project), project.decisions().strategy());
  }

  Summary summary(boolean searching) {
    Summary words = againstPresent(searching);
    return sinceToday
        .filter(any -> !rough)
        .map(change -> SearchReport.sinceToday(project.units(), words, change))
        .orElse(words);
  }

  private Summary againstPresent(boolean searching) {
    if (rough) {
      return SearchReport.whileSearching(
          project.units(),
          viewed,
          finding()
              .map(Finding::before)
              .filter(before -> before.strategy().equals(now.strategy()))
              .orElse(now));
    }
    if (!isPresent()) {
      return SearchReport.ofOther(
          present, finding().map(Finding::goal).orElse(new Goal.LeastCost()), viewed, now);
    }
    return SearchReport.ofPresent(
        present,
        now,
        searching
            ? "These are your present choices, while the search looks for better."
            : isBest()
                ? "These are your present choices, and the search has found nothing better."
                : "These are your present choices.");
  }

  StrategyChart chart() {
    return new StrategyChart(project.units(), finding(), now, kept, viewed);
  }
}
