package org.sustain.ui.editing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sustain.project.Project;
import org.sustain.project.Span;
import org.sustain.project.UseCalendar;
import org.sustain.reports.Dates;

/** Makes blackouts and outages: as dates in a project that has a calendar, and else as times. */
public final class Spans {

  private static final int DAYS_TO_FIRST = 28;

  private Spans() {}

  /** The span over these times from today. */
  public static Span covering(Project project, double from, double to) {
    UseCalendar calendar = project.calendar();
    if (!calendar.isUsable()) {
      return Span.of(from, to);
    }
    return Span.of(calendar.dateAt(from), calendar.dateAt(Dates.lastInstant(project, from, to)));
  }

  /** One day, some weeks after today and the last of these, for the user to move. */
  public static Optional<Span> datedAfter(Project project, List<Span> spans) {
    UseCalendar calendar = project.calendar();
    if (!calendar.isUsable()) {
      return Optional.empty();
    }
    double last =
        spans.stream().mapToDouble(span -> calendar.endOf(span.to())).reduce(0, Math::max);
    LocalDate day = calendar.dateAt(last).plusDays(DAYS_TO_FIRST);
    return Optional.of(Span.of(day, day));
  }
}
