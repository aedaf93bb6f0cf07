package org.sustain.planning;

import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sustain.operations.Item;
import org.sustain.operations.Line;
import org.sustain.operations.Model;
import org.sustain.operations.Operation;
import org.sustain.operations.Runaway;
import org.sustain.operations.Strategy;
import org.sustain.operations.Workload;
import org.sustain.project.Component;
import org.sustain.project.Limits;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.text.Figures;

/** Refuses, before it starts, a simulation that would loop or take too long. */
final class RunLimits {
  /** For all the runs of all the strategies that are compared. */
  private static final double MOST_EVENTS = 1e10;

  /**
   * An interval must be at least this many times the simulator's smallest step of time, so that its
   * clock moves on.
   */
  private static final int LEAST_INSTANTS = 100;

  private RunLimits() {}

  static void check(OperationSetup setup, Strategy strategy) {
    Operation operation = setup.operation();
    double least = LEAST_INSTANTS * Model.instant(operation);
    for (int item = 0; item < operation.items().size(); item++) {
      Line line = strategy.lines().get(item);
      if (Workload.shortestInterval(operation.items().get(item), line) < least) {
        throw looping(setup, item, line, least);
      }
    }
    double events = Workload.events(operation, strategy, setup.period());
    if (events > Workload.MOST_EVENTS_PER_RUN) {
      boolean own = setup.project().operations().orElseThrow().period().isPresent();
      throw new Refusal(
          own ? Place.PROJECT.in("operations").in("period") : Place.PROJECT.in("horizon"),
          "A run of %s would hold about %s events, and Sustain simulates at most %s. Shorten the %s, or check the life and intervals of %s, which has the most."
              .formatted(
                  setup.project().units().time(setup.period()),
                  roughly(events),
                  Figures.number(Workload.MOST_EVENTS_PER_RUN),
                  own ? "costing period" : "horizon",
                  busiest(setup, strategy)));
    }
  }

  /** For the dated plan, which keeps every job. */
  static void checkHorizon(Following following) {
    OperationSetup setup = following.setup();
    Project project = setup.project();
    double jobs =
        Workload.events(setup.operation(), following.strategy(), project.horizon())
            / Workload.EVENTS_PER_JOB;
    if (jobs > Limits.JOBS) {
      throw new Refusal(
          Place.PROJECT.in("horizon"),
          "A horizon of %s holds about %s jobs, and Sustain plans at most %s. Shorten the horizon, or check the life and intervals of %s, which has the most."
              .formatted(
                  project.units().time(project.horizon()),
                  roughly(jobs),
                  Figures.number(Limits.JOBS),
                  busiest(setup, following.strategy())));
    }
  }

  static void checkRuns(double eventsPerRun, int runs) {
    if (eventsPerRun * runs > MOST_EVENTS) {
      throw new Refusal(
          "%s would hold about %s events, and Sustain simulates at most %s. Make at most %s, or shorten the costing period."
              .formatted(
                  Figures.count(runs, "run"),
                  roughly(eventsPerRun * runs),
                  Figures.number(MOST_EVENTS),
                  Figures.count((long) (MOST_EVENTS / eventsPerRun), "run")));
    }
  }

  /** Does the work, and turns a run that will not end into a refusal that names the component. */
  static <T> T guarded(OperationSetup setup, Supplier<T> work) {
    try {
      return work.get();
    } catch (Runaway runaway) {
      throw new Refusal(
          setup.place(runaway.item()),
          "Its parts fail or fall due again as soon as they are fitted. Check its life, its"
              + " conditions and its wear spread.");
    }
  }

  private static Refusal looping(OperationSetup setup, int index, Line line, double least) {
    Item item = setup.operation().items().get(index);
    Component component = setup.components().get(index);
    double limit = item.work().lifeLimit();
    double age = Math.min(line.maintainEvery(), line.replaceAt());
    Place place = setup.place(index).in("maintenance");
    String what = "Its life limit is " + setup.project().units().time(limit);
    if (limit >= least) {
      boolean maintained = line.maintainEvery() < line.replaceAt();
      what =
          (maintained ? "It is maintained every " : "It is replaced at ")
              + setup.project().units().time(age);
      if (setup.project().decisions().strategy().containsKey(component.id())) {
        place =
            Place.PROJECT
                .in("decisions")
                .in("strategy")
                .in(component.id())
                .in(maintained ? "maintainEvery" : "replaceAt")
                .about("Strategy for " + component.label());
      }
    } else {
      place = place.in("lifeLimit");
    }
    return new Refusal(
        place,
        "%s, so the job would be repeated with no time passing. Make that at least %s."
            .formatted(what, Figures.number(Figures.roundStep(least / (1 - line.window())))));
  }

  private static String busiest(OperationSetup setup, Strategy strategy) {
    double[] events = Workload.eventsByItem(setup.operation(), strategy, setup.period());
    int item =
        IntStream.range(0, events.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> events[i]))
            .orElseThrow();
    return setup.components().get(item).label();
  }

  private static String roughly(double count) {
    return Figures.number(Figures.rounded(Math.min(count, Double.MAX_VALUE / 2), 2));
  }
}
