package org.sustain.project;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sustain.text.Internal;

/**
 * A stretch of the calendar. Given as dates, it includes both days; given as times, it includes its
 * start and not its end.
 *
 * @param yearly whether it comes again on the same days of every later year
 */
@Internal
public record Span(When from, When to, boolean yearly) {

  public static final WhenField<Span> FROM =
      WhenField.of(
          "from",
          "Outage start",
          "The day that every unit stops, or the time from the start of the plan.",
          Span::from);
  public static final WhenField<Span> TO =
      WhenField.of(
          "to",
          "Outage end",
          "The last day of the outage, or the time at which the units may run again.",
          Span::to);
  public static final FlagField<Span> YEARLY =
      About.named("yearly", "Yearly", "Whether it comes again on the same dates every year.")
          .flag(false, Span::yearly);

  public static final Shape<Span> FIELDS =
      Shape.of("outage", of(0, 0), List.of(FROM, TO, YEARLY)).called("Outage ", List.of());

  public static Span of(double from, double to) {
    return new Span(new When.After(from), new When.After(to), false);
  }

  public static Span of(LocalDate first, LocalDate last) {
    return new Span(new When.On(first), new When.On(last), false);
  }

  /** Whether either end is a date, and so needs a calendar. */
  public boolean hasDate() {
    return from.day().isPresent() || to.day().isPresent();
  }

  public String text() {
    return from.text() + " to " + to.text() + (yearly ? ", yearly" : "");
  }

  /** What is wrong with its ends taken together, if anything. */
  public Optional<String> fault(UseCalendar calendar) {
    String runs = "It runs from %s to %s. ".formatted(from.text(), to.text());
    if (yearly && (from.day().isEmpty() || to.day().isEmpty())) {
      return Optional.of(runs + "To repeat it yearly, give both ends as dates.");
    }
    if (hasDate() && !calendar.isSet()) {
      return Optional.of(runs + UseCalendar.NEEDED);
    }
    if (yearly && !to.day().orElseThrow().minusYears(1).isBefore(from.day().orElseThrow())) {
      return Optional.of(
          runs + "Repeated yearly, it would never end. Make it shorter than a year.");
    }
    return calendar.endOf(to) <= calendar.startOf(from) && (!hasDate() || calendar.isUsable())
        ? Optional.of(runs + "Make it end after it starts.")
        : Optional.empty();
  }
}
