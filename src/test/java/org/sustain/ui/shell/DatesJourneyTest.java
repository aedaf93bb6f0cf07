package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.DateCell;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.logbook.Station;
import org.sustain.project.PlannedStop;
import org.sustain.project.Span;
import org.sustain.ui.session.Page;

class DatesJourneyTest extends Journey {

  private void pick(int dayOfMonth) {
    settle();
    clickOn(
        lookup(".day-cell")
            .match(
                (Node node) ->
                    node instanceof DateCell cell && cell.getItem().getDayOfMonth() == dayOfMonth)
            .<Node>query());
    settle();
  }

  @Test
  void datesArePickedOrTypedAndStayWhenTodayMoves() {
    open(Station.PROJECT);
    goTo(Page.SETTINGS);
    clickOn("#add-blackout");
    settle();
    push(KeyCode.F2).push(KeyCode.ALT, KeyCode.DOWN);
    pick(15);
    clickOn("#add-pin");
    cells("2027-05-05", "D");
    clickOn(lookup("#today").lookup(".day-picker").<Node>query());
    pick(20);

    assertThat(project().calendar().today()).hasValue(Station.day(19));
    assertThat(project().scheduling().blackoutSpans())
        .containsExactly(Span.of(Station.day(14), Station.day(28)));
    assertThat(project().decisions().schedule().pins())
        .containsExactly(PlannedStop.on(LocalDate.of(2027, 5, 5), List.of("D")));
  }
}
