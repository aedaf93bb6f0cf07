package org.sustain.ui.schedule;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.sustain.project.Project;
import org.sustain.scheduling.Optimizer;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Workspace;

/** Optimises, pins and moves jobs, and turns between tabs. */
public final class ScheduleMonkey extends Monkey {
  private final ScheduleViewModel model;

  public ScheduleMonkey(Workspace workspace, RandomGenerator random) {
    super(workspace, random);
    model = new ScheduleViewModel(workspace);
  }

  @Override
  public void act() {
    doOneOf(
        () -> model.tab().set(any(List.of(TabContent.Tab.values()))),
        () -> model.optimise(new Optimizer.Limit.Steps(300)),
        model::stop,
        model::dropAdopted,
        model::clearPins,
        () -> model.walk(direction()),
        () -> model.gantt().step(direction()),
        () -> model.gantt().pin(random.nextBoolean()),
        () -> model.gantt().moveJob(direction()),
        () -> typeInto(model.fields()));
  }

  @Override
  public Optional<Outcome<Project>> answer() {
    if (!model.optimising().get()) {
      return answer(model.live(), shown -> shown.timetable().project());
    }
    // A search shows schedules that the project has yet to adopt, and is never at rest.
    return Optional.of(new Outcome.Solving<>());
  }
}
