package org.sustain.reports;

import static java.util.Comparator.reverseOrder;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sustain.acquisition.MixFrontier;
import org.sustain.lessons.LessonInputs;
import org.sustain.planning.Planner;
import org.sustain.planning.Sourcing;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.storage.LessonFile;
import org.sustain.text.Figures;
import org.sustain.triggers.Trigger;

/** Holds what the lessons say in words to what the product works out. Numbers count from 1. */
class LessonClaimsTest {
  private static final List<Lesson> LESSONS = LessonFile.bundled();
  private static final Map<Lesson.Step, BiFunction<Project, Progress, LessonFigures>> SOLVED =
      new IdentityHashMap<>();

  static Stream<Lesson.Step> steps() {
    return LESSONS.stream().flatMap(lesson -> lesson.steps().stream());
  }

  @ParameterizedTest(name = "step {index}")
  @MethodSource("steps")
  void everySettingIsExplainedAndTheGoalTakesAMove(Lesson.Step step) {
    Lesson.Passage goal = step.goal().orElseThrow();
    List<LessonFigures> settings =
        step.slider().values().stream().map(value -> figures(step, step.at(value))).toList();

    assertThat(goal.holds(figures(step, step.project()))).isFalse();
    assertThat(settings).anyMatch(goal::holds);
    for (LessonFigures now : settings) {
      assertThat(step.explanation().stream().filter(passage -> passage.holds(now)))
          .isNotEmpty()
          .allSatisfy(
              passage ->
                  assertThat(
                          passage.text().filled(now).orElseThrow().stream()
                              .map(LessonText.Run::text)
                              .collect(joining()))
                      .isNotEmpty()
                      .doesNotContainPattern(" [-−]\\d|NaN|∞|\\dE"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, risk, falls",
    "1, 2, sensitivity, falls",
    "1, 3, age, falls",
    "1, 3, replacementAge, falls",
    "2, 1, lastInterval, falls",
    "2, 1, lastRestored, falls",
    "2, 2, firstRestored, rises",
    "3, 3, shutdowns, falls",
    "4, 3, cheap.cheapest.availability, falls",
    "5, 1, orderAge, falls",
    "5, 2, holding, rises",
    "5, 2, stockout, falls",
    "5, 3, maker.late.orderAge, rises",
    "5, 3, maker.early.orderAge, falls",
    "6, 2, availability, rises",
    "6, 3, waiting, rises",
    "7, 2, stops, falls",
    "7, 3, waiting, rises",
    "8, 1, failures, rises",
    "8, 1, partsUsed, falls"
  })
  void aFigureMovesOneWayAlongTheSlider(int lesson, int step, String name, String way) {
    List<Double> values = along(step(lesson, step), name);

    assertThat(values.get(0)).isNotEqualTo(values.get(values.size() - 1));
    assertThat(values)
        .isSortedAccordingTo(way.equals("rises") ? Comparator.naturalOrder() : reverseOrder());
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1, pump.triggers.threshold",
    "2, 3, pump.costs.maintenance",
    "2, 3, pump.costs.replacement",
    "2, 3, pump.costs.failure",
    "3, 1, scheduling.setupPenalty",
    "3, 2, scheduling.setupPenalty",
    "4, 1, valve.offers.cheap.leadTime",
    "4, 1, valve.offers.fast.leadTime",
    "4, 2, valve.offers.cheap.price",
    "4, 2, valve.offers.fast.price",
    "5, 1, gearbox.offers.maker.leadTime",
    "6, 1, gearbox.offers.maker.leadTime",
    "6, 2, scheduling.downtimePenalty",
    "6, 2, gearbox.costs.holding"
  })
  void aQuestionQuotesItsProjectsInputs(int lesson, int number, String input) {
    Lesson.Step step = step(lesson, number);
    double value =
        new LessonInputs(step.project())
            .all().stream()
                .filter(each -> each.name().equals(input))
                .findFirst()
                .orElseThrow()
                .field()
                .get(step.project())
                .orElseThrow();

    assertThat(step.question()).contains(" " + Figures.grouped(value));
  }

  @Test
  void eachGreekLetterIsSpeltOutByTheFirstStepThatShowsIt() {
    assertThat(step(1, 1).terms()).anyMatch(term -> term.name().contains("ψ², psi"));
    Map.of("β", "beta", "δ", "delta")
        .forEach(
            (letter, name) ->
                assertThat(
                        steps()
                            .filter(step -> step.slider().label().contains(letter))
                            .findFirst()
                            .orElseThrow()
                            .terms())
                    .anyMatch(term -> term.name().contains(letter + ", " + name)));
  }

  @Test
  void theEffectMovesTheTriggerInTimeButNotAlongTheFrontier() {
    List<Double> indices = along(step(1, 3), "reliability");

    assertThat(indices)
        .allSatisfy(index -> assertThat(index).isCloseTo(indices.get(0), within(1e-4)));
  }

  @Test
  void noTriggerIsOverTheCeiling() {
    Lesson.Step step = step(1, 4);
    for (double ceiling : step.slider().values()) {
      assertThat(
              new Planner().triggers(step.at(ceiling), Optional.empty(), Progress.NONE).triggers())
          .extracting(Trigger::failureProbability)
          .isNotEmpty()
          .allMatch(risk -> risk <= ceiling + 1e-9);
    }
  }

  @Test
  void groupingStartsWithFewerShutdownsThanTheBaseline() {
    for (int number : List.of(1, 3)) {
      Lesson.Step step = step(3, number);

      assertThat(value(step, step.project(), "shutdowns"))
          .isLessThan(value(step, step.project(), "baselineShutdowns"));
    }
  }

  @Test
  void eachFastValveBuysMoreThanTheLast() {
    MixFrontier frontier = new Planner().sourcing(step(4, 1).project(), Progress.NONE).frontier();

    assertThat(rises(IntStream.range(0, frontier.size()).mapToObj(frontier::availability).toList()))
        .hasSize(4)
        .isSorted();
  }

  @Test
  void aFrontierThatBendsUpwardIsNotSaidToHaveAKnee() {
    for (Lesson.Step step : List.of(step(4, 2), step(4, 3))) {
      for (double value : step.slider().values()) {
        Sourcing sourcing = new Planner().sourcing(step.at(value), Progress.NONE);

        assertThat(sourcing.frontier().knee()).isZero();
        assertThat(SourcingReport.summary(sourcing).detail()).doesNotContain("knee", "best value");
      }
    }
  }

  @Test
  void eachSpareBuysLessThanTheLastAndTheCostHasOneLowPoint() {
    assertThat(rises(along(step(6, 2), "availability"))).isSortedAccordingTo(reverseOrder());
    assertThat(rises(along(step(6, 2), "cost"))).isSorted();
  }

  @Test
  void theSeparateAnswersAreThoseOfThePagesAndLoseToOneStrategy() {
    Lesson.Step first = step(7, 1);
    Project start = first.project();
    double separate = value(first, start, "separate.cost");

    assertThat(start.decisions().keptStrategies().get(0).strategy())
        .isEqualTo(start.decisions().strategy());
    assertThat(value(first, start, "cost")).isCloseTo(separate, withinPercentage(0.1));
    assertThat(value(first, start, "least.cost.at")).isEqualTo(1);
    assertThat(value(step(7, 2), step(7, 2).project(), "least.cost.at")).isEqualTo(3000);
    assertThat(value(first, start, "kept.cost"))
        .isLessThan(value(step(7, 3), step(7, 3).project(), "least.cost"))
        .isLessThan(separate);
  }

  @Test
  void monitoringIsWorthNothingWithNoSpreadAndMoreAsItGrows() {
    List<Double> byReadings = along(step(8, 3), "cost");
    List<Double> byHours = along(step(8, 3), "unmonitored.cost");
    List<Double> worth =
        IntStream.range(0, byHours.size())
            .mapToObj(i -> byHours.get(i) - byReadings.get(i))
            .toList();

    assertThat(worth.get(0)).isCloseTo(0, within(1e-6));
    assertThat(rises(worth)).allMatch(rise -> rise > 0);
    assertThat(along(step(8, 2), "unmonitored.cost")).isEqualTo(along(step(8, 1), "cost"));
  }

  private static List<Double> rises(List<Double> values) {
    return IntStream.range(1, values.size())
        .mapToObj(i -> values.get(i) - values.get(i - 1))
        .toList();
  }

  private static Lesson.Step step(int lesson, int step) {
    return LESSONS.get(lesson - 1).steps().get(step - 1);
  }

  private static LessonFigures figures(Lesson.Step step, Project project) {
    return SOLVED.computeIfAbsent(step, LessonFigures::of).apply(project, Progress.NONE);
  }

  private static double value(Lesson.Step step, Project project, String name) {
    return figures(step, project).get(name).orElseThrow().value();
  }

  private static List<Double> along(Lesson.Step step, String name) {
    return step.slider().values().stream()
        .flatMap(value -> figures(step, step.at(value)).get(name).stream())
        .map(LessonFigure::value)
        .toList();
  }
}
