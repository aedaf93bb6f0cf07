package org.sustain.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.operations.Operation;
import org.sustain.operations.Score;
import org.sustain.operations.Strategy;
import org.sustain.progress.Progress;
import org.sustain.reliability.Estimate;
import org.sustain.strategy.Candidate;
import org.sustain.strategy.Finding;
import org.sustain.text.Internal;

/**
 * The figures that strategies would have as the plan. They are remembered until the model changes,
 * so that going back to a strategy takes no simulation. Use it from one thread at a time.
 */
@Internal
public final class Appraisals {
  private static final int MOST_REMEMBERED = 200;

  private record Pair(Strategy base, Strategy other) {}

  private final Memo<Operation, Map<Pair, Candidate>> known = new Memo<>();

  /** Takes over the figures of a search, if they are confirmed. */
  public void remember(OperationSetup setup, Finding found) {
    if (found.confirmed()) {
      Stream.concat(
              Stream.of(found.best(), found.before(), found.runToFailure()),
              found.frontier().stream())
          .forEach(each -> remember(known(setup), found.before().strategy(), each));
    }
  }

  /** A strategy's own figures, with no change. */
  public Candidate alone(Following following, Progress progress) {
    return against(following, List.of(following.strategy()), progress).get(0);
  }

  /** Each strategy's figures, and its change from the one that is followed, run for run. */
  public List<Candidate> against(Following following, List<Strategy> others, Progress progress) {
    Strategy base = following.strategy();
    Map<Pair, Candidate> figures = known(following.setup());
    if (figures.size() > MOST_REMEMBERED) {
      figures.clear();
    }
    List<Strategy> missing =
        others.stream().filter(other -> !figures.containsKey(new Pair(base, other))).toList();
    if (!missing.isEmpty()) {
      Reasons.judged(
              following,
              Stream.concat(Stream.of(base), missing.stream()).distinct().toList(),
              progress)
          .forEach(each -> remember(figures, base, each));
    }
    return others.stream()
        .map(other -> Objects.requireNonNull(figures.get(new Pair(base, other))))
        .toList();
  }

  /** A strategy's change from how the user works today; empty while they still follow that. */
  public Optional<Candidate> sinceToday(Following present, Strategy other, Progress progress) {
    return present
        .project()
        .decisions()
        .howYouWorkToday()
        .map(present::restored)
        .filter(today -> !today.equals(present.strategy()))
        .map(today -> against(present.with(today), List.of(other), progress).get(0));
  }

  private Map<Pair, Candidate> known(OperationSetup setup) {
    return known.solve(setup.operation(), changed -> new HashMap<>());
  }

  private static void remember(Map<Pair, Candidate> figures, Strategy base, Candidate judged) {
    Strategy own = judged.strategy();
    Estimate none = new Estimate(0, 0);
    figures.put(new Pair(base, own), judged);
    figures.put(
        new Pair(own, own),
        new Candidate(
            own, judged.score(), new Score(none, none, none), judged.spends(), judged.average()));
  }
}
