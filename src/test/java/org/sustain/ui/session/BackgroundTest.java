package org.sustain.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sustain.storage.Sample;

class BackgroundTest {
  private final Deque<Runnable> worker = new ArrayDeque<>();
  private final Deque<Runnable> foreground = new ArrayDeque<>();
  private final List<Throwable> faults = new ArrayList<>();
  private final Background background = new Background(worker::add, foreground::add, faults::add);
  private final List<Outcome<String>> heard = new ArrayList<>();

  @Test
  void aResultThatArrivesAfterANewerRequestIsNeverDelivered() {
    background.submit(progress -> "old", heard::add);
    worker.remove().run();

    background.submit(progress -> "new", heard::add);
    runAll();

    assertThat(heard)
        .containsExactly(
            new Outcome.Solving<>(),
            new Outcome.Cancelled<>(),
            new Outcome.Solving<>(),
            new Outcome.Ready<>("new"));
    assertThat(background.busy().get()).isFalse();
  }

  @Test
  void cancelStopsTheSolverAtItsNextReport() {
    List<String> reached = new ArrayList<>();
    background.submit(
        progress -> {
          progress.report("Grouping", 0.25);
          foreground.remove().run();
          reached.add(background.stage().get() + " " + background.fraction().get());
          background.cancel();
          progress.report("Grouping", 0.5);
          reached.add("the end");
          return "done";
        },
        heard::add);

    runAll();

    assertThat(reached).containsExactly("Grouping 0.25");
    assertThat(heard).last().isEqualTo(new Outcome.Cancelled<>());
  }

  @Test
  void aFaultIsLoggedAndShownInPlainWords() {
    background.submit(progress -> List.<String>of().get(3), heard::add);

    runAll();

    assertThat(faults).hasSize(1);
    assertThat(heard)
        .last()
        .isEqualTo(
            new Outcome.Failed<>("Something went wrong inside Sustain. Your project is unharmed."));
  }

  @Test
  void aPageSolvesOnlyInViewAndNeverOffersAStaleAnswer() {
    Workspace workspace =
        new Workspace(
            Services.on(
                worker::add, Runnable::run, foreground::add, new ScriptedDialogs(), faults::add),
            Sample.WHOLE_PLAN.project());
    Live<String> name = new Live<>(workspace, Page.SCHEDULE, project -> progress -> project.name());
    assertThat(worker).isEmpty();

    workspace.page().set(Page.SCHEDULE);
    workspace.page().set(Page.PLAN);
    workspace.document().edit("rename", project -> project.withName("Renamed"));
    runAll();
    assertThat(name.current()).isEmpty();

    workspace.page().set(Page.SCHEDULE);
    runAll();
    assertThat(name.current()).hasValue("Renamed");
  }

  @Test
  void aClosedProjectAsksForNoMoreWork() {
    Workspace workspace =
        new Workspace(
            Services.on(
                worker::add, Runnable::run, foreground::add, new ScriptedDialogs(), faults::add),
            Sample.WHOLE_PLAN.project());
    Live<String> name = new Live<>(workspace, Page.PLAN, project -> progress -> project.name());
    runAll();

    workspace.close();
    name.refresh();

    assertThat(worker).isEmpty();
  }

  @Test
  void aProjectThatStoodAsideFinishesItsAnswerOnReturn() {
    Workspace workspace =
        new Workspace(
            Services.on(
                worker::add, Runnable::run, foreground::add, new ScriptedDialogs(), faults::add),
            Sample.WHOLE_PLAN.project());
    Live<String> name = new Live<>(workspace, Page.PLAN, project -> progress -> "answer");
    workspace.close();
    runAll();
    assertThat(name.current()).isEmpty();

    workspace.reopen();
    runAll();
    assertThat(name.current()).hasValue("answer");
  }

  private void runAll() {
    while (!worker.isEmpty() || !foreground.isEmpty()) {
      (worker.isEmpty() ? foreground : worker).remove().run();
    }
  }
}
