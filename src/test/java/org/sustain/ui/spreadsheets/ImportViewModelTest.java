package org.sustain.ui.spreadsheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.export.TableFiles;
import org.sustain.importing.sheets.Question;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.project.Component;
import org.sustain.project.Life;
import org.sustain.project.Offer;
import org.sustain.project.Project;
import org.sustain.storage.Sample;
import org.sustain.tables.Setting;
import org.sustain.tables.TableSource;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Workspace;

class ImportViewModelTest {
  private final Deque<Runnable> disk = new ArrayDeque<>();
  private final Workspace workspace =
      SpreadsheetDialogs.CANCELLING.workspace(disk::add, Runnable::run);
  private final Document document = workspace.document();

  private ImportViewModel open(TableSource source) {
    ImportViewModel model = new ImportViewModel(workspace.services(), document, "test", source);
    assertThat(model.busy().get()).as("reading waits for the file thread").isTrue();
    settle();
    return model;
  }

  private void settle() {
    while (!disk.isEmpty()) {
      disk.remove().run();
    }
  }

  @Test
  void importsAWholeWorkbookAsOneUndoStep(@TempDir Path folder) {
    Path file = folder.resolve("all.xlsx");
    TableFiles.writeSheets(Sample.WHOLE_PLAN.project(), List.of(SheetKind.values()), file);
    Project before = document.project();
    ImportViewModel model = open(TableSource.file(file));
    model.apply();
    assertThat(model.closed().get()).isTrue();
    assertThat(document.project().components()).isEqualTo(Sample.WHOLE_PLAN.project().components());
    document.undo();
    assertThat(document.project()).isEqualTo(before);
  }

  @Test
  void asksAndKeepsTheUsersMappingThroughTheAnswer() {
    ImportViewModel model = open(TableSource.pasted("a\t2\t1,500\n"));
    assertThat(model.state().get().headline()).startsWith("Choose what");
    model.chooseKind(Optional.of(SheetKind.COMPONENTS));
    List<String> fields = List.of("id", "shape", "scale");
    fields.forEach(key -> model.chooseField(fields.indexOf(key), SheetKind.COMPONENTS.field(key)));
    settle();
    assertThat(model.state().get().obstacle().orElseThrow().setting()).contains(Setting.DECIMAL);
    model.set(Setting.DECIMAL, Optional.of("point"));
    settle();
    model.apply();
    assertThat(document.project().components())
        .containsExactly(Component.of("a", new Life(2, 1500)));
  }

  @Test
  void appliesNothingUntilTheFileIsCorrected(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "id,shape,scale\na,2,100\nb,x,100\n");
    ImportViewModel model = open(TableSource.file(file));
    model.apply();
    assertThat(document.project().components()).isEmpty();
    assertThat(model.state().get().findings().get(0).text()).contains("Row 3, column B");
    Files.writeString(file, "id,shape,scale\na,2,100\nb,3,100\n");
    model.read();
    settle();
    model.apply();
    assertThat(document.project().components()).hasSize(2);
  }

  @Test
  void asksForWhatAConversionNeedsAndForItsAssumptionsToBeConfirmed() {
    ImportViewModel model =
        open(
            TableSource.pasted(
                "Part,Vendor,Price,Lead time (weeks),MTBF (h)\n"
                    + "pump,a,$4,2,900\n"
                    + "pump,b,€4,3,800\n"));
    List<Question> asked = model.questions();
    assertThat(asked)
        .extracting(Question::prompt)
        .containsExactly("Use per day, in hours", "USD for 1 EUR");
    model.answer(asked.get(0), "10");
    model.answer(asked.get(1), "1.5");
    settle();
    assertThat(model.questions()).isEqualTo(asked);
    assertThat(model.canApply()).isFalse();
    model.confirmed().set(true);
    model.apply();
    Offer second = document.project().components().get(0).offers().get(1);
    assertThat(second.price()).hasValue(6);
    assertThat(second.leadTime()).hasValue(210);
    assertThat(document.project().calendar().usePerDay()).hasValue(10);
  }

  @Test
  void keepsAnEditMadeSinceTheCheck() {
    ImportViewModel model = open(TableSource.pasted("id,shape,scale\na,2,100\n"));
    document.edit("Rename", project -> project.withName("Renamed"));
    model.apply();
    settle();
    model.apply();
    assertThat(document.project().name()).isEqualTo("Renamed");
    assertThat(document.project().components()).hasSize(1);
  }

  @Test
  void asksWhichTableACsvFileShouldHold(@TempDir Path folder) {
    Path file = folder.resolve("t.csv");
    new Spreadsheets(
            new SpreadsheetDialogs(Optional.of(file), Optional.empty())
                .workspace(Runnable::run, Runnable::run))
        .export();
    assertThat(file).doesNotExist();
    new Spreadsheets(
            new SpreadsheetDialogs(Optional.of(file), Optional.of("Offers"))
                .workspace(Runnable::run, Runnable::run))
        .saveTemplate();
    assertThat(file).content(StandardCharsets.UTF_8).contains("Component,Supplier,");
  }
}
