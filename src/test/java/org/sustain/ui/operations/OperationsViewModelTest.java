package org.sustain.ui.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.sustain.project.Component;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.project.Span;
import org.sustain.project.UseCalendar;
import org.sustain.storage.ProjectFile;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.GridModel.Cell;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

class OperationsViewModelTest {
  private static final String OLDER =
      """
      {"format": 1, "name": "Older", "timeUnit": "hours", "horizon": 10000,
       "suppliers": [{"id": "a"}, {"id": "b"}, {"id": "c"}],
       "components": [
         {"id": "pump", "weibull": {"shape": 3, "scale": 6000},
          "maintenance": {"interval": 2000, "maxTardiness": 150},
          "costs": {"replacement": 1000.1, "failure": 5000},
          "offers": [{"supplier": "a", "price": 500}, {"supplier": "b", "price": 700},
                     {"supplier": "c", "price": 2000}]},
         {"id": "seal", "weibull": {"shape": 2, "scale": 900},
          "maintenance": {"maxTardiness": 50},
          "costs": {"replacement": 80},
          "offers": [{"supplier": "a", "price": 90}]}]}
      """;

  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Project start = ProjectFile.of(OLDER.getBytes(StandardCharsets.UTF_8)).project();
  private final Workspace workspace = new Workspace(dialogs.immediateServices(), start);
  private final Document document = workspace.document();
  private final OperationsViewModel model = new OperationsViewModel(workspace);

  @Test
  void addingOperationsSaysWhatWillChangeAndCanBeDeclined() {
    model.addOperations();

    assertThat(dialogs.said)
        .singleElement()
        .asString()
        .contains("for 2 components", "a cost of 0 for seal", "pump at 2,150 hours");
    assertThat(document.project()).isEqualTo(start);
    assertThat(model.hasOperations().getValue()).isFalse();
  }

  @Test
  void itWritesTheCostsOutAndTheLifeLimitInOneUndoStep() {
    add(OperationsViewModel.WITH_LIMITS);

    assertThat(model.hasOperations().getValue()).isTrue();
    assertThat(component(0).costs().fitting()).hasValue(300.1);
    assertThat(component(0).costs().breakdown()).hasValue(4300);
    assertThat(component(0).maintenance().lifeLimit()).hasValue(2150);
    assertThat(component(1).costs().fitting()).hasValue(0);
    assertThat(component(1).costs().breakdown()).isEmpty();
    assertThat(component(1).maintenance().lifeLimit()).as("no fixed interval").isEmpty();

    document.undo();
    assertThat(document.project()).isEqualTo(start);
  }

  @Test
  void theLifeLimitIsOnlyOffered() {
    add(OperationsViewModel.WITHOUT_LIMITS);

    assertThat(operations()).isEqualTo(Operations.DEFAULT);
    assertThat(component(0).maintenance()).isEqualTo(start.components().get(0).maintenance());
  }

  @Test
  void withNoFixedIntervalThereIsOneWayToAgree() {
    document.edit("keep the seal", project -> project.withComponents(List.of(component(1))));

    add(OperationsViewModel.ADD);

    assertThat(dialogs.said).singleElement().asString().doesNotContain("life limit");
    assertThat(operations()).isEqualTo(Operations.DEFAULT);
  }

  @Test
  void noCrewsIsMarkedAndAnEmptyFieldMeansNoLimit() {
    add(OperationsViewModel.WITH_LIMITS);
    Field crews =
        OperationsViewModel.fields().stream()
            .filter(field -> field.look().label().equals("Crews"))
            .findFirst()
            .orElseThrow();

    crews.enter(document, "0");
    assertThat(crews.fault(document)).startsWith("Crews is 0. Make it a whole number from 1");

    crews.enter(document, "");
    assertThat(operations().crews()).isEqualTo(OptionalDouble.empty());
    assertThat(document.problems().get()).isEmpty();
  }

  @Test
  void aNewOutageRepeatsTheLastSpacing() {
    add(OperationsViewModel.WITH_LIMITS);
    model.outages().paste(List.of(), "100\t148\n1100\t1124\n");

    assertThat(model.addOutage()).isEqualTo(2);
    model.deleteOutages(List.of(0));

    assertThat(operations().outages()).containsExactly(Span.of(1100, 1124), Span.of(2100, 2124));
  }

  @Test
  void anOutageThatEndsBeforeItStartsIsMarked() {
    add(OperationsViewModel.WITH_LIMITS);
    model.addOutage();
    assertThat(document.problems().get()).isEmpty();

    model.outages().type(List.of(new Cell(0, 1)), "1");

    assertThat(model.outages().content(0, 1).fault()).endsWith("Make it end after it starts.");
  }

  @Test
  void aCalendarPutsDatesOnTheSelectedOutage() {
    add(OperationsViewModel.WITH_LIMITS);
    model.outages().paste(List.of(), "24\t72\n96\t100\n");
    assertThat(model.datesOf(List.of(0))).isEmpty();

    document.edit(
        "date",
        project ->
            project.withCalendar(
                new UseCalendar(Optional.of(LocalDate.of(2027, 1, 1)), OptionalDouble.of(24))));

    assertThat(model.datesOf(List.of(0))).isEqualTo("Selected: Jan 2, 2027 to Jan 3, 2027.");
    assertThat(model.datesOf(List.of(1))).isEqualTo("Selected: Jan 5, 2027.");
  }

  private void add(String answer) {
    dialogs.answers.add(answer);
    model.addOperations();
  }

  private Operations operations() {
    return document.project().operations().orElseThrow();
  }

  private Component component(int index) {
    return document.project().components().get(index);
  }
}
