package org.sustain.planning;

import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.scheduling.Schedule;
import org.sustain.scheduling.Shutdown;

/**
 * A schedule for the project's positions, beside the baseline that it is judged against.
 *
 * @param delta the grouping reach that GHLSA used; empty for the baseline
 * @param notes what the user should know about this answer
 */
public record Timetable(
    Project project,
    List<Position> positions,
    Schedule schedule,
    Schedule baseline,
    OptionalDouble delta,
    List<String> notes) {

  public Position position(Shutdown.Job job) {
    return positions.get(job.position());
  }

  /**
   * The share of the baseline's penalty that the schedule saves: the report's percent deviation.
   */
  public double saving() {
    return schedule.penalty().savingOver(baseline.penalty());
  }
}
