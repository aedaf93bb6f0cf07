package org.sustain.ui.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.charts.LifeCharts;
import org.sustain.importing.plant.PlantFiles;
import org.sustain.importing.plant.Role;
import org.sustain.importing.plant.Unmatched;
import org.sustain.importing.plant.Work;
import org.sustain.importing.plant.WorkWord;
import org.sustain.planning.Lifecycle;
import org.sustain.planning.Planner;
import org.sustain.plot.Bands;
import org.sustain.plot.Ink;
import org.sustain.plot.Range;
import org.sustain.progress.Progress;
import org.sustain.project.LogEntry;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.ui.editing.Field;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.ScriptedDialogs;

class StartViewModelTest {
  private static final String ORDERS = "Tag,Finished,Order type\n";

  private final List<Project> made = new ArrayList<>();
  private final List<Path> sheets = new ArrayList<>();

  @TempDir Path folder;

  private StartViewModel model(Optional<Project> started, LocalDate today) {
    StartViewModel.Destination destination =
        new StartViewModel.Destination() {
          @Override
          public Optional<Project> started() {
            return started;
          }

          @Override
          public void accept(Project project, String news) {
            made.add(project);
          }

          @Override
          public void importSheet(Path file) {
            sheets.add(file);
          }
        };
    return new StartViewModel(new ScriptedDialogs().immediateServices(), destination, today);
  }

  private StartViewModel reading(Path... files) {
    StartViewModel model = model(Optional.empty(), LocalDate.of(2026, 1, 1));
    model.add(List.of(files));
    return model;
  }

