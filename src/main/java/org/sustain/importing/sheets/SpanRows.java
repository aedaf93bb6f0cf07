package org.sustain.importing.sheets;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.sustain.project.NumberField;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.Shape;
import org.sustain.project.Span;
import org.sustain.project.UseCalendar;
import org.sustain.scheduling.ScheduleProblem.Blackout;
import org.sustain.text.Words;

/** Outages or blackouts as rows, both ways. A span is known by its start. */
final class SpanRows<S> {
  private static final String AS_DATE = " With a calendar, it may be a date.";
  private static final String FROM_WORDS =
      "start,start date,begin,begins,starts,first day,date from";
  private static final String TO_WORDS =
      "end,end date,finish,finish date,ends,until,last day,date to";
  private static final double SECONDS_A_DAY = 86_400;
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  static final SpanRows<Span> OUTAGES =
      new SpanRows<>(
          Span.FIELDS,
          project -> project.operations().map(Operations::outages).orElse(List.of()),
          (draft, spans) -> draft.changeOperations(operations -> operations.withOutages(spans)));
  static final SpanRows<Blackout> BLACKOUTS =
      new SpanRows<>(
          SchedulingSettings.BLACKOUTS.shape(),
          project -> project.scheduling().blackouts(),
          (draft, spans) ->
              draft.change(
                  project -> project.withScheduling(project.scheduling().withBlackouts(spans))));

  private final S blank;
  private final NumberField<S> start;
  private final NumberField<S> end;
  private final SheetField from;
  private final SheetField to;
  private final Function<Project, List<S>> spans;
  private final BiConsumer<ImportDraft, List<S>> keep;

  private SpanRows(
      Shape<S> shape, Function<Project, List<S>> spans, BiConsumer<ImportDraft, List<S>> keep) {
    this.blank = shape.blank();
    this.start = shape.numbers().get(0);
    this.end = shape.numbers().get(1);
    this.from = SheetField.of(start, AS_DATE, FROM_WORDS).identifying();
    this.to = SheetField.of(end, AS_DATE + " That day is included.", TO_WORDS).identifying();
    this.spans = spans;
    this.keep = keep;
  }

  List<SheetField> fields() {
    return List.of(from, to);
  }

  List<Map<SheetField, Object>> of(Project project) {
    return spans.apply(project).stream()
        .map(span -> Map.<SheetField, Object>of(from, value(start, span), to, value(end, span)))
        .toList();
  }

  void read(MappedRows rows, ImportDraft draft) {
    Project project = draft.frame();
    List<S> all = new ArrayList<>(spans.apply(project));
    Map<Double, Deque<Integer>> unclaimed = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      unclaimed.computeIfAbsent(value(start, all.get(i)), first -> new ArrayDeque<>()).add(i);
    }
    double last =
        Math.max(
            project.horizon(), project.operations().orElse(Operations.DEFAULT).period().orElse(0));
    List<String> late = new ArrayList<>();
    List<String> serials = new ArrayList<>();
    for (MappedRows.Entry entry : rows.entries()) {
      S span = read(entry, project.calendar());
      if (!entry.isSound()) {
        continue;
      }
      Optional<Integer> index =
          Optional.ofNullable(unclaimed.get(value(start, span))).map(Deque::poll);
      rows.tally(index.map(all::get), span);
      index.ifPresentOrElse(known -> all.set(known, span), () -> all.add(span));
      if (index.isEmpty() && value(start, span) >= last) {
        late.add(Integer.toString(entry.rowNumber()));
      }
      if (index.isEmpty() && entry.isNumber(from)) {
        asSerial(value(start, span), project.calendar(), last)
            .ifPresent(
                day ->
                    serials.add(
                        "%s in row %d may be %s"
                            .formatted(entry.text(from), entry.rowNumber(), day)));
      }
    }
    if (!late.isEmpty()) {
      rows.note(
          "The plan ends at %s, before the start in %s %s."
              .formatted(
                  project.units().time(last),
                  late.size() == 1 ? "row" : "rows",
                  Words.all(late, 5)));
    }
    if (!serials.isEmpty()) {
      rows.note(
          "Numbers are read as %s from the start, but %s. If these are dates, write them like 2027-03-31."
              .formatted(project.units().time(), Words.all(serials, 3)));
    }
    keep.accept(draft, all);
  }

  /** The day within the plan that a spreadsheet would store as this number, if there is one. */
  private static Optional<LocalDate> asSerial(double number, UseCalendar calendar, double last) {
    double day = SERIAL_ZERO.toEpochDay() + number;
    return calendar.isSet()
            && day >= calendar.dateAt(0).toEpochDay()
            && day <= calendar.dateAt(last).toEpochDay()
        ? Optional.of(LocalDate.ofEpochDay((long) day))
        : Optional.empty();
  }

  private S read(MappedRows.Entry entry, UseCalendar calendar) {
    S span = read(entry, to, end, read(entry, from, start, blank, calendar), calendar);
    if (entry.isSound() && value(end, span) <= value(start, span)) {
      entry.refuse(
          to,
          "It runs from %s to %s. Make it end after it starts."
              .formatted(entry.text(from), entry.text(to)));
    }
    return span;
  }

  private S read(
      MappedRows.Entry entry, SheetField field, NumberField<S> time, S span, UseCalendar calendar) {
    Optional<LocalDateTime> date = entry.isNumber(field) ? Optional.empty() : entry.moment(field);
    if (date.isEmpty()) {
      return entry.read(field, time, span, true);
    }
    String shown = field.label() + " is " + entry.text(field);
    if (!calendar.isSet()) {
      entry.refuse(
          field,
          shown
              + ", but the project has no calendar. Set its start date and use per day first, or"
              + " write the time since the start.");
      return span;
    }
    LocalDate first = calendar.start().orElseThrow();
    double days = Duration.between(first.atStartOfDay(), date.get()).toSeconds() / SECONDS_A_DAY;
    if (days < 0) {
      entry.refuse(
          field,
          "%s, before the plan starts on %s. Move it to that day or later, or remove the row."
              .formatted(shown, first));
    }
    boolean wholeLastDay = field.equals(to) && date.get().toLocalTime().equals(LocalTime.MIDNIGHT);
    return time.set(span, (days + (wholeLastDay ? 1 : 0)) * calendar.usePerDay().orElseThrow());
  }

  private double value(NumberField<S> field, S span) {
    return field.get(span).orElseThrow();
  }
}
