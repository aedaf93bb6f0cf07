package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sustain.project.Project;
import org.sustain.reports.forecast.TwoMills;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;

/** The commands and the exports give a plan the availability and cost of its simulation. */
public class OneFigureTest {
  @TempDir private Path folder;

  /** The raw figures of {@code simulate --json}, rounded here and not by the product. */
  public record Simulated(Path file, String availability, String cost) {

    public static Simulated of(Project project, Path folder) throws IOException {
      Path file = folder.resolve("simulated.json");
      ProjectFile.save(project, file);
      JsonNode plan = Run.of("simulate", file, "--json").json().at("/policies/plan");
      return new Simulated(
          file,
          String.format(Locale.US, "%.2f%%", 100 * plan.at("/availability/mean").doubleValue()),
          String.format(
              Locale.US,
              "%,.0f",
              new BigDecimal(plan.at("/cost/mean").doubleValue(), new MathContext(3))));
    }

    public String sentence() {
      return "Expect " + availability + " availability and a cost of " + cost + " ";
    }
  }

  /** One with operations, and one without. */
  public static Stream<Project> projects() {
    return Stream.of(TwoMills.project(), Sample.WHOLE_PLAN.project());
  }

  @ParameterizedTest(name = "project {index}")
  @MethodSource("projects")
  void everyCommandAndExportAgrees(Project project) throws IOException {
    Simulated expected = Simulated.of(project, folder);
    Path pdf = folder.resolve("brief.pdf");
    Path workbook = folder.resolve("plan.xlsx");

    assertThat(
            Stream.of(
                Run.of("simulate", expected.file()),
                Run.of("plan", expected.file()),
                Run.of("plan", expected.file(), "--out", pdf, "--out", workbook)))
        .allSatisfy(run -> assertThat(run.out()).contains(expected.sentence()));
    assertThat(firstPage(pdf)).contains(expected.availability(), expected.cost());
    assertThat(textIn(workbook)).contains(expected.availability(), expected.cost());
  }

  private static String firstPage(Path file) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      PDFTextStripper reader = new PDFTextStripper();
      reader.setEndPage(1);
      return reader.getText(pdf);
    }
  }

  private static String textIn(Path workbook) throws IOException {
    StringBuilder text = new StringBuilder();
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      for (ZipEntry part : Collections.list(zip.entries())) {
        text.append(new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return text.toString();
  }
}
