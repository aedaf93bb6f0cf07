package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Labeled;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sustain.cli.OneFigureTest;
import org.sustain.project.Project;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Section;

/** Every page gives a plan the availability and cost of its simulation, rounded in one way. */
class OneFigureJourneyTest extends Journey {

  static Stream<Project> projects() {
    return OneFigureTest.projects();
  }

  @ParameterizedTest(name = "project {index}")
  @MethodSource("projects")
  void everyPageAgrees(Project project) throws Exception {
    OneFigureTest.Simulated expected = OneFigureTest.Simulated.of(project, folder);
    open(project);

    goTo(Page.PLAN);
    awaitText("#detail", expected.sentence());
    goTo(Section.STRESS_TEST);
    assertThat(cellsOf("#ranges-availability")).contains(expected.availability());
    clickOn("#view-cost");
    assertThat(cellsOf("#ranges-cost")).contains(expected.cost());
    goTo(Section.SCENARIOS);
    assertThat(cellsOf("#scenario-figures")).contains(expected.availability(), expected.cost());

    for (Page page : List.of(Page.TODAY, Page.TRIGGERS, Page.SCHEDULE, Page.ACQUISITION)) {
      goTo(page);
      awaitText("#plan-figures", expected.sentence());
      if (page != Page.TODAY) {
        assertThat(text("#own-scope")).contains("leave out");
      }
    }
    if (project.operations().isPresent()) {
      goTo(Page.STRATEGY);
      clickOn("#show-present");
      awaitText("#headline", expected.sentence());
    }
  }

  private void awaitText(String query, String start) {
    await(() -> lookup(query).queryLabeled().getText().startsWith(start));
  }

  private List<String> cellsOf(String table) {
    settle();
    return ask(
        () ->
            lookup(table + " .table-cell").queryAllAs(Labeled.class).stream()
                .map(Labeled::getText)
                .toList());
  }
}
