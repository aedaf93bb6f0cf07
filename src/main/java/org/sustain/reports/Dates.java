package org.sustain.reports;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sustain.project.Project;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** Times as calendar dates, for projects that have a calendar. */
public final class Dates {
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

  /** The date or, with no calendar, the time in use. */
  static <R> Column<R> column(Project project, String title, ToDoubleFunction<R> time) {
    return columns(project, title, title, time).get(0);
  }

  /** The time in use, and before it the date if there is a calendar. */
  static <R> List<Column<R>> columns(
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
