package org.sustain.project;

import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;
import org.sustain.scheduling.ScheduleProblem.Blackout;
import org.sustain.text.Internal;

/** What shutdowns cost, and when they may not start. */
public record SchedulingSettings(
    @Internal List<Span> blackoutSpans,
    OptionalDouble setupPenalty,
    OptionalDouble downtimePenalty,
    double gamma,
    OptionalDouble delta) {

  public static final SchedulingSettings DEFAULT =
      new SchedulingSettings(
          List.of(), OptionalDouble.empty(), OptionalDouble.empty(), 1, OptionalDouble.empty());

  public static final NumberField<SchedulingSettings> SETUP_PENALTY =
      NumberField.named(
              "setupPenalty",
              "Setup penalty",
              Measure.MONEY,
              Bounds.NOT_NEGATIVE,
              "The cost of stopping the system once, however many jobs are done.")
          .optional(SchedulingSettings::setupPenalty);
  public static final NumberField<SchedulingSettings> DOWNTIME_PENALTY =
      NumberField.named(
              "downtimePenalty",
              "Downtime penalty",
              Measure.MONEY_PER_TIME,
              Bounds.NOT_NEGATIVE,
              "The cost of the system standing still.")
          .optional(SchedulingSettings::downtimePenalty);
  public static final NumberField<SchedulingSettings> GAMMA =
      NumberField.named(
              "gamma",
              "Joint work factor (γ)",
              Measure.PLAIN,
              Bounds.SHARE,
              "The share of the jobs' summed durations that a shutdown lasts: 1 if they are done"
                  + " one after another, 0.5 if two crews work at once.")
          .orElse(1, SchedulingSettings::gamma);
  public static final NumberField<SchedulingSettings> DELTA =
      NumberField.named(
              "delta",
              "Grouping reach (δ)",
              Measure.PLAIN,
              Bounds.POSITIVE_SHARE,
              "How far ahead a shutdown looks for jobs to take in, from 0 to 1. Leave it empty to"
                  + " use the best of 0.1, 0.2 … 1.")
          .emptyMeaning("best of ten")
          .optional(SchedulingSettings::delta);
  public static final List<NumberField<SchedulingSettings>> NUMBERS =
      List.of(SETUP_PENALTY, DOWNTIME_PENALTY, GAMMA, DELTA);

  static final NumberField<Blackout> BLACKOUT_FROM =
      NumberField.named(
              "from",
              "Blackout start",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "No shutdown may start after this time and before the blackout's end.")
          .required(Blackout::from, (blackout, value) -> new Blackout(value, blackout.to()));
  static final NumberField<Blackout> BLACKOUT_TO =
      NumberField.named(
              "to",
              "Blackout end",
              Measure.TIME,
              Bounds.NOT_NEGATIVE,
              "Shutdowns may start again from this time.")
          .required(Blackout::to, (blackout, value) -> new Blackout(blackout.from(), value));
  public static final List<NumberField<Blackout>> BLACKOUT_NUMBERS =
      List.of(BLACKOUT_FROM, BLACKOUT_TO);

  @Internal
  public static final ListField<SchedulingSettings, Span> BLACKOUTS =
      new ListField<>(
          About.named("blackouts", "Blackouts", "Spans in which no shutdown may start."),
          Shape.of(
                  "blackout",
                  Span.of(0, 0),
                  List.of(
                      WhenField.of(
                          "from",
                          "Blackout start",
                          "The first day on which no shutdown may start, or the time from the start"
                              + " of the plan.",
                          Span::from),
                      WhenField.of(
                          "to",
                          "Blackout end",
                          "The last day of the blackout, or the time from which shutdowns may start"
                              + " again.",
                          Span::to),
                      Span.YEARLY))
              .called("Blackout ", List.of()),
          Limits.BLACKOUTS,
          Access.component("blackoutSpans", SchedulingSettings::blackoutSpans));

  @Internal
  public static final Shape<SchedulingSettings> FIELDS =
      Shape.of("scheduling", DEFAULT, NUMBERS).and(List.of(BLACKOUTS));

  @Internal
  public SchedulingSettings {
    blackoutSpans = List.copyOf(blackoutSpans);
  }

  /** Settings whose blackouts are times from the start. */
  public SchedulingSettings(
      OptionalDouble setupPenalty,
      OptionalDouble downtimePenalty,
      double gamma,
      OptionalDouble delta,
      List<Blackout> blackouts) {
    this(spans(blackouts), setupPenalty, downtimePenalty, gamma, delta);
  }

  /** Those of the blackouts that are times from the start, and not dates. */
  public List<Blackout> blackouts() {
    return blackoutSpans.stream()
        .filter(span -> !span.hasDate())
        .map(
            span ->
                new Blackout(
                    UseCalendar.NONE.startOf(span.from()), UseCalendar.NONE.endOf(span.to())))
        .toList();
  }

  public SchedulingSettings withBlackouts(List<Blackout> value) {
    return BLACKOUTS.set(this, spans(value));
  }

  private static List<Span> spans(List<Blackout> blackouts) {
    return blackouts.stream().map(blackout -> Span.of(blackout.from(), blackout.to())).toList();
  }
}
