package org.sustain.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.operations.Item;
import org.sustain.operations.Line;
import org.sustain.operations.Score;
import org.sustain.operations.Strategy;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.StrategyLine;
import org.sustain.strategy.Candidate;
import org.sustain.strategy.Judge;
import org.sustain.strategy.Neighbours;
import org.sustain.strategy.Robustness;
import org.sustain.strategy.Rounding;
import org.sustain.strategy.Unknown;
import org.sustain.text.Internal;

/** Why a strategy is as it is, and how sure its gain is. Every change is paired, run for run. */
@Internal
public final class Reasons {
  /** How much shorter or longer an age is tried. */
  private static final double STEP = 1.25;

  /** Each change of a saving that is listed takes a simulation of its own. */
  private static final int MOST_CHANGES = 8;

  /** A way in which one line might have been otherwise. */
  public enum Nudge {
    NEXT_SUPPLIER,
    ONE_MORE_SPARE,
    ONE_SPARE_FEWER,
    MAINTAIN_SOONER,
    MAINTAIN_LATER,
    REPLACE_SOONER,
    REPLACE_LATER,
    RUN_TO_FAILURE
  }

  /** What that line would change. */
  public record Alternative(Nudge nudge, StrategyLine line, Score change) {}

  /**
   * One step from the present strategy toward a better one.
   *
   * @param items the components whose lines it changes: one, or all the rest
   * @param reached the strategy with this step and those before it, and its change from the present
   */
  public record Saving(List<Integer> items, Candidate reached) {}

  private Reasons() {}

  /** What the nearest other lines for one component would do to the whole. */
  public static List<Alternative> alternatives(Following following, int item, Progress progress) {
    OperationSetup setup = following.setup();
    Strategy own = following.strategy();
    List<Map.Entry<Nudge, Line>> lines = nudged(following, item);
    List<Candidate> judged =
        judged(
            following,
            Stream.concat(
                    Stream.of(own), lines.stream().map(line -> own.with(item, line.getValue())))
                .toList(),
            progress);
    List<Alternative> all =
        IntStream.range(0, lines.size())
            .mapToObj(
                i ->
                    new Alternative(
                        lines.get(i).getKey(),
                        setup.written(item, lines.get(i).getValue()),
                        judged.get(i + 1).change()))
            .toList();
    Optional<Alternative> supplier =
        all.stream()
            .filter(each -> each.nudge() == Nudge.NEXT_SUPPLIER)
            .min(Comparator.comparingDouble(each -> each.change().cost().mean()));
    return Stream.concat(
            supplier.stream(), all.stream().filter(each -> each.nudge() != Nudge.NEXT_SUPPLIER))
        .toList();
  }

  /**
   * The changes that bring a better strategy's saving, the largest first. Each is the best one to
   * make on its own, among those that the components' own accounts single out.
   */
  public static List<Saving> savings(Following present, Strategy better, Progress progress) {
    Strategy own = present.strategy();
    double price = present.setup().operation().downtimePenalty();
    List<Candidate> ends = judged(present, List.of(own, better), progress.step(0, 3));
    ToDoubleFunction<Integer> blamed =
        item ->
            ends.get(1).average().of(item).cost(price, 0)
                - ends.get(0).average().of(item).cost(price, 0);
    List<Integer> changed =
        IntStream.range(0, own.lines().size())
            .filter(item -> !own.lines().get(item).equals(better.lines().get(item)))
            .boxed()
            .sorted(Comparator.comparingDouble(blamed))
            .toList();
    List<Integer> likely = changed.stream().limit(MOST_CHANGES).toList();
    List<Candidate> alone =
        judged(
            present,
            likely.stream().map(item -> own.with(item, better.lines().get(item))).toList(),
            progress.step(1, 3));
    List<List<Integer>> steps = new ArrayList<>();
    likely.stream()
        .sorted(Comparator.comparingDouble(item -> alone.get(likely.indexOf(item)).cost()))
        .forEach(item -> steps.add(List.of(item)));
    if (changed.size() > likely.size()) {
      steps.add(changed.subList(likely.size(), changed.size()));
    }
    List<Strategy> path = new ArrayList<>(List.of(own));
    for (List<Integer> step : steps) {
      Strategy next = path.get(path.size() - 1);
      for (int item : step) {
        next = next.with(item, better.lines().get(item));
      }
      path.add(next);
    }
    List<Candidate> reached = judged(present, path, progress.step(2, 3));
    return IntStream.range(0, steps.size())
        .mapToObj(i -> new Saving(steps.get(i), reached.get(i + 1)))
        .toList();
  }

