package org.sustain.export;

import biweekly.ICalVersion;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.io.text.ICalWriter;
import biweekly.property.DateEnd;
import biweekly.property.DateStart;
import biweekly.property.Transparency;
import biweekly.util.DateTimeComponents;
import biweekly.util.ICalDate;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.sustain.planning.Order;
import org.sustain.planning.Step;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.StepReasons;
import org.sustain.reports.StepReport;
import org.sustain.storage.Release;
import org.sustain.text.Figures;

/** Writes a plan's orders, deliveries and shutdowns as whole-day iCalendar events. */
final class PlanCalendar {
  private static final int MOST_EVENTS = 50_000;

  private PlanCalendar() {}

  static void write(StepReport steps, OutputStream out) throws IOException {
    List<Step> events =
        Stream.concat(
                steps.toDo().rows().stream(),
                steps.plan().purchases().stream().<Step>map(Step.Delivery::new))
            .toList();
    if (events.size() > MOST_EVENTS) {
      throw new Refusal(
          Place.PROJECT.in("horizon"),
          "The plan has %s, and a calendar file may hold %s. Shorten the horizon, or write a workbook."
              .formatted(Figures.count(events.size(), "event"), Figures.number(MOST_EVENTS)));
    }
    ICalendar calendar = new ICalendar();
    calendar.setProductId("-//Sustain//Plan " + Release.version() + "//EN");
    calendar.addName(PlainText.of(steps.plan().project().name()));
    events.forEach(step -> calendar.addEvent(event(steps, step)));
    ICalWriter writer =
        new ICalWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), ICalVersion.V2_0);
    writer.write(calendar);
    writer.flush();
  }

  private static VEvent event(StepReport steps, Step step) {
    Project project = steps.plan().project();
    LocalDate day = project.calendar().dateAt(step.time());
    List<String> description = new ArrayList<>(new StepReasons(steps).why(step));
    if (step instanceof Step.Stop stop) {
      description.add(0, "Jobs: " + StepReport.jobs(stop, Integer.MAX_VALUE) + ".");
    }
    VEvent event = new VEvent();
    event.setUid(
        UUID.nameUUIDFromBytes(
                (project.name() + "\0" + identity(step)).getBytes(StandardCharsets.UTF_8))
            .toString());
    event.setSummary(PlainText.of(steps.what(step)));
    event.setDescription(PlainText.of(String.join("\n", description)));
    event.setDateStart(new DateStart(date(day)));
    event.setDateEnd(new DateEnd(date(day.plusDays(1))));
    event.setTransparency(Transparency.transparent());
    return event;
  }

  /**
   * Free of dates and suppliers, so that importing a revised plan moves events and doubles none.
   */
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

  private static ICalDate date(LocalDate day) {
    return new ICalDate(
        new DateTimeComponents(day.getYear(), day.getMonthValue(), day.getDayOfMonth()), false);
  }
}
