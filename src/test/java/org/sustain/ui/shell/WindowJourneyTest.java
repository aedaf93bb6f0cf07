package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.project.Life;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.triggers.Trigger;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.session.Page;

class WindowJourneyTest extends Journey {
  @Test
  void presentingMagnifiesAChartThatStillTakesClicksAndKeepsAGhost() {
    openSample(Sample.REPORT_ENGINE);
    push(KeyCode.F5);
    settle();
    ChartView<?> chart = lookup("#reliability-chart").query();

    assertThat(ask(window::isFullScreen)).isTrue();
    assertThat(ask(() -> chart.getLocalToSceneTransform().getMxx())).isGreaterThan(1.4);
    assertThat(lookup("#trigger-table").tryQuery()).isEmpty();

    double oldEnd = lastAge(chart);
    shortcut(KeyCode.G);
    interact(
        () ->
            shell
                .document()
                .orElseThrow()
                .edit(
                    "shorten",
                    project ->
                        project.withComponent("engine", part -> part.withLife(new Life(4, 400)))));
    settle();
    assertThat(lastAge(chart)).isEqualTo(oldEnd);
    clickOn("#present-ghost");
    assertThat(lastAge(chart)).isLessThan(0.6 * oldEnd);

    clickOn(at("#frontier-chart", 0.8, Math.pow(0.8 * Math.log(0.8), 2)));
    settle();
    clickOn("#present-leave");
    settle();
    assertThat(ask(window::isFullScreen)).isFalse();
    assertThat(this.<Trigger>rows("#trigger-table").get(0).reliabilityBefore())
        .isCloseTo(0.8, within(0.02));
  }

  @Test
  void f1OpensThePagesHelpAndTheKeyboardFollowsItsLinks() {
    openSample(Sample.REPORT_ENGINE);
    push(KeyCode.F1);
    settle();
    assertThat(helpPage()).isEqualTo("Choosing triggers");

    clickOn("#help-glossary");
    settle();
    push(KeyCode.TAB).push(KeyCode.TAB).push(KeyCode.ENTER);
    settle();
    assertThat(helpPage()).isEqualTo("Learning from failure records");
    push(KeyCode.ALT, KeyCode.LEFT);
    assertThat(helpPage()).isEqualTo("Glossary");
    push(KeyCode.ESCAPE);
    assertThat(listWindows()).containsExactly(window);
  }

  @Test
  void theWelcomePageAndTheRailFitTheLeastWindow() {
    for (String name : List.of("a", "b", "c", "d")) {
      Path file = folder.resolve(name + ".json");
      ProjectFile.save(
          Sample.REPORT_SUPPLIERS
              .project()
              .withName("A long name that takes up all the lines that it can"),
          file);
      interact(() -> shell.open(file));
      settle();
    }
    // The least height, less a title bar.
    resize(1024, 565);
    assertAboveTheStatusBar(lookup(".navigation .button").queryAll(), Page.values().length + 2);

    shortcut(KeyCode.W);
    assertAboveTheStatusBar(lookup(".sample-card").queryAll(), Sample.values().length);
  }

  private void assertAboveTheStatusBar(Set<Node> nodes, int count) {
    Node bar = lookup(".status-line").query();
    Bounds room = new BoundingBox(0, 0, 1024, ask(() -> bar.localToScene(0, 0).getY()));
    assertThat(nodes)
        .hasSize(count)
        .allMatch(node -> ask(() -> room.contains(node.localToScene(node.getLayoutBounds()))));
  }

  private double lastAge(ChartView<?> chart) {
    await(() -> chart.frame().isPresent());
    return ask(() -> chart.frame().orElseThrow().view().x().end());
  }

  private String helpPage() {
    return ask(() -> lookup("#help-page").query().getAccessibleText());
  }
}
