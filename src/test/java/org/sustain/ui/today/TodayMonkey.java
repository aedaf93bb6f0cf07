package org.sustain.ui.today;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.sustain.project.Project;
import org.sustain.project.UseCalendar;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Workspace;

/** Lets time pass, issues the plan and logs its lines, whether or not they are still current. */
public final class TodayMonkey extends Monkey {
  private final TodayViewModel model;
  private Optional<Shown> onScreen = Optional.empty();

  public TodayMonkey(Workspace workspace, RandomGenerator random) {
    super(workspace, random);
    model = new TodayViewModel(workspace);
    model.live().onReady(shown -> onScreen = Optional.of(shown));
  }

  @Override
  public void act() {
    UseCalendar calendar = document.project().calendar();
    if (calendar.isSet()) {
      doOneOf(
          model::issue,
          () -> model.release(job -> random.nextBoolean()),
          () -> model.entry().editor().moveToday(calendar.planStart().plusDays(random.nextInt(20))),
          () ->
              onScreen
                  .map(shown -> shown.tasks().rows())
                  .filter(rows -> !rows.isEmpty())
                  .ifPresent(rows -> model.mark(any(rows))),
          () ->
              onScreen
                  .map(shown -> shown.log().rows())
                  .filter(rows -> !rows.isEmpty())
                  .ifPresent(rows -> model.correct(any(rows))),
          model.entry()::submit,
          model.entry()::remove);
    }
  }

  @Override
  public Optional<Outcome<Project>> answer() {
    return answer(model.live(), Shown::project);
  }
}
