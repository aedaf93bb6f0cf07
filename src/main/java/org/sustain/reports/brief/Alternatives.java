package org.sustain.reports.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sustain.operations.Score;
import org.sustain.operations.Strategy;
import org.sustain.planning.Appraisals;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Following;
import org.sustain.planning.Planner;
import org.sustain.planning.StressTest;
import org.sustain.progress.Progress;
import org.sustain.project.KeptStrategy;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.brief.Alternative.Kind;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.strategy.Candidate;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/**
 * The plan beside today's way, running to failure, the kept strategies and the scenarios.
 *
 * @param all the plan first
 * @param aboutToday what today's way is taken to be, or why there is none to compare with
 * @param leftOut a sentence for each kind of alternative that there were too many of
 */
public record Alternatives(
    Expectation expected, List<Alternative> all, String aboutToday, List<String> leftOut) {
  /** Each takes a simulation of its own. */
  static final int MOST_OF_A_KIND = 5;

  private static final String UNRECORDED =
      "The project does not record how the work is done today, so today's way is taken to be ";

  /** A strategy that is still to be simulated. */
  private record Rival(Kind kind, String name, String meaning, Strategy strategy) {}

  static Alternatives of(DatedPlan plan, Expectation expected, Progress progress) {
    Following own = plan.following();
    Project project = plan.project();
    List<Rival> rivals = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    String aboutToday = addToday(own, rivals, progress.step(0, 3));
    rivals.add(
        new Rival(
            Kind.RUN_TO_FAILURE,
            Alternative.RUN_TO_FAILURE,
            "No planned work, except at life limits; the same suppliers and spares",
            own.strategy().runToFailure()));
    List<KeptStrategy> kept =
        project.decisions().keptStrategies().stream()
            .filter(each -> !each.name().equals(KeptStrategy.TODAY))
            .toList();
    for (KeptStrategy each : first(kept, "kept strategies", "Strategy", leftOut)) {
      rivals.add(new Rival(Kind.KEPT, each.name(), "A kept strategy", own.restored(each)));
    }
    List<Candidate> judged =
        new Appraisals()
            .against(own, rivals.stream().map(Rival::strategy).toList(), progress.step(1, 3));
    List<Alternative> all = new ArrayList<>(List.of(thePlan(expected)));
    for (int i = 0; i < rivals.size(); i++) {
      Rival rival = rivals.get(i);
      Candidate found = judged.get(i);
      Alternative.Result result =
          new Alternative.Result(
              found.score(), found.change(), Expectation.costsOf(found.average()));
      all.add(new Alternative(rival.kind(), rival.name(), rival.meaning(), Optional.of(result)));
    }
    all.addAll(ScenarioAlternatives.of(expected, leftOut, progress.step(2, 3)));
    return new Alternatives(expected, all, aboutToday, leftOut);
  }

  static Alternatives of(StressTest test, Expectation expected, Progress progress) {
    List<Alternative> all = new ArrayList<>(List.of(thePlan(expected)));
    List<String> leftOut = new ArrayList<>();
    String aboutToday =
        "This plan schedules no work, so every part runs until it fails and no gain is claimed.";
    if (test.policies().contains(StressTest.Policy.BASELINE)) {
      aboutToday = UNRECORDED + "a shutdown whenever a job falls due, with the same suppliers.";
      all.add(
          beside(
              expected,
              Kind.TODAY,
              Alternative.TODAY,
              "A shutdown whenever a job falls due; the same suppliers",
              Expectation.of(test, StressTest.Policy.BASELINE)));
      all.add(
          beside(
              expected,
              Kind.RUN_TO_FAILURE,
              Alternative.RUN_TO_FAILURE,
              "No planned work; the same suppliers",
              Expectation.of(test, StressTest.Policy.RUN_TO_FAILURE)));
    }
    all.addAll(ScenarioAlternatives.of(expected, leftOut, progress));
    return new Alternatives(expected, all, aboutToday, leftOut);
  }

  /** The first few, with a sentence added to {@code leftOut} if there are more. */
  static <T> List<T> first(List<T> all, String what, String page, List<String> leftOut) {
    if (all.size() > MOST_OF_A_KIND) {
      leftOut.add(
          "These are the first %s of %s %s. Sustain's %s page compares them all."
              .formatted(Figures.number(MOST_OF_A_KIND), Figures.number(all.size()), what, page));
    }
    return all.stream().limit(MOST_OF_A_KIND).toList();
  }

  /** How the alternative of this kind differs from the plan, if there is one. */
  Optional<Score> change(Kind kind) {
    return all.stream()
        .filter(each -> each.kind() == kind)
        .findFirst()
        .flatMap(Alternative::result)
        .map(Alternative.Result::change);
  }

  public String introduction() {
    return "Each was simulated over %s with the same luck in failures and deliveries. A difference that chance could account for is given as about the same. Every figure is rounded, so the last digit of a difference may not tally."
        .formatted(expected.length());
  }

  public Table<Alternative> table() {
    return new Table<>(
        "Alternatives",
        List.of(
            Column.words("Alternative", Alternative::name),
            Column.words("What it is", Alternative::meaning),
            Column.number(
                Column.titled("Cost", expected.project().units().currency()),
                figure(score -> score.cost().mean()),
                value -> Double.isNaN(value) ? "" : ScoreWords.amount(value)),
            Column.number(
                "Availability",
                figure(score -> score.availability().mean()),
                value -> Double.isNaN(value) ? "" : ScoreWords.availability(value)),
            Column.words("Cost against this plan", cell(PlainChange::costCell)),
            Column.words("Availability against this plan", cell(PlainChange::availabilityCell))),
        all);
  }

  /** Each row is a kind of cost, and each column the plan, today's way or running to failure. */
  public Table<String> costs() {
    List<Column<String>> columns = new ArrayList<>();
    columns.add(
        Column.words(
            Column.titled("Kind of cost", expected.project().units().currency()), kind -> kind));
    List<Map<String, Double>> shown = new ArrayList<>();
    for (Alternative each : all) {
      if (each.kind() != Kind.KEPT && each.kind() != Kind.SCENARIO) {
        Map<String, Double> costs = each.result().orElseThrow().costs();
        shown.add(costs);
        columns.add(
            Column.number(each.name(), kind -> costs.getOrDefault(kind, 0.0), ScoreWords::amount));
      }
    }
    return new Table<>(
        "Where the cost comes from",
        columns,
        shown.get(0).keySet().stream()
            .filter(kind -> shown.stream().anyMatch(costs -> costs.getOrDefault(kind, 0.0) != 0))
            .toList());
  }

  /** Adds today's way unless it is the plan, and says what it is. */
  private static String addToday(Following own, List<Rival> rivals, Progress progress) {
    Project project = own.project();
    Optional<Strategy> recorded = project.decisions().howYouWorkToday().map(own::restored);
    Strategy today = recorded.orElseGet(() -> withNoneAdopted(own, progress));
    if (today.equals(own.strategy())) {
      return (recorded.isPresent()
              ? "This plan is today's way, so it claims no gain."
              : "The project does not record how the work is done today, so no gain is claimed.")
          + " A search on Sustain's Strategy page may find a better plan.";
    }
    String meaning =
        recorded.isPresent()
            ? "the intervals and stock in the planner's own files"
            : "the intervals and suppliers that the project has with no strategy adopted";
    rivals.add(new Rival(Kind.TODAY, Alternative.TODAY, Words.capitalised(meaning), today));
    return (recorded.isPresent() ? "Today's way means " : UNRECORDED) + meaning + ".";
  }

  private static Strategy withNoneAdopted(Following own, Progress progress) {
    Project project = own.project();
    if (project.decisions().strategy().isEmpty()) {
      return own.strategy();
    }
    try {
      return new Planner()
          .follow(project.withDecisions(project.decisions().withStrategy(Map.of())), progress)
          .strategy();
    } catch (Refusal onlyTheStrategyWorks) {
      return own.strategy();
    }
  }

  private static Alternative thePlan(Expectation expected) {
    return beside(expected, Kind.PLAN, Alternative.PLAN, "What is proposed", expected);
  }

  private static Alternative beside(
      Expectation plan, Kind kind, String name, String meaning, Expectation other) {
    Score change = PlainChange.between(plan.score(), other.score());
    return new Alternative(
        kind,
        name,
        meaning,
        Optional.of(new Alternative.Result(other.score(), change, other.costs())));
  }

  private static ToDoubleFunction<Alternative> figure(ToDoubleFunction<Score> figure) {
    return row -> row.result().map(found -> figure.applyAsDouble(found.score())).orElse(Double.NaN);
  }

  private Function<Alternative, String> cell(Function<PlainChange, String> text) {
    return row ->
        row.result()
            .filter(found -> row.kind() != Kind.PLAN)
            .map(found -> text.apply(new PlainChange(expected, found.change())))
            .orElse("");
  }
}
