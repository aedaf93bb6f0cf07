package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.plot.Ink;
import org.sustain.project.Project;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.ui.editing.Entry;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Services;

class ShellViewModelTest {
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  @TempDir private Path folder;
  private Autosave autosave;
  private ShellViewModel shell;
  private Path file;

  @BeforeEach
  void openAFile() {
    file = folder.resolve("plant.json");
    ProjectFile.save(Sample.WHOLE_PLAN.project(), file);
    launch();
    shell.open(file);
  }

  @Test
  void cancellingThePromptKeepsTheWorkOpen() {
    rename("Changed");

    shell.create();

    assertThat(dialogs.said)
        .singleElement()
        .asString()
        .startsWith("Save the changes to \"Changed\"?");
    assertThat(shell.title().get()).isEqualTo("• Changed (plant.json) – Sustain");
  }

  @Test
  void aSaveThatFailsDoesNotLetTheProjectClose() {
    shell.create();
    rename("Untitled work");
    dialogs.answers.add(ShellViewModel.SAVE);
    dialogs.files.add(folder.resolve("gone/plant.json"));

    shell.close(() -> {});

    assertThat(dialogs.said).last().asString().contains("was not saved", "folder does not exist");
    assertThat(document().unsaved().get()).isTrue();
  }

  @Test
  void textStillBeingTypedIsSaved() {
    new Entry(document(), Field.number(Focus.PROJECT, Project.HORIZON)).text().set("777");

    shell.save();

    assertThat(onDisk().horizon()).isEqualTo(777);
    assertThat(document().unsaved().get()).isFalse();
  }

  @Test
  void aProjectWithInvalidValuesIsSavedAndOpensToBeCorrected() {
    document().edit("edit", project -> Project.HORIZON.set(project, -1));
    shell.save();

    shell.open(file);

    assertThat(document().problems().get())
        .extracting(problem -> problem.place().path())
        .containsExactly("horizon");
  }

  @Test
  void aFileChangedOnDiskIsOverwrittenOnlyWhenTheUserSaysSo() {
    rename("Mine");
    ProjectFile.save(Sample.WHOLE_PLAN.project().withName("Theirs"), file);

    shell.save();
    assertThat(onDisk().name()).isEqualTo("Theirs");

    dialogs.answers.add(Saving.OVERWRITE);
    shell.save();
    assertThat(onDisk().name()).isEqualTo("Mine");
  }

  @Test
  void aFileThatWillNotOpenLeavesTheOpenProjectAlone() throws IOException {
    rename("Changed");

    shell.open(Files.writeString(folder.resolve("bad.json"), "{\"format\": 1,\n\"nmae\": 1}"));

    assertThat(dialogs.said)
        .singleElement()
        .asString()
        .contains("bad.json could not be opened", "line 2", "Did you mean \"name\"?");
    assertThat(document().project().name()).isEqualTo("Changed");
  }

  @Test
  void afterACrashTheWorkComesBackAsAnUnsavedCopy() throws IOException {
    rename("Lost work");
    autosave.release();
    dialogs.answers.add(Recovery.RECOVER);

    launch();

    assertThat(shell.title().get()).isEqualTo("• Lost work – Sustain");
    assertThat(onDisk()).isEqualTo(Sample.WHOLE_PLAN.project());
    autosave.release();
    assertThat(new Autosave(folder).orphans())
        .extracting(orphan -> orphan.project().name())
        .containsExactly("Lost work");
  }

  @Test
  void untitledWorkIsAutosavedAndKeptWhenTheOfferIsCancelled() throws IOException {
    shell.create();
    rename("Never saved");
    autosave.release();

    launch();

    assertThat(dialogs.said).singleElement().asString().contains("Never saved");
    assertThat(autosave.orphans()).hasSize(1);
  }

  @Test
  void nothingIsOfferedFromAWindowStillOpenOrClosedProperly() {
    rename("In progress");
    assertThat(new Autosave(folder).orphans()).isEmpty();

    dialogs.answers.add(ShellViewModel.DISCARD);
    shell.close(() -> {});

    assertThat(folder.resolve("recovery")).isEmptyDirectory();
  }

  @Test
  void recentFilesAndTheThemeAreRemembered() {
    shell.services().theme().set(Ink.Theme.DARK);

    launch();

    assertThat(shell.recent().getValue()).containsExactly(file);
    assertThat(shell.services().theme().get()).isEqualTo(Ink.Theme.DARK);
  }

  @Test
  void everyFaultIsLoggedButEachKindIsShownOnce() {
    List<String> shown = new ArrayList<>();
    Faults faults = new Faults(folder, Runnable::run, (message, details) -> shown.add(details));

    IntStream.range(0, 3).forEach(i -> faults.accept(new IllegalStateException("fault " + i)));

    assertThat(shown).singleElement().asString().contains("fault 0");
    assertThat(folder.resolve("sustain.log")).content().contains("fault 0", "fault 2");
  }

  @Test
  void theNextRunOpensTheProjectThatWasOpenOnQuitting() {
    Placement place = new Placement(new Rectangle2D(10, 20, 1100, 700), true);
    shell.remember(place);
    shell.quit(() -> {});
    launch();

    assertThat(shell.title().get()).contains("plant.json");
    assertThat(shell.placement()).hasValue(place);
  }

  @Test
  void aProjectThatWasClosedStaysClosed() {
    shell.close(() -> {});
    shell.quit(() -> {});
    launch();

    assertThat(shell.workspace().get()).isEmpty();
    assertThat(shell.recent().getValue()).containsExactly(file);
  }

  @Test
  void aLastProjectThatIsGoneIsNewsAndNoError() throws IOException {
    shell.quit(() -> {});
    Files.delete(file);
    launch();

    assertThat(shell.services().status().get())
        .startsWith("plant.json was not reopened. There is no such file.");
    assertThat(dialogs.said).isEmpty();
  }

  @Test
  void quittingFromALessonStillAsksAboutUnsavedWork() {
    rename("Changed");
    shell.lessons().show();
    shell.quit(() -> {});

    assertThat(dialogs.said).singleElement().asString().startsWith("Save the changes");
    assertThat(document().project().name()).isEqualTo("Changed");
  }

  private void launch() {
    Services services = dialogs.immediateServices();
    autosave = new Autosave(folder);
    shell =
        new ShellViewModel(
            services,
            new Recovery(services, autosave, Runnable::run),
            UserSettings.load(folder),
            folder);
    shell.start(Optional.empty());
  }

  private void rename(String name) {
    document().edit("rename", project -> project.withName(name));
  }

  private Document document() {
    return shell.document().orElseThrow();
  }

  private Project onDisk() {
    return ProjectFile.read(file).project();
  }
}
