package org.sustain.reports;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sustain.project.Project;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Internal;

/** Times as calendar dates, for projects that have a calendar. */
public final class Dates {
  private static final double MOMENT_OF_A_DAY = 1e-5;

  private Dates() {}

  /** "on 3 Mar 2027" or, with no calendar, "at 479 hours". */
  public static String when(Project project, double time) {
    return (project.calendar().isSet() ? "on " : "at ") + moment(project, time);
  }

  /** "3 Mar 2027" or, with no calendar, "479 hours". */
  public static String moment(Project project, double time) {
    return project.calendar().isSet()
        ? Figures.date(project.calendar().dateAt(time))
        : project.units().time(time);
  }

  /** As {@link #moment}, for the end of a stretch. */
  @Internal
  public static String lastMoment(Project project, double from, double to) {
    return moment(project, lastInstant(project, from, to));
  }

  /** A time on a stretch's last day: one that ends at midnight does not reach into the next. */
  @Internal
  public static double lastInstant(Project project, double from, double to) {
    return project.calendar().isSet()
        ? Math.max(from, to - project.calendar().usePerDay().orElseThrow() * MOMENT_OF_A_DAY)
        : to;
  }

  /** A length of time as people say it: "8 years", "87 days", "28 hours". */
  @Internal
  public static String length(Project project, double length) {
    return project.units().length(length, project.calendar().usePerDay());
  }

  /** The date or, with no calendar, the time in use. */
  @Internal
  public static <R> Column<R> column(Project project, String title, ToDoubleFunction<R> time) {
    return columns(project, title, title, time).get(0);
  }

  /** The time in use, and before it the date if there is a calendar. */
  @Internal
  public static <R> List<Column<R>> columns(
      Project project, String timeTitle, String dateTitle, ToDoubleFunction<R> time) {
    Column<R> inUse = Column.number(Column.titled(timeTitle, project.units().time()), time);
    return project.calendar().isSet()
        ? List.of(
            new Column.Dated<>(
                dateTitle, row -> project.calendar().dateAt(time.applyAsDouble(row))),
            inUse)
        : List.of(inUse);
  }
}
