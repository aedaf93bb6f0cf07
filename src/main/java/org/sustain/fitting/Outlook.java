package org.sustain.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sustain.progress.Progress;
import org.sustain.text.Figures;

/**
 * What lies ahead of one unit in service.
 *
 * @param count how many units the row stands for
 * @param reliability its reliability index now
 * @param toTrigger the median time until its balanced trigger; 0 if that is due
 * @param remaining its median remaining life
 * @param low with {@code high}, the 90% interval of its remaining life
 * @param failureProbability the chance that it fails within the chosen period
 * @param fromPrecedents whether this comes from past units that looked alike; if not, from the
 *     model with the readings held as they are
 */
public record Outlook(
    String unit,
    long count,
    double age,
    double reliability,
    double toTrigger,
    double remaining,
    double low,
    double high,
    double failureProbability,
    boolean fromPrecedents) {

  private static final double TAIL = 0.05;
  private static final int MOST_UNITS = 1_000_000;

  /** The outlook of each of {@code current}'s units in service, the most urgent first. */
  public static List<Outlook> ranked(
      Records past, Fit fit, Lives current, double period, Progress progress) {
    int[] running = current.units().filter(current::isInService).toArray();
    if (running.length > MOST_UNITS) {
      throw new NoEstimate(
          "There are %s in service, and the limit is %s. Keep only some of the rows, such as one site's."
              .formatted(Figures.count(running.length, "unit"), Figures.fixed(MOST_UNITS, 0)));
    }
    Optional<NearestNeighbourForecast> nearestNeighbours =
        past.traces().isEmpty()
            ? Optional.empty()
            : Optional.of(new NearestNeighbourForecast(past.lives(), fit, running.length));
    List<Outlook> outlooks = new ArrayList<>();
    for (int unit : running) {
      progress.report("Forecasting", (double) outlooks.size() / running.length);
      outlooks.add(
          of(
              current,
              unit,
              fit,
              nearestNeighbours.flatMap(all -> all.like(current, unit)),
              period));
    }
    outlooks.sort(
        Comparator.comparingDouble(Outlook::toTrigger).thenComparingDouble(Outlook::remaining));
    return List.copyOf(outlooks);
  }

  public boolean isDue() {
    return toTrigger == 0;
  }

  private static Outlook of(
      Lives lives,
      int unit,
      Fit fit,
      Optional<NearestNeighbourForecast.Ahead> ahead,
      double period) {
    double age = lives.age(unit);
    double risk = fit.logRisk(lives, lives.last(unit));
    double load = fit.load(age, risk);
    DoubleUnaryOperator quantile =
        share ->
            ahead.isPresent()
                ? ahead.get().life().ageAt(-Math.log1p(-share), 0)
                : Math.max(0, fit.ageAt(load - Math.log1p(-share), risk) - age);
    double remaining = quantile.applyAsDouble(0.5);
    double toTrigger =
        ahead
            .map(known -> Math.min(known.toTrigger(), remaining))
            .orElse(fit.ageAt(ReplacementRules.BALANCED_LOAD, risk) - age);
    double inPeriod =
        ahead
            .map(known -> known.life().load(period, 0))
            .orElse(fit.load(age + period, risk) - load);
    return new Outlook(
        lives.name(unit),
        Math.round(lives.count[lives.first(unit)]),
        age,
        Math.exp(-load),
        load >= ReplacementRules.BALANCED_LOAD ? 0 : toTrigger,
        remaining,
        quantile.applyAsDouble(TAIL),
        quantile.applyAsDouble(1 - TAIL),
        -Math.expm1(-inPeriod),
        ahead.isPresent());
  }
}
