package org.sustain.strategy;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.sustain.operations.Engine;
import org.sustain.operations.Journal;
import org.sustain.operations.Model;
import org.sustain.operations.Operation;
import org.sustain.operations.Runs;
import org.sustain.operations.Score;
import org.sustain.operations.Strategy;
import org.sustain.operations.Tally;
import org.sustain.operations.Workload;
import org.sustain.progress.Progress;
import org.sustain.reliability.Estimate;

/** Plays strategies side by side with the same luck. They may be of different fleets. */
public final class Judge implements AutoCloseable {
  private static final int COST = 0;
  private static final int SPEND = 1;
  private static final int AVAILABILITY = 2;
  private static final int FIRST_SPAN = 3;

  private final Runs runs;
  private final double[] ends;

  /** One row of figures for each run, and the runs' share of the average. */
  private record Batch(List<double[]> rows, Tally share) {}

  /** Counts the spend up to each of these times, the last of which is the period. */
  Judge(Runs runs, double[] ends) {
    this.runs = runs;
    this.ends = ends;
  }

  /** On every core, until it is closed. */
  public static Judge of(Model model) {
    return new Judge(
        new Runs(model, Runtime.getRuntime().availableProcessors()),
        new double[] {model.operation().period()});
  }

  /** Each strategy's figures from two runs or more, and its change from the first strategy's. */
  public List<Candidate> compare(
      List<Strategy> strategies, int count, long seed, Progress progress) {
    List<Candidate> found = new ArrayList<>();
    List<double[]> first = List.of();
    for (Strategy strategy : strategies) {
      Batch all = play(strategy, count, seed, progress.step(found.size(), strategies.size()));
      first = found.isEmpty() ? all.rows() : first;
      found.add(candidate(strategy, all, first));
    }
    return found;
  }

  /** A strategy's figures here, and their change from those of another in another judge's fleet. */
  public Candidate compare(
      Strategy strategy, Judge other, Strategy theirs, int count, long seed, Progress progress) {
    List<double[]> first = other.play(theirs, count, seed, progress.step(0, 2)).rows();
    return candidate(strategy, play(strategy, count, seed, progress.step(1, 2)), first);
  }

  @Override
  public void close() {
    runs.close();
  }

  private Batch play(Strategy strategy, int count, long seed, Progress progress) {
    Operation operation = runs.model().operation();
    Batch all = new Batch(new ArrayList<>(), new Tally(operation));
    runs.play(
        count,
        Workload.typicalEvents(operation),
        (engine, first, end) -> {
          Batch some = new Batch(new ArrayList<>(), new Tally(operation));
          for (int run = first; run < end; run++) {
            engine.start(strategy, Runs.luck(seed, run), Journal.NONE);
            some.rows().add(row(engine, some.share(), 1.0 / count));
          }
          return some;
        },
        some -> {
          all.rows().addAll(some.rows());
          all.share().add(some.share(), 1);
        },
        progress);
    return all;
  }

  private double[] row(Engine engine, Tally sum, double weight) {
    double[] row = new double[FIRST_SPAN + ends.length];
    for (int span = 0; span < ends.length; span++) {
      Tally tally = engine.advanceTo(ends[span]);
      row[FIRST_SPAN + span] = tally.spend() - row[SPEND];
      row[SPEND] = tally.spend();
      if (span == ends.length - 1) {
        row[COST] = tally.cost();
        row[AVAILABILITY] = 1 - tally.unavailability();
        sum.add(tally, weight);
      }
    }
    return row;
  }

  private Candidate candidate(Strategy strategy, Batch all, List<double[]> first) {
    Score.Builder score = new Score.Builder();
    Score.Builder change = new Score.Builder();
    for (int run = 0; run < first.size(); run++) {
      double[] own = all.rows().get(run);
      double[] other = first.get(run);
      score.add(own[COST], own[SPEND], own[AVAILABILITY]);
      change.add(
          own[COST] - other[COST],
          own[SPEND] - other[SPEND],
          own[AVAILABILITY] - other[AVAILABILITY]);
    }
    List<Estimate> spends = new ArrayList<>();
    for (int span = 0; span < ends.length; span++) {
      SummaryStatistics spent = new SummaryStatistics();
      for (double[] row : all.rows()) {
        spent.addValue(row[FIRST_SPAN + span]);
      }
      spends.add(Estimate.of(spent));
    }
    return new Candidate(strategy, score.build(), change.build(), spends, all.share());
  }
}
