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
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.Shape;
import org.sustain.project.Span;
import org.sustain.project.UseCalendar;
import org.sustain.project.When;
import org.sustain.project.WhenField;
import org.sustain.text.Words;

/** Reads and writes outages or blackouts as rows of a table. A span is identified by its start. */
final class SpanRows {

  private static final String FROM_WORDS =
      "start,start date,begin,begins,starts,first day,date from";
  private static final String TO_WORDS =
      "end,end date,finish,finish date,ends,until,last day,date to";
  private static final double SECONDS_A_DAY = 86_400;
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  static final SpanRows OUTAGES =
      new SpanRows(
          Span.FIELDS,
          project -> project.operations().map(Operations::outages).orElse(List.of()),
          (draft, spans) -> draft.changeOperations(operations -> operations.withOutages(spans)));
  static final SpanRows BLACKOUTS =
      new SpanRows(
          SchedulingSettings.BLACKOUTS.shape(),
          project -> project.scheduling().blackoutSpans(),
          (draft, spans) ->
              draft.change(
                  project ->
                      project.withScheduling(
                          SchedulingSettings.BLACKOUTS.set(project.scheduling(), spans))));

  private static final SheetField YEARLY =
      SheetField.of(Span.YEARLY, " Write yes or no.", "every year,annual,annually,repeats yearly");

  private final WhenField<Span> start;
  private final WhenField<Span> end;
  private final SheetField from;
  private final SheetField to;
  private final Function<Project, List<Span>> spans;
  private final BiConsumer<ImportDraft, List<Span>> keep;

  private SpanRows(
      Shape<Span> shape,
      Function<Project, List<Span>> spans,
      BiConsumer<ImportDraft, List<Span>> keep) {
    this.start = (WhenField<Span>) shape.fields().get(0);
    this.end = (WhenField<Span>) shape.fields().get(1);
    this.from = SheetField.of(start.time(), FROM_WORDS).identifying();
    this.to = SheetField.of(end.time(), TO_WORDS).identifying();
    this.spans = spans;
    this.keep = keep;
  }

  List<SheetField> fields() {
    return List.of(from, to, YEARLY);
  }

  List<Map<SheetField, Object>> of(Project project) {
    return spans.apply(project).stream()
        .map(
            span ->
                Map.<SheetField, Object>of(
                    from,
                    cell(span.from()),
                    to,
                    cell(span.to()),
                    YEARLY,
                    span.yearly() ? "yes" : "no"))
        .toList();
  }

  void read(MappedRows rows, ImportDraft draft) {
    Project project = draft.frame();
    UseCalendar calendar = project.calendar();
    List<Span> all = new ArrayList<>(spans.apply(project));
    Map<Object, Deque<Integer>> unclaimed = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      unclaimed.computeIfAbsent(key(all.get(i), calendar), first -> new ArrayDeque<>()).add(i);
    }
    double last =
        Math.max(
            project.horizon(), project.operations().orElse(Operations.DEFAULT).period().orElse(0));
    List<String> late = new ArrayList<>();
    List<String> serials = new ArrayList<>();
    for (MappedRows.Entry entry : rows.entries()) {
      Span span = read(entry, calendar);
      if (!entry.isSound()) {
        continue;
      }
      Optional<Integer> index =
          Optional.ofNullable(unclaimed.get(key(span, calendar))).map(Deque::poll);
      Span kept =
          Span.YEARLY.set(
              span,
              rows.has(YEARLY)
                  ? span.yearly()
                  : index.map(all::get).filter(Span::yearly).isPresent());
      rows.tally(index.map(all::get), kept);
      index.ifPresentOrElse(known -> all.set(known, kept), () -> all.add(kept));
      if (index.isEmpty() && calendar.startOf(span.from()) >= last) {
        late.add(Integer.toString(entry.rowNumber()));
      }
      if (index.isEmpty() && entry.isNumber(from)) {
        asSerial(UseCalendar.NONE.startOf(span.from()), calendar, last)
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

  private Span read(MappedRows.Entry entry, UseCalendar calendar) {
    Span span =
        new Span(
            read(entry, from, start, calendar),
            read(entry, to, end, calendar),
            entry.has(YEARLY) && entry.flag(YEARLY, false));
    if (entry.isSound()) {
      span.fault(calendar).ifPresent(fault -> entry.refuse(to, fault));
    }
    return span;
  }

  /** A day stays a date. One with a time of day becomes a time from the start. */
  private static When read(
      MappedRows.Entry entry, SheetField field, WhenField<Span> end, UseCalendar calendar) {
    When blank = new When.After(0);
    Optional<LocalDateTime> date = entry.isNumber(field) ? Optional.empty() : entry.moment(field);
    if (date.isEmpty()) {
      return entry.read(field, end.time(), blank, true);
    }
    String shown = field.label() + " is " + entry.text(field);
    if (!calendar.isSet()) {
      entry.refuse(
          field,
          shown
              + ", but the project has no calendar. Set its start date and use per day first, or"
              + " write the time since the start.");
      return blank;
    }
    if (date.get().toLocalTime().equals(LocalTime.MIDNIGHT)) {
      return new When.On(date.get().toLocalDate());
    }
    LocalDate first = calendar.start().orElseThrow();
    double days = Duration.between(first.atStartOfDay(), date.get()).toSeconds() / SECONDS_A_DAY;
    if (days < 0) {
      entry.refuse(
          field,
          "%s, before the plan starts on %s. Move it to that day or later, or give the day alone."
              .formatted(shown, first));
    }
    return new When.After(days * calendar.usePerDay().orElseThrow());
  }

  private static Object cell(When when) {
    return when instanceof When.After after ? after.time() : when.day().orElseThrow().toString();
  }

  /** A date finds the span that starts then, even if that was given as a time. */
  private static Object key(Span span, UseCalendar calendar) {
    return calendar.isSet() ? calendar.startOf(span.from()) : span.from();
  }
}
