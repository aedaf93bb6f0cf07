package org.sustain.project;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sustain.text.Internal;

/**
 * A shutdown that the user has fixed, and the ids of the positions worked on.
 *
 * @param time from the beginning of its date or, if it has none, from the start of the plan
 * @param yearly whether it comes again on the same date of every later year
 */
public record PlannedStop(
    double time, List<String> positions, Optional<LocalDate> date, boolean yearly) {

  @Internal
  public static final DateField<PlannedStop> DATE =
      About.named("date", "Date", "The day of the shutdown. It stays there when today moves.")
          .date(PlannedStop::date);

  @Internal
  public static final FlagField<PlannedStop> YEARLY =
      Span.YEARLY.about().flag(false, PlannedStop::yearly);

  /** Its date or its time, as an editor shows it. */
  @Internal
  public static final WhenField<PlannedStop> WHEN =
      new WhenField<>(
          WhenField.time(
              "date",
              "Shutdown",
              "The day of the shutdown, or its time from the start of the plan."),
          new Access<>(
              stop -> stop.date.<When>map(When.On::new).orElse(new When.After(stop.time)),
              (stop, when) ->
                  new PlannedStop(
                      when instanceof When.After after ? after.time() : 0,
                      stop.positions,
                      when.day(),
                      stop.yearly)));

  public PlannedStop {
    positions = List.copyOf(positions);
  }

  /** A shutdown with no date. */
  public PlannedStop(double time, List<String> positions) {
    this(time, positions, Optional.empty(), false);
  }

  /** A shutdown with no date. */
  public static PlannedStop at(double time, List<String> positions) {
    return new PlannedStop(time, positions, Optional.empty(), false);
  }

  /** A shutdown at the beginning of this day. */
  public static PlannedStop on(LocalDate date, List<String> positions) {
    return new PlannedStop(0, positions, Optional.of(date), false);
  }

  public PlannedStop withTime(double value) {
    return Copy.with(this, "time", value);
  }

  public PlannedStop withPositions(List<String> value) {
    return Copy.with(this, "positions", value);
  }
}
