package org.sustain.ui.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sustain.reports.Effect;
import org.sustain.storage.Sample;
import org.sustain.ui.editing.GridModel.Cell;
import org.sustain.ui.session.Document;

class ConditionsViewModelTest {
  private final Document document = new Document(Sample.REPORT_ENGINE.project());
  private final ConditionsViewModel model = new ConditionsViewModel(document);

  @Test
  void theStatisticsAgreeWithTheReportsTable() {
    // Table 2 prints p = .0301 for x4; e^0.1006 = 1.106.
    assertThat(IntStream.of(4, 5, 6).mapToObj(column -> model.grid().content(3, column).text()))
        .containsExactly("0.00966 to 0.192", "0.030", "1.106");
  }

  @Test
  void theEffectIsReadInPlainWordsAndAWrongSignIsFlagged() {
    model.grid().paste(List.of(new Cell(0, 1)), "mm/s\t0.35");
    assertThat(new Effect(model.condition().orElseThrow()).reading())
        .isEqualTo("Each extra mm/s raises the failure rate by 42%.");
    assertThat(model.warnings()).isEmpty();

    model.pathFields().get(1).enter(document, "-1");

    assertThat(model.warnings())
        .singleElement()
        .asString()
        .contains("wear would improve reliability");
  }

  @Test
  void changingThePathsFormKeepsItsDriftOverALife() {
    double drift = Math.cbrt(816.75);

    for (String form : model.pathFields().get(0).look().choices()) {
      model.pathFields().get(0).enter(document, form);

      assertThat(model.validCondition().orElseThrow().path().curve().drift(816.75))
          .isCloseTo(drift, withinPercentage(1));
    }
    assertThat(model.points().rows().get()).hasSize(3);
  }
}
