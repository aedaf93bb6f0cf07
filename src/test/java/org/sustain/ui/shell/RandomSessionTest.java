package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sustain.Seeds;
import org.sustain.project.Project;
import org.sustain.reports.forecast.TwoMills;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.ui.acquisition.AcquisitionMonkey;
import org.sustain.ui.components.ComponentsMonkey;
import org.sustain.ui.operations.OperationsMonkey;
import org.sustain.ui.plan.PlanMonkey;
import org.sustain.ui.schedule.ScheduleMonkey;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;
import org.sustain.ui.strategy.StrategyMonkey;
import org.sustain.ui.suppliers.SuppliersMonkey;
import org.sustain.ui.system.SystemMonkey;
import org.sustain.ui.today.TodayMonkey;
import org.sustain.ui.triggers.TriggersMonkey;

/**
 * Edits, undoes, solves, cancels and saves at random. The three threads are queues here, which the
 * seed runs in any order, and the user may also act in the middle of a solve.
 */
class RandomSessionTest {
  private static final int STEPS = 100;
  private static final int MOST_TASKS_LEFT = 1_000;
  private static final Map<Page, BiFunction<Workspace, RandomGenerator, Monkey>> PAGES =
      new EnumMap<>(
          Map.<Page, BiFunction<Workspace, RandomGenerator, Monkey>>ofEntries(
              Map.entry(Page.TODAY, TodayMonkey::new),
              Map.entry(Page.COMPONENTS, ComponentsMonkey::new),
              Map.entry(Page.SUPPLIERS, SuppliersMonkey::new),
              Map.entry(Page.SYSTEM, SystemMonkey::new),
              Map.entry(Page.SETTINGS, OperationsMonkey::new),
              Map.entry(Page.TRIGGERS, TriggersMonkey::new),
              Map.entry(Page.SCHEDULE, ScheduleMonkey::new),
              Map.entry(Page.ACQUISITION, AcquisitionMonkey::new),
              Map.entry(Page.PLAN, PlanMonkey::new),
              Map.entry(Page.STRATEGY, StrategyMonkey::new)));

  private final Deque<Runnable> solver = new ArrayDeque<>();
  private final Deque<Runnable> disk = new ArrayDeque<>();
  private final Deque<Runnable> foreground = new ArrayDeque<>();
  private final Map<Page, Monkey> monkeys = new EnumMap<>(Page.class);
  private final List<String> said = new ArrayList<>();
  private final Services services =
      Services.on(
          solver::add,
          disk::add,
          this::post,
          new AnyAnswer(),
          fault -> {
            throw new AssertionError(fault);
          });

  @TempDir private Path folder;
  private RandomGenerator random;
  private ShellViewModel shell;
  private Path file;
  private boolean interrupting;

  static LongStream seeds() {
    return Seeds.usually(12);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void leavesNoFaultStaleAnswerOrTask(long seed) throws IOException {
    random = new SplittableRandom(seed);
    if (seed % 4 == 1) {
      open(TwoMills.project());
      shell.workspace().get().orElseThrow().page().set(Page.STRATEGY);
    } else {
      open((seed % 3 == 0 ? Sample.REPORT_SCHEDULE : Sample.WHOLE_PLAN).project());
    }
    for (int step = 0; step < STEPS; step++) {
      switch (random.nextInt(10)) {
        case 0, 1 -> solve();
        case 2 -> runNext(disk);
        case 3, 4 -> runForeground();
        case 5 -> settle();
        default -> act();
      }
      assertNoAnswerIsStale();
    }
    settle();
    shell.save();
    settle();
    assertThat(document().unsaved().get()).isFalse();
    assertThat(said).noneMatch(text -> text.matches("(?s).*(changed on disk|not saved).*"));

    shell.close(() -> {});
    settle();
    try (Stream<Path> left = Files.walk(folder)) {
      assertThat(left.map(Path::toString)).noneMatch(name -> name.matches(".*\\.(tmp|lock)"));
    }
  }

  private void open(Project project) {
    file = folder.resolve("plant.json");
    ProjectFile.save(project, file);
    Recovery recovery = new Recovery(services, new Autosave(folder), foreground::add);
    shell = new ShellViewModel(services, recovery, UserSettings.load(folder), folder);
    shell.workspace().addListener((property, before, now) -> monkeys.clear());
    shell.start(Optional.of(file));
    settle();
  }

  private void act() {
    Workspace workspace = shell.workspace().get().orElseThrow();
    Page page = workspace.page().get();
    Monkey monkey =
        monkeys.computeIfAbsent(page, first -> PAGES.get(page).apply(workspace, random));
    boolean broken = !document().problems().get().isEmpty();
    switch (broken && random.nextBoolean() ? 0 : random.nextInt(20)) {
      case 0, 1 -> document().undo();
      case 2 -> document().redo();
      case 3 -> services.background().cancel();
      case 4, 5 -> shell.save();
      case 6, 7, 8 ->
          workspace.page().set(List.copyOf(PAGES.keySet()).get(random.nextInt(PAGES.size())));
      case 9 -> shell.open(file);
      default -> monkey.act();
    }
  }

  private void solve() {
    interrupting = random.nextBoolean();
    runNext(solver);
    interrupting = false;
  }

  /** A solver's first report is the user's chance to act while it runs. */
  private void post(Runnable update) {
    foreground.add(update);
    if (interrupting) {
      interrupting = false;
      act();
    }
  }

  /** All at once, since the number of progress reports depends on the clock. */
  private void runForeground() {
    while (!foreground.isEmpty()) {
      runNext(foreground);
      assertNoAnswerIsStale();
    }
  }

  private void settle() {
    for (int round = 0; solver.size() + disk.size() + foreground.size() > 0; round++) {
      assertThat(round).as("tasks keep making more").isLessThan(MOST_TASKS_LEFT);
      runNext(solver);
      runNext(disk);
      runForeground();
    }
    assertThat(services.background().busy().get()).isFalse();
    shell.workspace().get().ifPresent(this::assertAtRest);
  }

  private void assertAtRest(Workspace workspace) {
    Optional.ofNullable(monkeys.get(workspace.page().get()))
        .flatMap(Monkey::answer)
        .ifPresent(answer -> assertThat(answer).isNotInstanceOf(Outcome.Solving.class));
    if (!document().unsaved().get()) {
      assertThat(ProjectFile.read(file).project()).isEqualTo(document().project());
    }
  }

  private void assertNoAnswerIsStale() {
    monkeys.forEach(
        (page, monkey) -> {
          if (monkey.answer().orElse(null) instanceof Outcome.Ready<Project> ready) {
            assertThat(ready.value()).as(page.title()).isEqualTo(document().project());
          }
        });
  }

  private Document document() {
    return shell.document().orElseThrow();
  }

  private static void runNext(Deque<Runnable> queue) {
    Optional.ofNullable(queue.poll()).ifPresent(Runnable::run);
  }

  /** Gives any of the answers offered, or cancels. */
  private final class AnyAnswer implements Dialogs {
    @Override
    public Optional<Path> chooseToOpen(String title, FileType type) {
      return Optional.of(file);
    }

    @Override
    public Optional<Path> chooseToSave(String title, String suggestedName, FileType... types) {
      return Optional.of(file);
    }

    @Override
    public Optional<String> ask(String question, String detail, String... answers) {
      said.add(question);
      return Stream.of(answers).skip(random.nextInt(answers.length + 1)).findFirst();
    }

    @Override
    public void tell(String heading, String text) {
      said.add(heading);
    }

    @Override
    public void error(String heading, String text) {
      said.add(heading);
    }
  }
}
