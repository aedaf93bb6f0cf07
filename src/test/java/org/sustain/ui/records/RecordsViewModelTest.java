package org.sustain.ui.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Costs;
import org.sustain.project.Life;
import org.sustain.project.Project;
import org.sustain.project.RecordsField;
import org.sustain.storage.Sample;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

class RecordsViewModelTest {
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Workspace workspace =
      new Workspace(dialogs.immediateServices(), Sample.SYNTHETIC_FLEET.project());
  private final RecordsViewModel model = new RecordsViewModel(workspace);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(value = Topic.class, mode = EnumSource.Mode.EXCLUDE, names = "TABLE")
  void theSampleHasAPictureOnEveryTab(Topic topic) {
    model.topic().set(topic);

    assertThat(shown().picture()).as(shown().summary().detail()).isPresent();
  }

  @Test
  void zeroAndOneAreAskedAboutAndTheAnswerCanBeUndone() throws IOException {
    add("hours,status\n5,0\n7,1\n9,0\n12,0\n");
    assertThat(shown().replies())
        .extracting(Shown.Reply::label)
        .containsExactly("0 means failed", "1 means failed");

    model.change("answer", shown().replies().get(0).change());

    assertThat(shown().summary().headline()).isEqualTo("Read 3 failures and 1 suspension.");
    workspace.document().undo();
    assertThat(shown().replies()).hasSize(2);
  }

  @Test
  void aLogIsAskedItsUsePerDayAndThenItsOrderOfDates() throws IOException {
    add("date,machine\n01/02/2024,a\n03/04/2024,a\n05/08/2024,a\n");
    assertThat(shown().summary().detail()).contains("Dates give ages in days");
    model.change("answer", shown().replies().get(0).change());
    assertThat(shown().summary().detail()).contains("the day or the month first");

    model.change("answer", shown().replies().get(0).change());

    assertThat(shown().summary().headline()).isEqualTo("Read 2 failures and 0 suspensions.");
  }

  @Test
  void recordsWithNoFailureAreOfferedATypicalShapeAndAHeldShapeIsWeibayes() throws IOException {
    add("hours,status\n300,Suspended\n400,Suspended\n");
    model.topic().set(Topic.FIT);
    assertThat(shown().replies()).extracting(Shown.Reply::label).contains("Typical shape: bearing");

    model.change("answer", shown().replies().get(1).change());
    assertThat(shown().picture()).isPresent();
    assertThat(shown().summary().notes()).anyMatch(note -> note.contains("Nothing has failed"));
    for (Topic topic : Topic.values()) {
      model.topic().set(topic);
      assertThat(shown().summary().headline()).isNotBlank();
    }

    model.topic().set(Topic.FIT);
    model.enter(RecordsField.SHAPE, "2");
    // The scale is the root of 300² + 400², and half fail by √(ln 2) of that.
    assertThat(shown().summary().headline()).endsWith("half by 416 hours.");
  }

  @Test
  void aRoleMovesToTheColumnThatIsGivenIt() throws IOException {
    add("hours,starts\n5,50\n7,20\n9,90\n");

    model.assign(1, Optional.of(RecordsField.TIME));

    assertThat(model.set().orElseThrow().table().settings()).isEqualTo(Map.of("time", "starts"));
  }

  @Test
  void aLostFileIsExplainedAndCanBeFoundAgain() throws IOException {
    Path file = add("hours,load\n5,1\n7,3\n9,2\n");
    model.use("load", true);
    dialogs.files.add(Files.move(file, folder.resolve("moved.csv")));

    model.live().refresh();
    assertThat(shown().summary().headline())
        .isEqualTo("lives.csv is no longer where the project left it.");
    model.relink();

    assertThat(shown().source().orElseThrow().set().list(RecordsField.COVARIATES))
        .containsExactly("load");
  }

  @Test
  void suggestingDropsTheReadingThatMeansNothing() {
    model.use("oil temperature", true);

    model.suggest();

    assertThat(model.set().orElseThrow().list(RecordsField.COVARIATES))
        .containsExactly("vibration", "flow", "supplier");
  }

  @Test
  void applyingKeepsCostsSaysWhatGoesAndUndoesInOneStep() {
    Component old =
        Component.of("pump", Life.TYPICAL)
            .withCosts(Costs.FAILURE.set(Costs.NONE, 900))
            .withConditions(
                List.of(Condition.named("heat"), Condition.named("flow").withUnit("l/s")));
    workspace.document().edit("add", project -> project.withComponents(List.of(old)));
    Project before = workspace.document().project();
    dialogs.answers.add(RecordsViewModel.APPLY);

    model.apply(Optional.of("pump"));

    Component pump = workspace.document().project().component("pump").orElseThrow();
    assertThat(dialogs.said.get(0)).contains("removed: heat");
    assertThat(pump.costs()).isEqualTo(old.costs());
    assertThat(pump.conditions())
        .extracting(Condition::id, Condition::unit)
        .containsExactly(tuple("vibration", ""), tuple("flow", "l/s"));
    workspace.document().undo();
    assertThat(workspace.document().project()).isEqualTo(before);
  }

  @Test
  void aColumnThatMayMarkFailuresIsAskedAboutUntilItIsLeftOut() throws IOException {
    add("hours,d\n5,0\n7,1\n9,0\n12,0\n");
    assertThat(shown().replies())
        .extracting(Shown.Reply::label)
        .containsExactly("\"d\" says which failed", "Leave it out");

    model.change("answer", shown().replies().get(1).change());

    assertThat(shown().summary().headline()).isEqualTo("Read 4 failures and 0 suspensions.");
    assertThat(shown().summary().notes()).containsExactly("Column not used: \"d\".");
  }

  @Test
  void aGuessedColumnThatIsPutAsideStaysAside() throws IOException {
    add("hours,status\n5,F\n7,S\n9,F\n12,F\n");

    model.assign(1, Optional.empty());

    assertThat(shown().summary().headline()).isEqualTo("Read 4 failures and 0 suspensions.");
  }

  @Test
  void anAssumptionStandsBesideTheFitAndMustBeConfirmed() throws IOException {
    add("hours\n5\n7\n9\n12\n");
    model.topic().set(Topic.FIT);
    assertThat(shown().summary().detail()).startsWith("Assumed: With no column to say otherwise");
    int before = workspace.document().project().components().size();

    model.apply(Optional.empty());

    assertThat(dialogs.said)
        .singleElement()
        .asString()
        .contains("every row is taken to be a failure");
    assertThat(workspace.document().project().components()).hasSize(before);
    dialogs.answers.addAll(List.of(RecordsViewModel.THAT_IS_SO, RecordsViewModel.APPLY));
    model.apply(Optional.empty());
    assertThat(workspace.document().project().components()).hasSize(before + 1);
  }

  @Test
  void aNumberIsReadInTheLocaleThatItIsShownIn() {
    Locale usual = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
    try {
      assertThat(InputPanel.kept("5.000")).isEqualTo("5000");
      assertThat(InputPanel.kept(InputPanel.typed("1.125"))).isEqualTo("1.125");
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, usual);
    }
  }

  private Path add(String csv) throws IOException {
    Path file = Files.writeString(folder.resolve("lives.csv"), csv);
    dialogs.files.add(file);
    model.add();
    return file;
  }

  private Shown shown() {
    return model.live().current().orElseThrow();
  }
}
