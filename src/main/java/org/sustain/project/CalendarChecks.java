package org.sustain.project;

import java.time.LocalDate;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** The rules that tie dates, and the log, to the calendar. */
final class CalendarChecks {

  private static final Place CALENDAR = Place.PROJECT.in("calendar");

  private final UseCalendar calendar;
  private final Findings findings;

  CalendarChecks(UseCalendar calendar, Findings findings) {
    this.calendar = calendar;
    this.findings = findings;
  }

  void check(Project project) {
    if (calendar.today().isPresent() && !calendar.isSet()) {
      findings.add(CALENDAR.in("today"), "Today is given. " + UseCalendar.NEEDED);
    } else if (!project.log().isEmpty() && !calendar.isSet()) {
      findings.add(
          CALENDAR.in(calendar.start().isEmpty() ? "start" : "usePerDay"),
          "The project has a log. " + UseCalendar.NEEDED);
    }
    if (!calendar.isUsable()) {
      return;
    }
    LocalDate start = calendar.start().orElseThrow();
    if (calendar.planStart().isBefore(start)) {
      findings.add(
          CALENDAR.in("today"),
          "Today is %s, before the start on %s. Move today forward, or clear it."
              .formatted(Figures.date(calendar.planStart()), Figures.date(start)));
    }
    if (project.horizon() > calendar.timeAt(UseCalendar.LAST_DATE)) {
      findings.add(
          CALENDAR.in("usePerDay"),
          "At "
              + Figures.exact(calendar.usePerDay().orElseThrow())
              + " a day, the horizon ends after the year 9999. Raise the use per day or shorten the"
              + " horizon.");
    }
  }

  void check(Place place, Span span) {
    span.fault(calendar).ifPresent(fault -> findings.add(place.in("to"), fault));
  }

  void check(Place place, PlannedStop stop) {
    stop.date().ifPresent(date -> findings.date(place.in("date"), "A shutdown's date", date));
    if (stop.date().isPresent() && !calendar.isSet()) {
      findings.add(
          CALENDAR.in(calendar.start().isEmpty() ? "start" : "usePerDay"),
          "A pinned or adopted shutdown has a date. " + UseCalendar.NEEDED);
    } else if (stop.yearly() && stop.date().isEmpty()) {
      findings.add(place.in("date"), "A shutdown repeats yearly, but has no date. Give it one.");
    }
  }

  void check(Place place, PartState part) {
    boolean fitted = check(place, part, PartState.FITTED, PartState.AGE);
    boolean maintained = check(place, part, PartState.MAINTAINED, PartState.MAINTAINED_AT);
    if (!fitted || !maintained || !part.dating().hasDate() || !calendar.isUsable()) {
      return;
    }
    PartState figures = part.inFigures(calendar);
    double maintainedAt = figures.maintainedAt().orElse(0);
    if (maintainedAt < 0 || maintainedAt > figures.age()) {
      findings.add(
          place.in(part.dating().maintained().isPresent() ? "maintained" : "maintainedAt"),
          "Its age is %s, so it cannot have been maintained at an age of %s. Correct one of the two."
              .formatted(Figures.number(figures.age()), Figures.number(maintainedAt)));
    }
  }

  /** Whether the date, if there is one, can stand for the figure. */
  private boolean check(
      Place place, PartState part, DateField<PartState> date, NumberField<PartState> figure) {
    if (!date.isSet(part)) {
      return true;
    }
    LocalDate day = date.get(part).orElseThrow();
    String fix;
    if (figure.isSet(part)) {
      fix = "%s is given too. Keep one of the two.".formatted(Words.quoted(figure.label()));
    } else if (!calendar.isSet()) {
      fix = UseCalendar.NEEDED;
    } else if (day.isAfter(calendar.start().orElseThrow())) {
      fix =
          "That is after the start on %s, so enter it in the log instead."
              .formatted(Figures.date(calendar.start().orElseThrow()));
    } else {
      return true;
    }
    findings.add(place.in(date.key()), date.label() + " " + Figures.date(day) + ". " + fix);
    return false;
  }
}
