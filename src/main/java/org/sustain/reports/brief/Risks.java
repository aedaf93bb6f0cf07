package org.sustain.reports.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.operations.Score;
import org.sustain.planning.Assumptions;
import org.sustain.planning.Following;
import org.sustain.planning.Plan;
import org.sustain.planning.ScheduleWhatIfs;
import org.sustain.planning.Spending;
import org.sustain.planning.StressTest;
import org.sustain.planning.WhatIf;
import org.sustain.planning.WhatIfs;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Offer;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.StressMeasure;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.reports.search.WhatIfReport;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/**
 * What could go otherwise than planned, and what each would do if the plan were left as it is.
 *
 * @param answers the most harmful first
 * @param suppliers the ids of those that the plan buys from, the best paid first
 */
public record Risks(
    Expectation expected,
    Premises premises,
    List<WhatIfReport.Row> answers,
    List<String> suppliers) {
  private static final int SUPPLIERS_ASKED_ABOUT = 2;
  private static final double PRICE_RISE = 0.1;
  private static final double LIFE_LOST = 0.1;

  /** Runs that differ by a smaller share than this leave nothing to luck. */
  private static final double LEAST_LUCK = 1e-3;

  /** A paired difference needs only a share of the runs that a figure of its own does. */
  private static final int FEWER_RUNS = 8;

  /**
   * One risk.
   *
   * @param size the share that it adds to the cost or takes from the working time, whichever is
   *     larger. Cost alone would hide a risk where downtime has a low price
   */
  record Risk(String cause, String effect, double size) {}

  static Risks of(Plan plan, Expectation expected, Premises premises, Progress progress) {
    List<String> suppliers = Spending.of(plan, Spending.Period.YEAR).suppliers();
    List<WhatIf> questions = questions(plan.project(), suppliers);
    int steps = questions.size() + 1;
    BiFunction<WhatIf, Progress, Score> answerer = answerer(plan, progress.step(0, steps));
    List<WhatIfReport.Row> answers = new ArrayList<>();
    for (WhatIf question : questions) {
      Optional<Score> change = Optional.empty();
      Optional<String> obstacle = Optional.empty();
      try {
        change = Optional.of(answerer.apply(question, progress.step(answers.size() + 1, steps)));
      } catch (Refusal refusal) {
        obstacle = Optional.of(obstacle(plan.project(), question, refusal));
      }
      answers.add(new WhatIfReport.Row(question, change, Optional.empty(), obstacle));
    }
    answers.sort(
        Comparator.comparingDouble(
            row -> -row.asItStands().map(change -> size(expected, change)).orElse(-1.0)));
    return new Risks(expected, premises, answers, suppliers);
  }

  /** The what-ifs that do harm, the assumed values that would, and bad luck: the largest first. */
  List<Risk> ranked() {
    List<Risk> risks = new ArrayList<>();
    for (WhatIfReport.Row row : answers) {
      row.asItStands()
          .map(this::plain)
          .filter(PlainChange::doesHarm)
          .ifPresent(change -> risks.add(risk(row, change)));
    }
    for (Assumptions.Effect effect : premises.assumed().effects()) {
      effect
          .change()
          .filter(cost -> cost.isClear() && cost.mean() > 0)
          .ifPresent(
              cost ->
                  risks.add(
                      new Risk(
                          premises.assumed().ifHigher(effect),
                          rise(cost.mean()),
                          share(cost.mean(), expected.cost()))));
    }
    badLuck().ifPresent(risks::add);
    risks.sort(Comparator.comparingDouble(Risk::size).reversed());
    return risks;
  }

  /** By name, each supplier whose loss would be a plain gain, and that gain. */
  Map<String, Score> betterWithout() {
    Map<String, Score> gains = new LinkedHashMap<>();
    for (WhatIfReport.Row row : answers) {
      row.asItStands()
          .filter(change -> plain(change).isCheaper() && !plain(change).doesHarm())
          .ifPresent(change -> lost(row).ifPresent(supplier -> gains.put(supplier, change)));
    }
    return gains;
  }

  /** How the risks are ranked, and which could not be. */
  String caveat() {
    List<String> unpriced =
        answers.stream()
            .filter(row -> row.obstacle().isPresent())
            .map(row -> row.question().title() + ": no figure. " + row.obstacle().orElseThrow())
            .toList();
    return "These are the largest of those tried, in cost added or working time lost over %s. How likely each is has not been estimated. %s"
        .formatted(expected.length(), String.join(" ", unpriced));
  }

  public String introduction() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Each change was simulated on its own over %s, with the same luck and with the plan left as it is."
            .formatted(expected.length()));
    if (expected.project().operations().isPresent() && !suppliers.isEmpty()) {
      sentences.add("The parts of a lost supplier come from the cheapest that is left.");
    }
    if (suppliers.size() > SUPPLIERS_ASKED_ABOUT) {
      sentences.add(
          "Only the %s best paid of the plan's %s are tried."
              .formatted(
                  Figures.number(SUPPLIERS_ASKED_ABOUT),
                  Figures.count(suppliers.size(), "supplier")));
    }
    if (answers.stream()
        .flatMap(row -> row.asItStands().map(this::plain).stream())
        .anyMatch(change -> change.isCheaper() && change.doesHarm())) {
      sentences.add(
          "A setback can lower the cost, because equipment that is down uses fewer parts and has"
              + " fewer jobs done.");
    }
    return String.join(" ", sentences);
  }

  public Table<WhatIfReport.Row> table() {
    List<Column<WhatIfReport.Row>> columns = new ArrayList<>();
    columns.add(Column.words("What if", row -> row.question().title()));
    columns.add(column("Change in cost", PlainChange::costCell));
    columns.add(column("Change in availability", PlainChange::availabilityCell));
    if (answers.stream().anyMatch(row -> row.obstacle().isPresent())) {
      columns.add(Column.words("Why there is no figure", row -> row.obstacle().orElse("")));
    }
    return new Table<>("What-ifs", columns, answers);
  }

  private static List<WhatIf> questions(Project project, List<String> suppliers) {
    boolean operated = project.operations().isPresent();
    List<WhatIf> questions = new ArrayList<>(List.of(WhatIf.livesShortened(LIFE_LOST)));
    for (String supplier : suppliers.stream().limit(SUPPLIERS_ASKED_ABOUT).toList()) {
      questions.add(WhatIf.leadTimeDoubled(project, supplier));
      questions.add(WhatIf.priceChanged(project, supplier, PRICE_RISE));
      if (operated) {
        questions.add(WhatIf.supplierLost(project, supplier));
      }
    }
    if (operated) {
      WhatIf.crews(project, -1).ifPresent(questions::add);
      WhatIf.crews(project, 1).ifPresent(questions::add);
    }
    return questions;
  }

  private static BiFunction<WhatIf, Progress, Score> answerer(Plan plan, Progress progress) {
    if (plan.dated().isEmpty()) {
      return new ScheduleWhatIfs(plan, progress)::change;
    }
    Following following = plan.dated().get().following();
    StressTest.Trial usual = following.usualTrial();
    int runs = Math.max(StressTest.Trial.FEWEST_RUNS, usual.runs() / FEWER_RUNS);
    WhatIfs whatIfs =
        new WhatIfs(plan.project(), following, new StressTest.Trial(runs, usual.seed()));
    return (question, step) -> whatIfs.asItStands(question, step).change();
  }

  /** A refusal speaks to the planner, so the usual one is put in a board's words. */
  private static String obstacle(Project project, WhatIf question, Refusal refusal) {
    Set<String> excluded = question.change().apply(project).decisions().rules().excluded();
    List<String> unsupplied =
        project.components().stream()
            .filter(part -> !part.offers().isEmpty())
            .filter(
                part -> part.offers().stream().map(Offer::supplier).allMatch(excluded::contains))
            .map(Component::label)
            .toList();
    return unsupplied.isEmpty()
        ? refusal.problems().get(0).sentence()
        : "There is no other supplier for " + Words.all(unsupplied, 3) + ".";
  }

  private static double size(Expectation expected, Score change) {
    PlainChange plain = new PlainChange(expected, change);
    return Math.max(
        plain.movesCost() ? share(change.cost().mean(), expected.cost()) : 0,
        plain.movesAvailability()
            ? share(-change.availability().mean(), expected.availability())
            : 0);
  }

  private static double share(double part, double whole) {
    return whole == 0 ? Math.signum(part) : part / whole;
  }

  private Risk risk(WhatIfReport.Row row, PlainChange change) {
    String subject = lost(row).isPresent() ? "Buying elsewhere, the plan" : "The plan";
    return new Risk(
        row.question().title(),
        subject + " would " + change.prediction() + ".",
        size(expected, change.change()));
  }

  /** The name of the supplier whose loss the row asks about, if that is what it asks. */
  private Optional<String> lost(WhatIfReport.Row row) {
    Project project = expected.project();
    return suppliers.stream()
        .filter(id -> WhatIf.supplierLost(project, id).title().equals(row.question().title()))
        .map(project::supplierLabel)
        .findFirst();
  }

  private String rise(double cost) {
    return "The plan would cost " + expected.money(Figures.rounded(cost, 2)) + " more.";
  }

  private Optional<Risk> badLuck() {
    double extra = expected.spread(StressMeasure.COST).high() - expected.cost();
    double low = expected.spread(StressMeasure.AVAILABILITY).low();
    double size =
        Math.max(
            share(extra, expected.cost()),
            share(expected.availability() - low, expected.availability()));
    return size < LEAST_LUCK
        ? Optional.empty()
        : Optional.of(
            new Risk(
                "Bad luck with failures and deliveries",
                "One run in twenty costs over %s more than the average, and one in twenty is less than %s available."
                    .formatted(
                        expected.money(Figures.rounded(Math.max(0, extra), 2)),
                        ScoreWords.availability(low)),
                size));
  }

  private PlainChange plain(Score change) {
    return new PlainChange(expected, change);
  }

  private Column<WhatIfReport.Row> column(String title, Function<PlainChange, String> text) {
    return Column.words(title, row -> row.asItStands().map(this::plain).map(text).orElse(""));
  }
}
