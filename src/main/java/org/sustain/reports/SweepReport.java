package org.sustain.reports;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.planning.Sweep;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** A sensitivity study in words and tables. */
public final class SweepReport {
  private SweepReport() {}

  public static Summary summary(Sweep study, Units units) {
    Comparator<Sweep.Point> bySaving = Comparator.comparingDouble(Sweep.Point::saving);
    Sweep.Point most = Collections.max(study.points(), bySaving);
    return new Summary(
        "Grouping saves from %s to %s over stopping for every job."
            .formatted(
                Figures.percent(Collections.min(study.points(), bySaving).saving(), 1),
                Figures.percent(most.saving(), 1)),
        "It saves most with "
            + setting(most, units)
            + ". The joint work factor, γ, is the share of its jobs' summed durations that a"
            + " shutdown lasts; the reach, δ, is how far ahead it gathers jobs.",
        List.of());
  }

  /** A row for each value and a column for each γ. */
  public static Table<Double> savings(Sweep study, Units units) {
    return table(
        study,
        units,
        "Saving over the baseline, by γ",
        (title, point) ->
            Column.number(
                title,
                value -> point.apply(value).saving(),
                saving -> Figures.fixed(100 * saving, 1) + "%"));
  }

  /** As the report's Tables 6 and 7. */
  public static Table<Double> bestDeltas(Sweep study, Units units) {
    return table(
        study,
        units,
        "Best δ, by γ",
        (title, point) -> Column.words(title, value -> deltas(point.apply(value).deltas())));
  }

  public static String name(Sweep.Input input) {
    return switch (input) {
      case DELTA -> SchedulingSettings.DELTA.label();
      case GAMMA -> SchedulingSettings.GAMMA.label();
      case SETUP -> SchedulingSettings.SETUP_PENALTY.label();
      case DOWNTIME -> SchedulingSettings.DOWNTIME_PENALTY.label();
      case DEVIATION -> "Early and late penalties";
    };
  }

  public static String title(Sweep.Input input, Units units) {
    return Column.titled(name(input), unit(input, units));
  }

  /** "a setup penalty of 30,000 USD and γ = 0.5". */
  public static String setting(Sweep.Point point, Units units) {
    String value = Figures.with(point.value(), unit(point.input(), units));
    return switch (point.input()) {
          case DELTA -> "δ = " + value + " and ";
          case GAMMA -> "";
          case SETUP -> "a setup penalty of " + value + " and ";
          case DOWNTIME -> "a downtime penalty of " + value + " and ";
          case DEVIATION -> "early and late penalties " + value + " and ";
        }
        + "γ = "
        + Figures.number(point.gamma());
  }

  private static String unit(Sweep.Input input, Units units) {
    return switch (input) {
      case SETUP -> SchedulingSettings.SETUP_PENALTY.unit(units);
      case DOWNTIME -> SchedulingSettings.DOWNTIME_PENALTY.unit(units);
      case DEVIATION -> "times their own";
      case DELTA, GAMMA -> "";
    };
  }

  private static Table<Double> table(
      Sweep study,
      Units units,
      String title,
      BiFunction<String, Function<Double, Sweep.Point>, Column<Double>> column) {
    List<Column<Double>> columns = new ArrayList<>();
    if (study.input() != Sweep.Input.GAMMA) {
      columns.add(
          Column.number(
              study.input() == Sweep.Input.DEVIATION
                  ? "Times own"
                  : study.input() == Sweep.Input.DELTA ? "δ" : "Penalty",
              value -> value));
    }
    for (double gamma : Sweep.GAMMAS) {
      columns.add(
          column.apply(
              Figures.number(gamma),
              value ->
                  study.points().stream()
                      .filter(point -> point.value() == value && point.gamma() == gamma)
                      .findFirst()
                      .orElseThrow()));
    }
    return new Table<>(
        title
            + (study.input() == Sweep.Input.GAMMA
                ? ""
                : " and "
                    + title(study.input(), units).toLowerCase(Locale.ROOT).charAt(0)
                    + title(study.input(), units).substring(1)),
        columns,
        study.values());
  }

  private static String deltas(List<Double> deltas) {
    boolean unbroken =
        Math.round(10 * (deltas.get(deltas.size() - 1) - deltas.get(0))) == deltas.size() - 1;
    return unbroken && deltas.size() > 1
        ? Figures.number(deltas.get(0)) + "–" + Figures.number(deltas.get(deltas.size() - 1))
        : deltas.stream().map(Figures::number).collect(joining("; "));
  }
}
