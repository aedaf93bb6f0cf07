package org.sustain.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.Planner;
import org.sustain.planning.StressTest;
import org.sustain.progress.Progress;
import org.sustain.project.KeptStrategy;
import org.sustain.project.Project;
import org.sustain.project.Scenario;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.simulation.Experience;
import org.sustain.simulation.Quantity;
import org.sustain.storage.ProjectFile;

/**
 * Briefs on one seal that all but never fails, so that their figures can be worked out by hand. It
 * costs 400, and is replaced every 100 hours for 2,050 hours: 20 times.
 */
class BriefTest {
  private static final String OPERATIONS = "\"operations\": {}, " + strategy(100);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theFirstPageHasThePlansOwnFiguresAndAdmitsThatFailureIsCheaper(boolean operated)
      throws IOException {
    Plan plan = plan(project(operated ? OPERATIONS : ""));
    Experience own =
        StressTest.of(plan, StressTest.usualTrial(plan), Progress.NONE)
            .under(StressTest.Policy.PLAN);

    List<String> pages = pages(plan, false);

    assertThat(pages.get(0))
        .contains(
            ScoreWords.money(plan.project().units(), own.of(Quantity.COST).mean()),
            ScoreWords.availability(1 - own.of(Quantity.UNAVAILABILITY).mean()),
            "Running to failure would be cheaper than this plan",
            "Harbour charges 10% more. The plan would cost 800 USD more")
        .containsSubsequence("The decision", "Range", "risks", "What is asked for", "Approved by");
    assertThat(String.join(" ", pages))
        .containsSubsequence(
            "The alternatives compared",
            "What if things go otherwise",
            "The buy list",
            "The calendar",
            "Which inputs are assumed")
        .doesNotContain("Shape (k)", "GHLSA", "knee")
        .doesNotContainPattern("\\d\\.\\d{5}");
  }

  @Test
  void theGainIsOverHowTheWorkIsDoneToday() throws IOException {
    Project often = project("\"operations\": {}, " + strategy(50));
    Project project = project(OPERATIONS);
    Project withHistory =
        project
            .withDecisions(
                project
                    .decisions()
                    .withKeptStrategies(
                        List.of(
                            new KeptStrategy(KeptStrategy.TODAY, often.decisions().strategy()))))
            .withScenarios(
                IntStream.rangeClosed(1, 6)
                    .mapToObj(number -> Scenario.of("Idea " + number, project))
                    .toList());

    List<String> pages = pages(plan(withHistory), false);

    // Twenty more parts at 400, and twenty more stops at 100.
    assertThat(pages.get(0)).contains("Today's way would cost 10,000 USD more");
    assertThat(pages.get(0)).contains("There is no other supplier for Seal");
    assertThat(pages.get(1))
        .contains("Idea 5", "the first 5 of 6 scenarios")
        .doesNotContain("Idea 6");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aListThatIsCutNamesTheSheetThatHasItAll(boolean operated) throws IOException {
    Plan plan = plan(project(operated ? OPERATIONS : ""));
    Path file = folder.resolve("plan.xlsx");
    PlanFormat.WORKBOOK.write(plan, file);
    String text = String.join(" ", pages(plan, false));

    assertThat(text).contains("the first 14 of 20. The workbook's \"Shutdowns\" sheet");
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      assertThat(book.findSheet("Shutdowns").orElseThrow().read()).hasSize(1 + 20);
      assertThat(Pattern.compile("\"([^\"]+)\" sheet").matcher(text).results())
          .allMatch(named -> book.findSheet(named.group(1)).isPresent());
    }
  }

  @Test
  void theRawInputsComeLastAndRounded() throws IOException {
    List<String> pages = pages(plan(project("")), true);

    assertThat(pages.get(pages.size() - 1)).startsWith("The inputs").contains("5,123,457");
    assertThat(String.join(" ", pages)).doesNotContainPattern("\\d\\.\\d{5}");
  }

  @Test
  void theFirstPageShrinksAndNeverSpills() throws IOException {
    Project project = project(OPERATIONS);
    Project wordy =
        project
            .withName("Plant ".repeat(80))
            .withSuppliers(
                List.of(new org.sustain.project.Supplier("s", "WWW HARBOUR ".repeat(40))));

    List<String> pages = pages(plan(wordy), false);

    assertThat(pages.get(0)).contains("The decision", "Approved by");
    assertThat(pages.get(1)).startsWith("The alternatives compared");
  }

  @Test
  void preparingCanBeCancelled() {
    Plan plan = plan(project(OPERATIONS));
    Progress cancelling =
        (stage, done) -> {
          if (stage.contains("what-ifs")) {
            throw new CancellationException();
          }
        };

    assertThatThrownBy(() -> Handover.prepare(plan, List.of(PlanFormat.PDF), false, cancelling))
        .isInstanceOf(CancellationException.class);
  }

  private List<String> pages(Plan plan, boolean withInputs) throws IOException {
    Path file = folder.resolve("brief.pdf");
    Handover.prepare(plan, List.of(PlanFormat.PDF), withInputs, Progress.NONE)
        .write(PlanFormat.PDF, file);
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      PDFTextStripper reader = new PDFTextStripper();
      reader.setPageEnd("\f");
      return List.of(reader.getText(pdf).replaceAll("[ \\r\\n]+", " ").split("\f ?"));
    }
  }

  private static Plan plan(Project project) {
    return new Planner().plan(project, Method.SAVED, Progress.NONE);
  }

  private static String strategy(int replaceAt) {
    return """
    "decisions": {"strategy": {"seal": {"supplier": "s", "stock": 1, "replaceAt": %d}}},
    """
        .formatted(replaceAt);
  }

  private static Project project(String more) {
    return ProjectFile.of(
            """
            {"format": 1, "name": "Plant", "horizon": 2050, "currency": "USD", %s
             "suppliers": [{"id": "s", "name": "Harbour"}],
             "components": [{"id": "seal", "name": "Seal",
               "weibull": {"shape": 3.3333333333, "scale": 5123456.789123},
               "maintenance": {"interval": 100, "duration": 0.1, "earlinessPenalty": 1000, "tardinessPenalty": 1000},
               "costs": {"holding": 0.001, "stockout": 1},
               "offers": [{"supplier": "s", "price": 400, "leadTime": 10}]}],
             "scheduling": {"setupPenalty": 100, "downtimePenalty": 1},
             "acquisition": {"model": "report"}}
            """
                .formatted(more)
                .getBytes(StandardCharsets.UTF_8))
        .project();
  }
}
