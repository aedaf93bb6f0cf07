package org.sustain.importing.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.fitting.Fit;
import org.sustain.fitting.Lives;
import org.sustain.fitting.NoEstimate;
import org.sustain.fitting.Records;
import org.sustain.fitting.ShapePrior;
import org.sustain.fitting.Term;
import org.sustain.fitting.Traces;
import org.sustain.planning.FittedWear;
import org.sustain.planning.Study;
import org.sustain.progress.Progress;
import org.sustain.project.Condition;
import org.sustain.project.Life;
import org.sustain.project.Refusal;
import org.sustain.reliability.DegradationPath;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/**
 * What a part's readings say of its life.
 *
 * @param spread the standard deviation of the logarithm of a part's speed of wear
 */
record LearntWear(Life life, List<Condition> conditions, double spread) {
  private static final int FAILURES_PER_READING = 5;
  private static final double LEAST_GAIN = 2;
  private static final int MOST_TRIED = 12;

  /** Speeds of wear are tried from e⁻² to e², in these steps of their logarithm. */
  private static final int STEPS = 40;

  private static final double STEP = 0.05;
  private static final int MOST_LIVES_FOR_SPREAD = 500;

  /** Nothing, unless some reading helps to tell which parts fail. */
  static Optional<LearntWear> of(
      Part part, PartHistory history, ShapePrior prior, ImportContext context, Progress progress) {
    Map<String, Integer> counts = new TreeMap<>();
    Map<String, String> units = new HashMap<>();
    history.spells.forEach(
        spell ->
            spell
                .readings()
                .forEach(
                    reading -> {
                      counts.merge(reading.series().name(), 1, Integer::sum);
                      units.putIfAbsent(reading.series().name(), reading.series().unit());
                    }));
    List<String> tried =
        counts.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MOST_TRIED)
            .map(Map.Entry::getKey)
            .toList();
    List<String> kept =
        screened(tried, names -> gain(history, names, prior, context.converter, progress));
    Optional<LearntWear> wear =
        kept.isEmpty()
            ? Optional.empty()
            : fitted(
                new Study(records(history, kept, context.converter), Optional.of(prior)),
                units,
                progress);
    counts.keySet().stream()
        .filter(name -> wear.isEmpty() || !kept.contains(name))
        .forEach(
            name ->
                context.note(
                    "The records do not show that "
                        + Words.quoted(name)
                        + " foretells failure, so it was not kept",
                    part.id));
    return wear;
  }

  /** Forward selection: the reading that gains most joins those before it, while any gains. */
  private static List<String> screened(List<String> tried, ToDoubleFunction<List<String>> gain) {
    List<String> kept = List.of();
    while (true) {
      List<String> best = kept;
      double most = LEAST_GAIN;
      for (String name : tried) {
        List<String> more = Stream.concat(kept.stream(), Stream.of(name)).toList();
        double gained = kept.contains(name) ? 0 : gain.applyAsDouble(more);
        if (gained > most) {
          most = gained;
          best = more;
        }
      }
      if (best.equals(kept)) {
        return kept;
      }
      kept = best;
    }
  }

  /**
   * How far the last of these readings lowers the Bayesian information criterion. The prior is
   * needed here: a reading that tells nearly all leaves the shape with no estimate of its own.
   */
  private static double gain(
      PartHistory history,
      List<String> names,
      ShapePrior prior,
      UnitConverter converter,
      Progress progress) {
    Lives with = lives(history, names, names.size(), converter);
    if (with.failures() < (long) FAILURES_PER_READING * names.size()) {
      return 0;
    }
    try {
      Fit without = Fit.of(lives(history, names, names.size() - 1, converter), prior, progress);
      return 2 * (Fit.of(with, prior, progress).logLikelihood() - without.logLikelihood())
          - Math.log((double) with.failures());
    } catch (NoEstimate none) {
      return 0;
    }
  }

  private static Optional<LearntWear> fitted(
      Study study, Map<String, String> units, Progress progress) {
    FittedWear wear;
    try {
      wear = FittedWear.of(study, progress);
    } catch (Refusal none) {
      return Optional.empty();
    }
    // Routine maintenance such as greasing is taken to restore nothing, so only a new part resets a
    // reading.
    List<Condition> conditions =
        wear.conditions().stream()
            .map(each -> each.withRestored(false).withUnit(units.getOrDefault(each.id(), "")))
            .toList();
    double spread =
        study.records().traces().stream()
            .filter(traces -> traces.column().equals(conditions.get(0).id()))
            .mapToDouble(traces -> spread(traces, conditions.get(0)))
            .findFirst()
            .orElse(0);
    return wear.misleading()
        ? Optional.empty()
        : Optional.of(new LearntWear(wear.life(), conditions, spread));
  }

  private static Records records(PartHistory history, List<String> names, UnitConverter converter) {
    return new Records(
        lives(history, names, names.size(), converter),
        names.stream()
            .map(name -> traces(history, name, converter))
            .filter(Traces::drifts)
            .toList(),
        List.of());
  }

  /**
   * Each life from the day that all these readings are known, each holding until the next.
   *
   * @param terms how many of them, from the first, the fit is to use
   */
  private static Lives lives(
      PartHistory history, List<String> names, int terms, UnitConverter converter) {
    Lives.Builder lives =
        new Lives.Builder(
            names.stream().limit(terms).map(Term::numeric).toList(),
            history.spells.stream().mapToInt(spell -> spell.readings().size()).sum());
    for (PartHistory.Spell spell : history.spells) {
      List<Tag.Reading> readings =
          spell.readings().stream()
              .filter(
                  reading -> names.contains(reading.series().name()) && reading.day() < spell.to())
              .toList();
      double[] values = new double[names.size()];
      Arrays.fill(values, Double.NaN);
      boolean begun = false;
      for (int i = 0; i < readings.size(); i++) {
        Tag.Reading reading = readings.get(i);
        values[names.indexOf(reading.series().name())] = reading.value();
        int next = i + 1 < readings.size() ? readings.get(i + 1).day() : spell.to();
        if (next > reading.day() && Arrays.stream(values).noneMatch(Double::isNaN)) {
          double age = converter.days(next - spell.from());
          (begun ? lives : lives.unit())
              .span(
                  converter.days(reading.day() - spell.from()),
                  age,
                  next == spell.to() && spell.end() == Work.FAILURE ? age : Lives.NEVER,
                  1,
                  values);
          begun = true;
        }
      }
    }
    return lives.build();
  }

  private static Traces traces(PartHistory history, String name, UnitConverter converter) {
    IntStream.Builder lives = IntStream.builder();
    DoubleStream.Builder ages = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    DoubleStream.Builder failedAt = DoubleStream.builder();
    for (int life = 0; life < history.spells.size(); life++) {
      PartHistory.Spell spell = history.spells.get(life);
      for (Tag.Reading reading : spell.readings()) {
        if (reading.series().name().equals(name)) {
          lives.add(life);
          ages.add(converter.days(reading.day() - spell.from()));
          values.add(reading.value());
          failedAt.add(spell.end() == Work.FAILURE ? converter.days(spell.days()) : Lives.NEVER);
        }
      }
    }
    return new Traces(
        name,
        lives.build().toArray(),
        ages.build().toArray(),
        values.build().toArray(),
        failedAt.build().toArray());
  }

  /**
   * The maximum-likelihood spread of wear speeds, in a model where each part follows the path at a
   * speed of its own. The noise is estimated from the residuals about each part's best speed.
   */
  static double spread(Traces traces, Condition condition) {
    DegradationPath path = condition.path().curve();
    List<double[]> misfits = new ArrayList<>();
    int points = 0;
    for (;
        points < traces.size()
            && (misfits.size() < MOST_LIVES_FOR_SPREAD || !traces.startsUnit(points));
        points++) {
      if (traces.startsUnit(points)) {
        misfits.add(new double[2 * STEPS + 1]);
      }
      for (int i = -STEPS; i <= STEPS; i++) {
        double miss =
            traces.value(points)
                - condition.nominal()
                - path.drift(Math.exp(i * STEP) * traces.age(points));
        misfits.get(misfits.size() - 1)[i + STEPS] +=
            Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss * miss;
      }
    }
    double variance =
        misfits.stream().mapToDouble(LearntWear::least).sum() / (points - misfits.size());
    if (!(variance > 0 && Double.isFinite(variance))) {
      return 0;
    }
    return IntStream.rangeClosed(0, STEPS / 2)
        .mapToObj(i -> i * STEP)
        .max(
            Comparator.comparingDouble(
                spread ->
                    misfits.stream()
                        .mapToDouble(misfit -> logLikelihood(misfit, variance, spread))
                        .sum()))
        .map(spread -> Figures.rounded(spread, 2))
        .orElseThrow();
  }

  private static double logLikelihood(double[] misfit, double variance, double spread) {
    double least = least(misfit);
    double sum = 0;
    double weights = 0;
    for (int i = -STEPS; i <= STEPS; i++) {
      double weight = i == 0 ? 1 : Math.exp(-Math.pow(i * STEP / spread, 2) / 2);
      sum += weight * Math.exp((least - misfit[i + STEPS]) / (2 * variance));
      weights += weight;
    }
    return Math.log(sum / weights);
  }

  private static double least(double[] misfit) {
    return Arrays.stream(misfit).min().orElseThrow();
  }
}
