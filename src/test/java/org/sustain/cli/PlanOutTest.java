package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanOutTest {
  private static final String WHOLE = "sample-projects/whole-plan.json";

  @TempDir Path folder;

  @Test
  void filesAreWrittenByTheirEndingsBesideTheJson() throws IOException {
    Run run =
        Run.of(
            "plan",
            WHOLE,
            "--json",
            "--start",
            "2027-01-01",
            "--use-per-day",
            10,
            "--out",
            folder.resolve("a.ICS"),
            "--out",
            folder.resolve("a.csv"));

    assertThat(run.json().get("partsCost").asDouble()).isEqualTo(37_560_000);
    assertThat(Files.readString(folder.resolve("a.ICS"))).contains("DTSTART;VALUE=DATE:20270217");
    assertThat(Files.readString(folder.resolve("a.csv"))).contains("2027-02-17");
  }

  @Test
  void aFolderGetsEveryFormatThatThePlanSuits() {
    Run run = Run.of("plan", WHOLE, "--out", folder.resolve("new"));

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("plan.ics is not written");
    assertThat(folder.resolve("new").toFile().list())
        .containsExactlyInAnyOrder("plan.pdf", "plan.xlsx", "plan.csv", "plan.png", "plan.svg");
  }

  @Test
  void theBriefHasTheRawInputsOnlyOnRequest() throws IOException {
    Run.of("plan", WHOLE, "--out", folder.resolve("short.pdf"));
    Run.of("plan", WHOLE, "--out", folder.resolve("long.pdf"), "--with-inputs");

    // Each heading is a bookmark, which the file holds as plain text.
    assertThat(Files.readString(folder.resolve("short.pdf"), StandardCharsets.ISO_8859_1))
        .doesNotContain("(The inputs)");
    assertThat(Files.readString(folder.resolve("long.pdf"), StandardCharsets.ISO_8859_1))
        .contains("(The inputs)");
  }

  @Test
  void slipsAreRefusedAndNothingIsWritten() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes"), "mine");

    Run.of("plan", WHOLE, "--out", folder.resolve("a.docx")).assertRefused("a.docx", ".pdf");
    Run.of("plan", WHOLE, "--out", notes).assertRefused("notes", ".pdf");
    Run.of("plan", WHOLE, "--out", folder.resolve("a.ics")).assertRefused("start date", "--start");
    Run.of("plan", WHOLE, "--out", folder.resolve("gone/a.pdf"))
        .assertRefused("folder does not exist");
    Run.of("plan", WHOLE, "--start", "1.3.27", "--use-per-day", 8)
        .assertRefused("1.3.27", "2027-03-31");
    Run.of("plan", WHOLE, "--start", "2027-03-01").assertRefused("--use-per-day");
    Run.of("plan", WHOLE, "--with-inputs").assertRefused("--out brief.pdf");
    assertThat(folder.toFile().list()).containsExactly("notes");
    assertThat(notes).hasContent("mine");
  }
}
