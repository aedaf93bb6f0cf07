package org.sustain.planning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sustain.progress.Progress;
import org.sustain.project.Mark;
import org.sustain.project.Marks;
import org.sustain.project.NumberField;
import org.sustain.project.Operations;
import org.sustain.project.Origin;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reliability.Estimate;
import org.sustain.strategy.Judge;
import org.sustain.text.Internal;

/** Ranks a project's assumed values by how far each moves the cost of a strategy. */
@Internal
public final class Assumptions {
  /** Each value in turn is made this many times as large. */
  public static final double FACTOR = 1.5;

  /** For all the comparisons together: a few seconds' work. */
  private static final double EVENTS = 20e6;

  private static final int FEWEST_RUNS = 4;
  private static final int MOST_TRIED_ALONE = 100;

  /**
   * One value or, in a large project, the same value of every component that assumes it.
   *
   * @param change in the cost, run for run; empty for a value that cannot be tried in this way
   */
  public record Effect(List<Marks.Placed> values, Optional<Estimate> change) {
    /** The part of the change that chance cannot account for. */
    double size() {
      return change.map(found -> Math.max(0, Math.abs(found.mean()) - found.margin())).orElse(-1.0);
    }
  }

  private Assumptions() {}

  /** The largest effect first. */
  public static List<Effect> ranked(Project users, Following following, Progress progress) {
    Collection<List<Marks.Placed>> groups = grouped(Marks.of(users).from(Origin.ASSUMED));
    Project project = following.savedIn(users);
    StressTest.Trial trial = following.usualTrial();
    double affordable = EVENTS / (2 * groups.size() * following.eventsPerRun());
    int runs = (int) Math.max(FEWEST_RUNS, Math.min(trial.runs(), affordable));
    Planner planner = new Planner();
    List<Effect> effects = new ArrayList<>();
    try (Judge here = Judge.of(following.setup().model())) {
      for (List<Marks.Placed> values : groups) {
        Progress step = progress.step(effects.size(), groups.size());
        Optional<Estimate> change =
            raised(project, values, planner, step)
                .map(
                    other -> {
                      try (Judge there = Judge.of(other.setup().model())) {
                        return RunLimits.guarded(
                                other.setup(),
                                () ->
                                    there.compare(
                                        following.strategy(),
                                        here,
                                        following.strategy(),
                                        runs,
                                        trial.seed(),
                                        step))
                            .change()
                            .cost();
                      }
                    });
        effects.add(new Effect(values, change));
      }
    }
    effects.sort(Comparator.comparingDouble(Effect::size).reversed());
    return effects;
  }

  private static Collection<List<Marks.Placed>> grouped(List<Marks.Placed> assumed) {
    Map<String, List<Marks.Placed>> groups = new LinkedHashMap<>();
    for (Marks.Placed value : assumed) {
      String key = assumed.size() > MOST_TRIED_ALONE ? value.mark().field() : value.place().path();
      groups.computeIfAbsent(key, same -> new ArrayList<>()).add(value);
    }
    return groups.values();
  }

  /** Nothing for a 0, for a span that costs are added up over, or for a value that is refused. */
  private static Optional<Following> raised(
      Project project, List<Marks.Placed> values, Planner planner, Progress progress) {
    Project changed = project;
    for (Marks.Placed value : values) {
      Mark mark = value.mark();
      NumberField<?> field = mark.descriptor().orElseThrow();
      if (mark.value() != 0 && !isSpan(field)) {
        double larger = FACTOR * mark.value();
        changed = mark.set(changed, field.fault(larger).isEmpty() ? larger : Math.ceil(larger));
      }
    }
    try {
      return changed.equals(project)
          ? Optional.empty()
          : Optional.of(planner.follow(changed, (stage, done) -> progress.report(stage, 0)));
    } catch (Refusal outOfRange) {
      return Optional.empty();
    }
  }

  private static boolean isSpan(NumberField<?> field) {
    return List.of(Project.HORIZON.about(), Operations.PERIOD.about()).contains(field.about());
  }
}
