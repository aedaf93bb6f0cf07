package org.sustain.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Order;
import org.sustain.planning.Plan;
import org.sustain.planning.Serials;
import org.sustain.planning.Step;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.Dates;
import org.sustain.reports.StepReasons;
import org.sustain.reports.StepReport;
import org.sustain.reports.dated.DatedTables;
import org.sustain.reports.dated.EntryReasons;
import org.sustain.reports.dated.EntryWords;
import org.sustain.storage.Release;
import org.sustain.text.Figures;

/** Writes a plan's orders, deliveries and shutdowns as whole-day iCalendar events. */
final class PlanCalendar {
  private static final int MOST_EVENTS = 50_000;
  private static final Instant FIRST_REVISION = Instant.parse("2025-01-01T00:00:00Z");

  /**
   * One event, from the day of one time to the day of another.
   *
   * @param identity free of dates and suppliers, so that importing a revised plan moves events and
   *     doubles none
   */
  private record Event(
      String identity, String title, List<String> description, double first, double last) {}

  private PlanCalendar() {}

  static void write(Plan plan, OutputStream out) throws IOException {
    Project project = plan.project();
    List<Supplier<Event>> events =
        plan.dated().map(PlanCalendar::events).orElseGet(() -> events(new StepReport(plan)));
    if (events.size() > MOST_EVENTS) {
      throw new Refusal(
          Place.PROJECT.in("horizon"),
          "The plan has %s, and a calendar file may hold %s. Shorten the horizon, or write a workbook."
              .formatted(Figures.count(events.size(), "event"), Figures.number(MOST_EVENTS)));
    }
    CalendarLines lines = new CalendarLines(out);
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    lines.line("BEGIN", "VCALENDAR");
    lines.line("VERSION", "2.0");
    lines.text("PRODID", "-//Sustain//Plan " + Release.version() + "//EN");
    lines.text("NAME", project.name());
    for (Supplier<Event> event : events) {
      write(project, event.get(), now, lines);
    }
    lines.line("END", "VCALENDAR");
  }

  /** Worded on demand, so that too many are refused before the work of wording them. */
  private static List<Supplier<Event>> events(StepReport steps) {
    return Stream.concat(
            steps.toDo().rows().stream(),
            steps.plan().purchases().stream().<Step>map(Step.Delivery::new))
        .<Supplier<Event>>map(step -> () -> event(steps, step))
        .toList();
  }

  private static List<Supplier<Event>> events(DatedPlan plan) {
    EntryWords words = new EntryWords(plan);
    EntryReasons reasons = new EntryReasons(plan);
    Serials serials = new Serials(plan, LocalDate.MIN);
    List<Supplier<Event>> events = new ArrayList<>();
    for (DatedPlan.Entry entry : new DatedTables(plan).toDo().rows()) {
      String identity = serials.of(entry) + " " + series(entry);
      double last =
          entry instanceof DatedPlan.Buy
              ? entry.time()
              : Dates.lastInstant(plan.project(), entry.time(), entry.end());
      events.add(
          () ->
              new Event(
                  identity, words.what(entry), details(plan, reasons, entry), entry.time(), last));
      if (entry instanceof DatedPlan.Buy order) {
        events.add(
            () ->
                new Event(
                    "delivery " + identity,
                    "Expect " + words.parts(order),
                    details(plan, reasons, order),
                    order.expectedAt(),
                    order.expectedAt()));
      }
    }
    return events;
  }

  private static List<String> details(DatedPlan plan, EntryReasons reasons, DatedPlan.Entry entry) {
    List<String> lines = new ArrayList<>(reasons.why(entry));
    if (entry instanceof DatedPlan.Buy order) {
      lines.add(0, "Part number " + order.component().id() + ".");
    } else if (entry instanceof DatedPlan.Stop stop) {
      EntryWords words = new EntryWords(plan);
      stop.jobs()
          .forEach(
              job ->
                  lines.add(
                      "%s, crew %s: %s."
                          .formatted(
                              Dates.moment(plan.project(), job.time()),
                              job.crew(),
                              words.what(job))));
    }
    return lines;
  }

  /** What an entry is one of: a unit's shutdowns, a position's jobs or a component's orders. */
  private static String series(DatedPlan.Entry entry) {
    if (entry instanceof DatedPlan.Job job) {
      return "job\0" + job.unit() + "\0" + job.position().id();
    }
    return entry instanceof DatedPlan.Stop stop
        ? "shutdown\0" + stop.unit()
        : "order\0" + ((DatedPlan.Buy) entry).component().id();
  }

  private static Event event(StepReport steps, Step step) {
    List<String> description = new ArrayList<>(new StepReasons(steps).why(step));
    if (step instanceof Step.Stop stop) {
      description.add(0, "Jobs: " + StepReport.jobs(stop, Integer.MAX_VALUE) + ".");
    }
    return new Event(identity(step), steps.what(step), description, step.time(), step.time());
  }

  private static void write(Project project, Event event, Instant now, CalendarLines lines)
      throws IOException {
    byte[] identity =
        (project.id() + project.name() + "\0" + event.identity()).getBytes(StandardCharsets.UTF_8);
    lines.line("BEGIN", "VEVENT");
    lines.line("UID", UUID.nameUUIDFromBytes(identity).toString());
    lines.line("DTSTAMP", now.toString().replaceAll("[-:]", ""));
    // A calendar moves an event that it knows only for a higher number, so the clock gives one.
    lines.line(
        "SEQUENCE", Long.toString(Math.max(0, FIRST_REVISION.until(now, ChronoUnit.SECONDS))));
    lines.text("SUMMARY", event.title());
    lines.text("DESCRIPTION", String.join("\n", event.description()));
    lines.day("DTSTART", project.calendar().dateAt(event.first()));
    lines.day("DTEND", project.calendar().dateAt(event.last()).plusDays(1));
    lines.line("TRANSP", "TRANSPARENT");
    lines.line("END", "VEVENT");
  }

  private static String identity(Step step) {
    if (step instanceof Step.Stop stop) {
      return "shutdown " + stop.number();
    }
    return "%s %s %s"
        .formatted(
            step instanceof Step.Buy ? "order" : "delivery",
            StepReport.order(step).map(Order::number).orElse(0),
            StepReport.purchase(step).orElseThrow().position().id());
  }
}
