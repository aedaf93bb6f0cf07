package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Section;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window on real threads, with scripted dialogs. */
abstract class Journey extends ApplicationTest {
  final ScriptedDialogs dialogs = new ScriptedDialogs();
  final ExecutorService solver = Executors.newSingleThreadExecutor();
  private final ExecutorService searcher = Executors.newSingleThreadExecutor();
  private final ExecutorService disk = Executors.newSingleThreadExecutor();
  private final List<Throwable> faults = new CopyOnWriteArrayList<>();
  @TempDir Path folder;

  /** What the clock says. It starts before any project does. */
  volatile LocalDate realDay = LocalDate.EPOCH;

  Stage window;
  ShellViewModel shell;

  @Override
  public void start(Stage unused) {
    Services services =
        Services.on(solver, searcher, disk, Platform::runLater, dialogs, faults::add)
            .withClock(
                ((InstantSource) () -> realDay.atStartOfDay().toInstant(ZoneOffset.UTC))
                    .withZone(ZoneOffset.UTC));
    shell =
        new ShellViewModel(
            services,
            new Recovery(services, new Autosave(folder), Runnable::run),
            UserSettings.FIRST_RUN,
            folder);
    window = new Stage();
    MainWindow.show(window, shell);
  }

  @AfterEach
  void closeWithNoFaults() throws Throwable {
    settle();
    interact(() -> shell.workspace().get().ifPresent(Workspace::close));
    interact(window::close);
    searcher.shutdown();
    solver.shutdownNow();
    disk.shutdown();
    assertThat(disk.awaitTermination(60, TimeUnit.SECONDS)).isTrue();
    WaitForAsyncUtils.checkException();
    assertThat(faults).isEmpty();
  }

  Project project() {
    return ask(() -> shell.document().orElseThrow().project());
  }

  void openSample(Sample sample) {
    clickOn("#sample-" + Keys.of(sample));
    settle();
  }

  void open(Project project) {
    Path file = folder.resolve("opened.json");
    ProjectFile.save(project, file);
    interact(() -> shell.open(file));
    settle();
  }

  void goTo(Page page) {
    clickOn("#page-" + Keys.of(page));
    settle();
  }

  void goTo(Section section) {
    goTo(section.page());
    clickOn("#tab-" + Keys.of(section));
    settle();
  }

  void shortcut(KeyCode key) {
    push(KeyCode.SHORTCUT, key);
    settle();
  }

  /** Types over the text of a field, without leaving it. */
  void enter(String query, String text) {
    clickOn(query).push(KeyCode.SHORTCUT, KeyCode.A).write(text);
  }

  /** Types each text and tabs on. */
  void cells(String... texts) {
    for (String text : texts) {
      settle();
      write(text).push(KeyCode.TAB);
    }
    settle();
  }

  void paste(String text) {
    interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    shortcut(KeyCode.V);
  }

  Node cell(String grid, int row, int column) {
    settle();
    TableView<?> table = lookup(grid).queryTableView();
    return lookup(grid + " .table-cell")
        .match(
            (Node node) ->
                node instanceof TableCell<?, ?> cell
                    && cell.getTableRow().isVisible()
                    && cell.getIndex() == row
                    && cell.getTableColumn().equals(table.getVisibleLeafColumn(column)))
        .query();
  }

  String text(String query) {
    return ask(() -> lookup(query).queryLabeled().getText());
  }

  <R> List<R> rows(String table) {
    return ask(() -> lookup(table).<ResultTable<R>>query().rows());
  }

  /** Where on the screen the chart shows these values. */
  Point2D at(String query, double x, double y) {
    ChartView<?> chart = lookup(query).query();
    await(() -> chart.frame().isPresent());
    return ask(
        () ->
            chart
                .frame()
                .map(frame -> chart.localToScreen(frame.x(x) + 1, frame.y(y) + 1))
                .orElseThrow());
  }

  /** Waits until the files, the solver and the window are all idle. */
  void settle() {
    do {
      WaitForAsyncUtils.waitForFxEvents();
      WaitForAsyncUtils.waitFor(disk.submit(() -> true));
      WaitForAsyncUtils.waitForFxEvents();
    } while (ask(
        () -> shell.services().background().busy().get() || shell.lessons().isExplaining()));
    interact(
        () -> {
          window.getScene().getRoot().applyCss();
          window.getScene().getRoot().layout();
        });
  }

  void await(Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> ask(condition));
    } catch (TimeoutException never) {
      throw new AssertionError("The window never got there", never);
    }
  }

  static <T> T ask(Callable<T> question) {
    return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(question));
  }

  void resize(double width, double height) {
    interact(
        () -> {
          window.setMinWidth(0);
          window.setMinHeight(0);
          window.setX(0);
          window.setY(0);
          window.setWidth(width);
          window.setHeight(height);
        });
    settle();
  }

  /** Whether the node, and everything that holds it, is visible. */
  static boolean shown(Node node) {
    return ask(
        () -> Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible));
  }
}
