package org.sustain.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sustain.importing.sheets.SheetImport;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.importing.sheets.SheetMapping;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.storage.Sample;
import org.sustain.tables.Numbers;
import org.sustain.tables.Pasted;
import org.sustain.tables.TableSource;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** What Sustain writes, it reads back, whatever the locale. */
class EveryLocaleTest {
  private static final List<Double> AWKWARD = List.of(-0.25, 2e-6, -1.5e-9, 1.234, 1234567.5, 3e15);
  private static final Table<Double> TABLE =
      new Table<>(
          "Numbers",
          List.of(
              Column.words("Name", value -> "a"),
              Column.number("Value", value -> value, Figures::number)),
          AWKWARD);

  private final Locale before = Locale.getDefault();

  @AfterEach
  void restoreLocale() {
    Locale.setDefault(before);
  }

  @Test
  void numbersSurviveAFileTheClipboardAndAField() throws IOException {
    for (Locale locale : Locale.getAvailableLocales()) {
      Locale.setDefault(locale);
      ByteArrayOutputStream csv = new ByteArrayOutputStream();
      DelimitedText.writeCsv(TABLE, csv);
      Numbers read =
          TableSource.pasted(csv.toString(StandardCharsets.UTF_8))
              .sheet(Map.of(), Progress.NONE)
              .numbers(List.of(1));
      List<List<String>> copied = Pasted.cells(DelimitedText.tabbedRows(TABLE));
      for (int row = 0; row < AWKWARD.size(); row++) {
        double value = AWKWARD.get(row);
        assertThat(read.get(row, 1)).as("file in %s", locale).hasValue(value);
        for (String text : List.of(copied.get(row).get(1), Figures.grouped(value))) {
          assertThat(Pasted.number(text, locale)).as("%s in %s", text, locale).hasValue(value);
        }
      }
    }
  }

  @Test
  void aCalendarsDaysAreGregorian() throws IOException {
    for (Locale locale : Locale.getAvailableLocales()) {
      Locale.setDefault(locale);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      new CalendarLines(out).day("DTSTART", LocalDate.of(2027, 3, 1));
      assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("DTSTART;VALUE=DATE:20270301\r\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sv-SE", "he-IL", "ar-SA", "fa-IR", "th-TH-u-nu-thai", "tr-TR", "de-CH"})
  void aProjectSurvivesAWorkbook(String locale, @TempDir Path folder) throws IOException {
    Locale.setDefault(Locale.forLanguageTag(locale));
    Project project = Sample.WHOLE_PLAN.project();
    Path file = folder.resolve("plant.xlsx");
    TableFiles.writeSheets(project, SheetKind.CATALOGUE, file);
    List<SheetMapping> tables =
        TableSource.file(file).sheets(Map.of(), Progress.NONE).stream()
            .flatMap(sheet -> SheetMapping.guess(sheet).stream())
            .toList();

    assertThat(SheetImport.of(Project.empty("", 1), tables).project().components())
        .isEqualTo(project.components());
  }
}
