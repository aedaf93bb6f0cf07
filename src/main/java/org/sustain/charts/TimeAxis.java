package org.sustain.charts;

import org.sustain.plot.Axis;
import org.sustain.plot.DateAxis;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Range;
import org.sustain.project.Project;
import org.sustain.project.UseCalendar;
import org.sustain.text.Column;
import org.sustain.text.Internal;

/** The horizontal axis of a chart over the planning horizon. */
@Internal
public final class TimeAxis {
  private TimeAxis() {}

  /** In calendar dates, if they are wanted and the project has them. */
  public static Axis of(Project project, boolean dates) {
    Range horizon = new Range(0, project.horizon());
    UseCalendar calendar = project.calendar();
    return dates && calendar.isSet()
        ? new DateAxis("Date", horizon, calendar.planStart(), calendar.usePerDay().orElseThrow())
        : new NumberAxis(Column.titled("Time in use", project.units().time()), horizon);
  }
}
