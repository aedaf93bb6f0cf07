package org.sustain.reports;

import java.util.List;
import java.util.stream.IntStream;
import org.sustain.planning.Timetable;
import org.sustain.project.Units;
import org.sustain.scheduling.Walkthrough;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** GHLSA's steps towards one shutdown, in words. */
public final class WalkthroughReport {
  private WalkthroughReport() {}

  public static Summary summary(Timetable timetable, Walkthrough walkthrough, int index) {
    Units units = timetable.project().units();
    Walkthrough.Step step = walkthrough.steps().get(index);
    String detail;
    if (step instanceof Walkthrough.Construct group) {
      detail =
          "The reach δ = %s spans %s to %s, and takes in every job due then. Held at once, that shutdown costs %s."
              .formatted(
                  Figures.number(timetable.delta().orElseThrow()),
                  Figures.number(group.from()),
                  units.time(group.to()),
                  units.money(group.cost()));
    } else if (step instanceof Walkthrough.Split split) {
      detail =
          "Two shutdowns would cost %s + %s = %s, against the bar of %s. %s"
              .formatted(
                  Figures.number(split.keptCost()),
                  Figures.number(split.discardCost()),
                  units.money(cost(step)),
                  Figures.number(split.bar()),
                  split.accepted()
                      ? "That is less, so the split stands, and the bar drops to the first one's"
                          + " cost."
                      : "That is no less, so the split is dropped.");
    } else {
      detail =
          "Earliness and tardiness bring the shutdown to %s. %s"
              .formatted(
                  units.money(cost(step)),
                  ((Walkthrough.Try) step).chosen()
                      ? "This is the time chosen."
                      : "Another time does better.");
    }
    return new Summary(phase(step) + ": " + action(step, units) + ".", detail, List.of());
  }

  /** Each row is a step's index. */
  public static Table<Integer> table(Walkthrough walkthrough, Units units) {
    List<Walkthrough.Step> steps = walkthrough.steps();
    return new Table<>(
        "Steps",
        List.of(
            Column.number("Step", index -> index + 1),
            Column.words("Phase", index -> phase(steps.get(index))),
            Column.words("Tries to", index -> action(steps.get(index), units)),
            Column.number(
                Column.titled("Penalty", units.currency()), index -> cost(steps.get(index))),
            Column.number(
                "To beat",
                index ->
                    steps.get(index) instanceof Walkthrough.Split split ? split.bar() : Double.NaN,
                TriggerReport::orDash),
            Column.words("Outcome", index -> outcome(steps.get(index)))),
        IntStream.range(0, steps.size()).boxed().toList());
  }

  private static String phase(Walkthrough.Step step) {
    return step instanceof Walkthrough.Construct
        ? "Construct"
        : step instanceof Walkthrough.Split ? "Improve" : "Search";
  }

  private static String action(Walkthrough.Step step, Units units) {
    if (step instanceof Walkthrough.Split split) {
      return "split off the latest "
          + (split.size() - split.kept())
          + " of "
          + Figures.count(split.size(), "job");
    }
    return step instanceof Walkthrough.Try attempt
        ? "hold it at " + units.time(attempt.time())
        : "group " + Figures.count(((Walkthrough.Construct) step).size(), "job");
  }

  private static double cost(Walkthrough.Step step) {
    if (step instanceof Walkthrough.Split split) {
      return split.keptCost() + split.discardCost();
    }
    return step instanceof Walkthrough.Try attempt
        ? attempt.cost()
        : ((Walkthrough.Construct) step).cost();
  }

  private static String outcome(Walkthrough.Step step) {
    if (step instanceof Walkthrough.Split split) {
      return split.accepted() ? "Split" : "Kept together";
    }
    return step instanceof Walkthrough.Try attempt && attempt.chosen() ? "Chosen" : "";
  }
}