  /**
   * How a strategy fares against the present one if the lives are not quite as entered. Empty if
   * the project has no standard errors.
   */
  public static Optional<Robustness> robustness(
      Following present, Strategy better, Progress progress) {
    List<Unknown> unknowns = new ArrayList<>();
    List<Component> components = present.setup().components();
    for (int item = 0; item < components.size(); item++) {
      Component component = components.get(item);
      unknowns.add(new Unknown(item, Unknown.Kind.SHAPE, 0, component.life().shapeError()));
      unknowns.add(new Unknown(item, Unknown.Kind.SCALE, 0, component.life().scaleError()));
      for (int i = 0; i < component.conditions().size(); i++) {
        unknowns.add(
            new Unknown(
                item, Unknown.Kind.CONDITION, i, component.conditions().get(i).standardError()));
      }
      for (int i = 0; i < component.offers().size(); i++) {
        unknowns.add(
            new Unknown(item, Unknown.Kind.SUPPLIER, i, component.offers().get(i).standardError()));
      }
    }
    unknowns.removeIf(unknown -> unknown.error() == 0);
    return unknowns.isEmpty()
        ? Optional.empty()
        : Optional.of(
            RunLimits.guarded(
                present.setup(),
                () ->
                    Robustness.of(
                        present.setup().operation(),
                        unknowns,
                        better,
                        present.strategy(),
                        present.usualTrial().runs(),
                        progress)));
  }

  private static List<Map.Entry<Nudge, Line>> nudged(Following following, int index) {
    Item item = following.setup().operation().items().get(index);
    Line line = following.strategy().lines().get(index);
    List<Map.Entry<Nudge, Line>> lines = new ArrayList<>();
    Neighbours.otherSuppliers(StrategySearch.of(following).problem(), index)
        .forEach(other -> lines.add(Map.entry(Nudge.NEXT_SUPPLIER, other)));
    lines.add(Map.entry(Nudge.ONE_MORE_SPARE, line.withStock(line.stock() + 1)));
    lines.add(Map.entry(Nudge.ONE_SPARE_FEWER, line.withStock(Math.max(0, line.stock() - 1))));
    lines.add(
        Map.entry(
            Nudge.MAINTAIN_SOONER,
            line.withMaintainEvery(Rounding.age(line.maintainEvery() / STEP))));
    lines.add(
        Map.entry(
            Nudge.MAINTAIN_LATER,
            line.withMaintainEvery(Rounding.age(line.maintainEvery() * STEP))));
    double age = Math.min(line.replaceAt(), item.work().lifeLimit());
    lines.add(
        Map.entry(
            Nudge.REPLACE_SOONER,
            replacedAt(
                line,
                Rounding.age(age == Line.NEVER ? item.life().baseline().mean() : age / STEP))));
    if (age < item.work().lifeLimit()) {
      lines.add(
          Map.entry(
              Nudge.REPLACE_LATER,
              replacedAt(line, Math.min(item.work().lifeLimit(), Rounding.age(age * STEP)))));
    }
    if (item.work().lifeLimit() == Line.NEVER) {
      lines.add(
          Map.entry(
              Nudge.RUN_TO_FAILURE, line.withMaintainEvery(Line.NEVER).withReplaceAt(Line.NEVER)));
    }
    lines.removeIf(other -> other.getValue().equals(line));
    return lines;
  }

  /** The order keeps its notice. */
  private static Line replacedAt(Line line, double age) {
    boolean early = line.orderAge() < line.replaceAt() && line.replaceAt() < Line.NEVER;
    double moved = (age - line.replaceAt()) * (1 - line.window() / 2);
    return line.withReplaceAt(age)
        .withOrderAge(early ? Rounding.age(Math.max(0, line.orderAge() + moved)) : line.orderAge());
  }

  /** In the runs that the plan's own figures come from, each paired with the first. */
  static List<Candidate> judged(Following following, List<Strategy> strategies, Progress progress) {
    StressTest.Trial trial = following.usualTrial();
    try (Judge judge = Judge.of(following.setup().model())) {
      return RunLimits.guarded(
          following.setup(), () -> judge.compare(strategies, trial.runs(), trial.seed(), progress));
    }
  }
}
