package org.sustain.logbook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.operations.Operation;
import org.sustain.project.Operations;
import org.sustain.project.Place;
import org.sustain.project.PlannedStop;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Span;
import org.sustain.project.UseCalendar;
import org.sustain.project.When;
import org.sustain.scheduling.ScheduleProblem.Blackout;
import org.sustain.text.Figures;

/**
 * A valid project's blackouts, outages and fixed shutdowns as times from today. What is over is
 * left out, and what is yearly is repeated.
 */
public final class Timeline {

  /**
   * One minute, in days. The scheduler allows work at a blackout's two ends, so a dated blackout
   * begins this much early.
   */
  private static final double MINUTE = 1.0 / (24 * 60);

  private static final int MOST_REPEATS = 200_000;

  private final Project project;
  private final UseCalendar calendar;

  private Timeline(Project project) {
    this.project = project;
    calendar = project.calendar();
  }

  public static Timeline of(Project project) {
    return new Timeline(project);
  }

  public List<Operation.Interval> outages() {
    return intervals(project.operations().map(Operations::outages).orElse(List.of()));
  }

  public List<Operation.Interval> blackouts() {
    return intervals(project.scheduling().blackoutSpans());
  }

  /** The blackouts as the scheduler takes them. One that is under way starts before time 0. */
  public List<Blackout> scheduleBlackouts() {
    return repeated(project.scheduling().blackoutSpans(), project.horizon()).stream()
        .map(
            span ->
                new Blackout(
                    calendar.startOf(span.from())
                        - (span.from().day().isPresent() ? MINUTE * usePerDay() : 0),
                    calendar.endOf(span.to())))
        .toList();
  }

  /** The pins, with no dates. */
  public List<PlannedStop> pins() {
    return project.decisions().schedule().pins().stream().flatMap(this::fromToday).toList();
  }

  /** The adopted shutdowns, with no dates. */
  public List<PlannedStop> adopted() {
    return project.decisions().schedule().adopted().stream().flatMap(this::fromToday).toList();
  }

  public boolean isPinned(double time) {
    return pins().stream().anyMatch(pin -> pin.time() == time);
  }

  /** A shutdown at a time from today, as the project keeps it: on its date, if there are dates. */
  public PlannedStop dated(PlannedStop stop) {
    if (!calendar.isUsable()) {
      return stop;
    }
    LocalDate date = calendar.dateAt(stop.time());
    return PlannedStop.on(date, stop.positions())
        .withTime(Math.max(0, stop.time() - calendar.timeAt(date)));
  }

  /**
   * The project with these as its {@link #pins}. A yearly pin stays yearly unless it is changed.
   */
  public Project withPins(List<PlannedStop> wanted) {
    List<PlannedStop> pins = new ArrayList<>();
    List<PlannedStop> added = new ArrayList<>(wanted);
    for (PlannedStop pin : project.decisions().schedule().pins()) {
      List<PlannedStop> times = fromToday(pin).toList();
      if (pin.yearly() && added.containsAll(times)) {
        pins.add(pin);
        added.removeAll(times);
      }
    }
    added.forEach(pin -> pins.add(dated(pin)));
    return project.withDecisions(
        project.decisions().withSchedule(project.decisions().schedule().withPins(pins)));
  }

  /**
   * The spans as the simulator takes them. They reach to twice the horizon, because runs go on that
   * long to see the last orders arrive.
   */
  private List<Operation.Interval> intervals(List<Span> spans) {
    double period = project.operations().orElse(Operations.DEFAULT).period().orElse(0);
    return repeated(spans, Math.max(period, 2 * project.horizon())).stream()
        .map(
            span ->
                new Operation.Interval(
                    Math.max(0, calendar.startOf(span.from())), calendar.endOf(span.to())))
        .toList();
  }

  private List<Span> repeated(List<Span> spans, double reach) {
    List<Span> all = new ArrayList<>();
    for (Span span : spans) {
      if (!span.yearly()) {
        all.add(span);
        continue;
      }
      LocalDate first = span.from().day().orElseThrow();
      LocalDate last = span.to().day().orElseThrow();
      years(first, reach)
          .forEach(year -> all.add(Span.of(first.plusYears(year), last.plusYears(year))));
      if (all.size() > MOST_REPEATS) {
        throw new Refusal(
            Place.PROJECT.in("horizon"),
            "The yearly blackouts or outages come more than %s times. Shorten the horizon and the costing period."
                .formatted(Figures.number(MOST_REPEATS)));
      }
    }
    all.removeIf(span -> calendar.endOf(span.to()) <= 0);
    return all;
  }

  /**
   * For a yearly date, the numbers of years to add to it, from last year's anniversary up to this
   * time.
   */
  private IntStream years(LocalDate first, double reach) {
    LocalDate end = calendar.dateAt(reach);
    return IntStream.iterate(
        Math.max(0, calendar.planStart().getYear() - first.getYear() - 1),
        year -> !first.plusYears(year).isAfter(end),
        year -> year + 1);
  }

  private Stream<PlannedStop> fromToday(PlannedStop stop) {
    Stream<Double> times;
    if (stop.date().isEmpty()) {
      times = Stream.of(calendar.startOf(new When.After(stop.time())));
    } else {
      LocalDate date = stop.date().get();
      // Keep the shutdown within its day, even if the use per day has been lowered since it was
      // saved.
      double withinDay = stop.time() < usePerDay() ? stop.time() : (1 - MINUTE) * usePerDay();
      times =
          stop.yearly()
              ? years(date, project.horizon())
                  .mapToObj(year -> calendar.timeAt(date.plusYears(year)) + withinDay)
                  .filter(time -> time < project.horizon())
              : Stream.of(calendar.timeAt(date) + withinDay);
    }
    return times.filter(time -> time >= 0).map(time -> PlannedStop.at(time, stop.positions()));
  }

  private double usePerDay() {
    return calendar.usePerDay().orElseThrow();
  }
}
