package org.sustain.ui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.reports.PlanReport;
import org.sustain.storage.Sample;
import org.sustain.ui.editing.Field;
import org.sustain.ui.session.Document;

class SettingsViewModelTest {
  private final Document document = new Document(Sample.WHOLE_PLAN.project());
  private final Field start = SettingsViewModel.calendar().get(0);

  @ParameterizedTest
  @ValueSource(strings = {"2027-03-04", "3/4/2027", "Mar 4, 2027", "march 4, 2027"})
  void theStartDateIsReadInTheUsualSpellings(String typed) {
    start.enter(document, typed);

    assertThat(document.project().calendar().start()).hasValue(LocalDate.of(2027, 3, 4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2027-02-30", "3/4/27", "soon"})
  void aDateIsNeverGuessed(String typed) {
    start.enter(document, typed);

    assertThat(start.fault(document)).contains("is not a date");
  }

  @Test
  void aCalendarPutsDatesOnThePlan() {
    start.enter(document, "2027-01-01");
    SettingsViewModel.calendar().get(1).enter(document, "10");

    Plan plan = new Planner().plan(document.project(), Method.GHLSA, Progress.NONE);

    assertThat(PlanReport.summary(plan).detail())
        .contains("The first shutdown is on Feb 17, 2027.");
  }
}
