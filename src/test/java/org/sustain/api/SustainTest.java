package org.sustain.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.example.PlanFromJava;
import org.sustain.planning.Plan;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.scheduling.Optimizer;
import org.sustain.storage.Sample;

class SustainTest {
  private static final Path STATION = Path.of("sample-projects/pump-station.json");

  @TempDir Path folder;

  @Test
  void theManualShowsTheExampleThatIsCompiled() throws IOException {
    List<String> source =
        Files.readAllLines(Path.of("src/test/java/org/sustain/example/PlanFromJava.java"));
    String belowThePackage = String.join("\n", source.subList(2, source.size()));

    assertThat(String.join("\n", Files.readAllLines(Path.of("docs/java.md"))))
        .contains("```java\n" + belowThePackage + "\n```");
  }

  @Test
  void theExampleWritesAWorkbookOfJobs() throws IOException {
    Path workbook = folder.resolve("plan.xlsx");

    PlanFromJava.main(new String[] {STATION.toString(), workbook.toString()});

    try (ReadableWorkbook written = new ReadableWorkbook(workbook.toFile())) {
      assertThat(written.findSheet("Jobs").orElseThrow().read()).hasSizeGreaterThan(1);
    }
  }

  @Test
  void aSavedRecommendationHasTheFiguresThatItWasOfferedWith() {
    Project project = Sustain.open(STATION);
    Recommendation best =
        Sustain.search(project, new Optimizer.Limit.Steps(2000), 1, Progress.NONE);
    Path saved = folder.resolve("adopted.json");
    Sustain.save(best.project(), saved);

    assertThat(best.after().cost()).isLessThan(best.before().cost());
    assertAlike(Sustain.evaluate(project), best.before());
    assertAlike(Sustain.evaluate(Sustain.open(saved)), best.after());
  }

  /** The sums are taken in different orders, so their last digits may differ. */
  private static void assertAlike(Performance actual, Performance expected) {
    assertThat(actual)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-12 * Math.abs(b), Double.class)
        .isEqualTo(expected);
  }

  @Test
  void aBadValueIsRefusedWithItsFileAndLine() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bad.json"),
            Files.readString(STATION).replaceFirst("\"shape\": ", "\"shape\": -"));

    assertThatThrownBy(() -> Sustain.open(file))
        .isInstanceOf(Refusal.class)
        .hasMessageMatching("(?s).*bad\\.json: line \\d+, components\\[0]\\.weibull\\.shape: .*");
  }

  @Test
  void anUnknownFormatIsRefusedWithTheKnownOnes() {
    Plan plan = Sustain.plan(Sample.REPORT_SCHEDULE.project());

    assertThatThrownBy(() -> Sustain.write(plan, folder.resolve("plan.docx")))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("plan.docx", ".xlsx", ".pdf");
    assertThat(folder).isEmptyDirectory();
  }
}
