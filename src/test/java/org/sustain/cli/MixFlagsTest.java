package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixFlagsTest {
  private static final String WHOLE = "sample-projects/whole-plan.json";

  @Test
  void acquireAndPlanObeyTheRules() throws IOException {
    JsonNode mix =
        Run.of("acquire", WHOLE, "--exclude", "s2", "--lock", "C11=s1", "--json")
            .json()
            .at("/choice/mix");

    assertThat(mix.toString()).doesNotContain("s2").contains("\"C11\":\"s1:");
    assertThat(
            Run.of("plan", WHOLE, "--exclude", "s2", "--lock", "C11=s1", "--json")
                .json()
                .get("mix"))
        .isEqualTo(mix);
    assertThat(Run.of("acquire", WHOLE, "--exclude", "s2").out().replaceAll("\\s+", " "))
        .contains("Your exclusions and locks cost", "The next step up", "Spend by supplier");
  }

  @Test
  void savedRulesHoldUntilAFlagSetsThemAside(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("ruled.json");
    String decisions =
        """
        {"decisions": {"rules": {"budget": 17500000, "excluded": ["s2"]},
         "comparisons": [{"name": "Kept", "mix": {"E": "s1:early"}}]},\
        """;
    Files.writeString(file, decisions + Files.readString(Path.of(WHOLE)).substring(1));

    assertThat(Run.of("acquire", file, "--json").json().get("choice"))
        .isEqualTo(
            Run.of("acquire", WHOLE, "--exclude", "s2", "--budget", "17500000", "--json")
                .json()
                .get("choice"));
    assertThat(Run.of("acquire", file, "--no-rules", "--json").json())
        .isEqualTo(Run.of("acquire", WHOLE, "--json").json());
    assertThat(Run.of("acquire", file).out()).contains("Kept", "Shutdowns");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--exclude s9|s1, s2 or s3", "--lock C11|POSITION=SUPPLIER", "--lock X=s1|C11",
            "--lock C11=s1,C11=s2|twice",
        "--lock E=s2|has no offer for it", "--exclude s1,s3|Every supplier",
            "--exclude s1 --mix E=s1:early|ruled out", "--budget -1|0 or more"
      })
  void badRulesAreRefused(String flags, String naming) {
    Run.of((Object[]) ("acquire " + WHOLE + " " + flags).split(" ", -1)).assertRefused(naming);
  }
}
