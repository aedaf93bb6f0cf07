package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.reports.dated.TwoLines;
import org.sustain.storage.ProjectFile;

class DatedPlanTextTest {
  @Test
  void theAnswerComesFirstAndAListThatIsCutSaysSo(@TempDir Path folder) {
    Path file = folder.resolve("longer.json");
    ProjectFile.save(TwoLines.project("\"horizon\": 1200", "\"horizon\": 2400"), file);

    Run run = Run.of("plan", file);

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith("Do ")
        .containsSubsequence(
            "What to do next",
            "Order 2 × Seal from @Süd & Co",
            "These are the first 10 of",
            "Buy list",
            "Shutdowns",
            "Due; waits for its part",
            "Buy list by supplier",
            "Costing period, 100 days",
            "The strategy");
  }
}