  private StartViewModel smallPlant() throws IOException {
    return reading(
        file("register.csv", "Tag,Part number,Installed,Zzz (days)\nP1,S1,2024-01-01,400\n"),
        file("jobs.csv", ORDERS + "P1,2024-06-01,Z1\nP1,2025-02-01,Z1\nP1,2025-07-01,Z2\n"));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static PlantFiles files(StartViewModel model) {
    return model.files().getValue().orElseThrow();
  }

  private static void mark(StartViewModel model, String type, Work work) {
    WorkWord word =
        files(model).words().stream().filter(each -> each.text().equals(type)).findFirst().get();
    model.questions().mark(word, work);
  }

  @Test
  void theSyntheticPlantBecomesAProjectThatRemembersHowYouWorkToday() {
    StartViewModel model = model(Optional.empty(), LocalDate.of(2030, 1, 1));
    model.trySample();
    assertThat(model.headline()).isEqualTo("Found 20 positions, of 6 kinds of part.");
    assertThat(files(model).unmatched()).extracting(Unmatched::value).containsExactly("P-909");
    assertThat(made).isEmpty();

    model.finish();

    Project project = made.get(0);
    assertThat(model.closed().get()).isTrue();
    assertThat(project.scheduling().downtimePenalty()).hasValue(12_000);
    assertThat(project.decisions().howYouWorkToday().orElseThrow().strategy())
        .isEqualTo(project.decisions().strategy());
    assertThat(project.decisions().strategy().get("MS-40").replaceAt()).hasValue(365);
  }

  @Test
  void anAnswerThatMeansNothingIsNamedAndNothingIsMade() throws IOException {
    StartViewModel model = smallPlant();
    model.questions().crews.set("2.5");

    model.finish();

    assertThat(model.obstacle().getValue().orElseThrow().message()).contains("Crews", "2.5");
    assertThat(made).isEmpty();
    assertThat(model.closed().get()).isFalse();
  }

  @Test
  void correctedMarksAndColumnsAreUsedAndNextMonthNeedsNoQuestion() throws IOException {
    StartViewModel model = smallPlant();
    mark(model, "Z1", Work.FAILURE);
    mark(model, "Z2", Work.RENEWAL);
    model.assign(0, Role.INTERVAL, 3);
    model.finish();
    Project started = made.get(0);
    assertThat(started.components().get(0).source()).startsWith("2 failures");
    assertThat(started.decisions().strategy().get("S1").replaceAt()).hasValue(400);

    StartViewModel next = model(Optional.of(started), LocalDate.of(2026, 2, 1));
    next.add(List.of(file("january.csv", ORDERS + "P1,2026-01-20,Z1\n")));

    assertThat(next.closed().get()).isTrue();
    assertThat(made.get(1).log())
        .extracting(LogEntry::event)
        .containsExactly(LogEntry.Event.FAILED, LogEntry.Event.REPLACED);
  }

  @Test
  void aHandWrittenListOfKitIsUnderstood() throws IOException {
    StartViewModel model =
        reading(
            file(
                "kit.csv",
                "Machine,Duty/stby,Wear part,Stores code,Change every\n"
                    + "CIP-P1,duty,Seal,51,on failure\nCIP-P2,standby,Seal,51,on failure\n"),
            file("count.csv", "Code,Item,Shelf,Counted\n0051,Seal,R1,3\n"));
    assertThat(files(model).unmatched()).isEmpty();

    model.finish();

    assertThat(made.get(0).component("51").orElseThrow().onHand()).isEqualTo(3);
    assertThat(made.get(0).component("51").orElseThrow().maintenance().online()).isTrue();
  }

  @Test
  void theTriggersChartMarksThePresentInterval() {
    StartViewModel model = model(Optional.empty(), LocalDate.of(2030, 1, 1));
    model.trySample();
    model.finish();

    Lifecycle life = new Planner().triggers(made.get(0), Optional.of("MS-40"), Progress.NONE);

    assertThat(new LifeCharts(life).reliability(1).layers())
        .contains(
            new Bands("Your interval today: 365 days", List.of(new Range(365, 365)), Ink.GREEN, 2));
  }

  @Test
  void aFileThatCannotBeReadCanBeLeftOut() throws IOException {
    StartViewModel model = smallPlant();
    model.add(List.of(folder.resolve("gone.csv")));
    List<Map.Entry<String, Runnable>> replies = model.obstacle().getValue().orElseThrow().replies();
    assertThat(replies).extracting(Map.Entry::getKey).containsExactly("Leave out gone.csv");

    replies.get(0).getValue().run();

    assertThat(files(model).tables()).hasSize(2);
  }

  @Test
  void aTableInSustainsOwnColumnsGoesToTheUsualImport() throws IOException {
    Path own = file("components.csv", "Id,Shape (k),Scale\nseal,2,900\n");

    assertThat(reading(own).closed().get()).isTrue();
    assertThat(sheets).containsExactly(own);
  }

  @Test
  void aBlankProjectTakesADayOfDowntimeAndKeepsItByTheHour() {
    Document document = new Document(Project.empty("", 1).withUnits(new Units("hours", "EUR")));
    List<Field> fields = FirstQuestions.fields();

    fields.get(0).enter(document, "2026-03-01");
    fields.get(1).enter(document, "4800");

    assertThat(document.project().calendar().isUsable()).isTrue();
    assertThat(document.project().scheduling().downtimePenalty()).hasValue(200);
    assertThat(fields.get(1).shown(document)).isEqualTo("4,800");
  }

  @Test
  void answersTypedIntoABlankProjectAreKeptForItsFiles() throws IOException {
    Document blank =
        new Document(
            Project.empty("", 1)
                .withUnits(new Units("hours", "EUR"))
                .withOperations(Operations.DEFAULT));
    StartViewModel model = smallPlant();
    String today = model.questions().today.get();
    model.keepAnswers(blank);
    assertThat(model.questions().today.get()).isEqualTo(today);
    assertThat(model.questions().downtimeCost.get()).isEmpty();
    assertThat(model.questions().crews.get()).isEmpty();

    List<Field> fields = FirstQuestions.fields();
    fields.get(0).enter(blank, "2026-03-02");
    fields.get(1).enter(blank, "4800");
    fields.get(2).enter(blank, "3");
    model.keepAnswers(blank);
    model.finish();

    assertThat(made.get(0).calendar().start()).hasValue(LocalDate.of(2026, 3, 2));
    assertThat(made.get(0).scheduling().downtimePenalty()).hasValue(4_800);
    assertThat(made.get(0).operations().orElseThrow().crews()).hasValue(3);
  }
}
