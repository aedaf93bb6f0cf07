package org.sustain.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.project.Limits;

class BadProjectsTest {
  private static final String GOOD = read();

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "shape": 3         | "shape": -3                | line 14, components[0].weibull.shape: Component 1: Shape (k) is -3. Make it from 0.05 to 200.
          "shape": 3         | "shape": "3"               | Found the text "3". Make it a number
          "shape": 3         | "shape": null              | Found null
          "shape": 3         | "shape": 1e999             | too large
          "shape": 3         | "shape": NaN               | not valid JSON at line 14
          "shape": 3         | "shape": 3, "shape": 4     | given twice at line 14
          "shape": 3,        | ` `                        | The field "shape" is missing
          "gamma": 0.5       | "gamma": 7                 | scheduling.gamma
          "gamma": 0.5       | "gamma": 0,5               | decimal point
          "leadTime": 350    | "leadTme": 350             | no field called "leadTme" here. Did you mean "leadTime"?
          "component": "c2"  | "component": "ghost"       | no component with the id "ghost"
          "supplier": "s2"   | "supplier": "s9"           | no supplier with the id "s9"
          "supplier": "s2"   | "supplier": "s1"           | already has an offer
          "position": "C12"  | "position": "C11"          | already has the id "C11"
          "due": "triggers"  | "due": "often"             | mean-life, interval or triggers
          "maxTriggers": 2   | "maxTriggers": 2.5         | a whole number
          "parallel":        | "atLeast": 4, "of":        | at least 4 of its 3
          "format": 1        | "format": 99, "future": 1  | format 99
          "horizon": 5000    | "horizon": 1e15            | at most 2,000,000
          """)
  void aMistakeIsRefusedWithPlaceValueAndFix(String right, String wrong, String naming)
      throws IOException {
    assertThat(GOOD).contains(right);

    plan(GOOD.replace(right, wrong)).assertRefused("project.json", naming);
  }

  @Test
  void brokenFilesAreRefused() throws IOException {
    plan("").assertRefused("empty");
    plan(GOOD.substring(0, 900)).assertRefused("stops short");
    plan(GOOD + "}").assertRefused("not valid JSON");
    plan("[1]").assertRefused("Found a list");
    plan("{\"format\":1,\"system\":" + "{\"series\":[".repeat(100_000)).assertRefused("too deeply");
  }

  @Test
  void tooManyPositionsAreRefusedByTheirLimit() throws IOException {
    String positions =
        IntStream.rangeClosed(0, Limits.POSITIONS)
            .mapToObj(i -> "{\"position\":\"p" + i + "\",\"component\":\"c1\"},")
            .collect(joining());

    plan(GOOD.replace("\"system\": {\"series\": [", "\"system\": {\"series\": [" + positions))
        .assertRefused("at most 50,000");
  }

  @Test
  void anyOneNumberMadeExtremeGivesAPlanOrARefusal() throws IOException {
    List<MatchResult> numbers =
        Pattern.compile("(?<=\": )-?[0-9.]+").matcher(GOOD).results().toList();
    List<String> extremes =
        List.of("0", "-1", "1e-300", "1e-9", "0.999999999999", "1e9", "1e15", "-1e15", "20", "200");
    SplittableRandom random = new SplittableRandom(12);
    for (int i = 0; i < 300; i++) {
      MatchResult number = numbers.get(random.nextInt(numbers.size()));
      String mutated =
          GOOD.substring(0, number.start())
              + extremes.get(random.nextInt(extremes.size()))
              + GOOD.substring(number.end());

      Run run = plan(i % 2 == 0 ? mutated : mutated.replace("\"report\"", "\"renewal\""));

      assertThat(run.status()).as(run.err()).isIn(0, 2);
      assertThat(run.out()).as(mutated).doesNotContain("NaN", "Infinity");
    }
  }

  private Run plan(String text) throws IOException {
    return Run.of("plan", Files.writeString(folder.resolve("project.json"), text), "--json");
  }

  private static String read() {
    try {
      return Files.readString(Path.of("sample-projects/whole-plan.json"));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
