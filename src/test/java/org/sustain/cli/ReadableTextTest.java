package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.text.Readable;

/** Walks the samples' reports, as the commands print them. */
class ReadableTextTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource(names = "SYNTHETIC_FLEET", mode = EnumSource.Mode.EXCLUDE)
  void everyReportIsRoundedAndOpensInPlainWords(Sample sample) {
    Path file = folder.resolve("sample.json");
    ProjectFile.save(sample.project(), file);

    List<String> answers =
        Stream.of("triggers", "schedule", "acquire", "plan", "status")
            .map(command -> Run.of(command, file).out())
            .filter(out -> !out.isBlank())
            .toList();

    assertThat(answers).isNotEmpty();
    assertThat(Readable.faultsIn(answers.stream())).isEmpty();
    assertThat(answers)
        .allSatisfy(
            out -> assertThat(Readable.jargonIn(out.lines().findFirst().orElseThrow())).isEmpty());
  }

  @Test
  void theWalkKnowsEachKindOfFault() {
    List<String> faulty =
        List.of(
            "1,015.5412503859612",
            "0.3333333333333333",
            "by 0.000433 percentage points",
            "1 days per day",
            "Harbour Spares's lead time");

    assertThat(Readable.faultsIn(faulty.stream())).isEqualTo(faulty);
    assertThat(Readable.faultsIn(Stream.of("1,015.5", "0.00032841", "21 days"))).isEmpty();
  }
}
