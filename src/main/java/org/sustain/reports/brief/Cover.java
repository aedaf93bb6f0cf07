package org.sustain.reports.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sustain.operations.Line;
import org.sustain.operations.Score;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Plan;
import org.sustain.project.Project;
import org.sustain.reports.BriefReport.Item;
import org.sustain.reports.Dates;
import org.sustain.reports.SpendReport;
import org.sustain.reports.StressMeasure;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** The words of a brief's first page, which must be enough to decide on. */
public record Cover(Brief brief) {
  private static final int RISKS = 3;
  private static final int SUPPLIERS_NAMED = 3;

  /** A figure in large type, under its name and above its range. */
  public record Figure(String name, String value, String range) {}

  /** A sentence on how the plan compares. It is a warning if the plan comes off worse. */
  public record Verdict(String text, boolean warning) {}

  public String subtitle() {
    Project project = project();
    return "Maintenance and ordering plan "
        + (project.calendar().isSet()
            ? "from " + Dates.moment(project, 0) + " to " + lastDay()
            : "for the next " + project.units().time(project.horizon()));
  }

  public String decision() {
    Plan plan = brief.plan();
    int jobs =
        plan.dated()
            .map(dated -> dated.jobs().size())
            .orElseGet(() -> plan.shutdowns().stream().mapToInt(stop -> stop.jobs().size()).sum());
    int stops = plan.dated().map(dated -> dated.stops().size()).orElse(plan.shutdowns().size());
    List<String> work = new ArrayList<>();
    add(work, jobs, "job");
    add(work, stops, "shutdown");
    add(work, plan.payments().size(), "order");
    String until = "over " + Dates.length(project(), project().horizon());
    return work.isEmpty()
        ? "Adopt this plan, in which no job or order falls due " + until + "."
        : "Adopt this plan: " + Words.all(work, work.size()) + " " + until + ".";
  }

  /** What the plan does with the parts, and whom it pays. Empty if there is nothing to say. */
  public String approach() {
    List<String> shares =
        SpendReport.bySupplier(brief.plan()).rows().stream()
            .filter(account -> account.spend() > 0)
            .map(
                account ->
                    "%s (%s)"
                        .formatted(
                            account.supplier(),
                            Figures.percent(account.spend() / brief.plan().partsCost())))
            .toList();
    return (brief.plan().dated().map(Cover::upkeep).orElse("")
            + (shares.isEmpty() ? "" : " It buys from " + Words.all(shares, SUPPLIERS_NAMED) + "."))
        .strip();
  }

  /** The cost, the availability and the gain; none if the plan could not be simulated. */
  public List<Figure> figures() {
    return brief.evidence().map(this::figures).orElse(List.of());
  }

  /** What the figures are made of, and how far to trust them. */
  public Optional<String> basis() {
    return brief.evidence().map(found -> basis(found.expected()));
  }

  /** The plan against today's way, against running to failure, and against any cheaper choice. */
  public List<Verdict> verdicts() {
    return brief.evidence().map(found -> verdicts(found)).orElse(List.of());
  }

  /** The largest risks, each a cause and its effect. */
  public List<Item> risks() {
    return brief.evidence().stream()
        .flatMap(found -> found.risks().ranked().stream())
        .limit(RISKS)
        .map(risk -> new Item(risk.cause(), risk.effect()))
        .toList();
  }

  /** How the risks were chosen, and any that has no figure. */
  public Optional<String> riskCaveat() {
    return brief.evidence().map(found -> found.risks().caveat().strip());
  }

  public List<Item> requests() {
    return Requests.of(brief);
  }

  private List<Figure> figures(Brief.Evidence found) {
    Expectation expected = found.expected();
    StressMeasure.Spread cost = expected.spread(StressMeasure.COST);
    StressMeasure.Spread availability = expected.spread(StressMeasure.AVAILABILITY);
    return List.of(
        new Figure(
            "Cost over " + expected.length(),
            expected.money(expected.cost()),
            "Range: " + ScoreWords.amount(cost.low()) + " to " + ScoreWords.amount(cost.high())),
        new Figure(
            "Availability",
            ScoreWords.availability(expected.availability()),
            "Range: %s to %s"
                .formatted(
                    ScoreWords.availability(availability.low()),
                    ScoreWords.availability(availability.high()))),
        gain(found, Alternative.Kind.TODAY, "Against today's way")
            .or(() -> gain(found, Alternative.Kind.RUN_TO_FAILURE, "Against running to failure"))
            .orElse(new Figure("Against today's way", "No gain claimed", "The reason is below")));
  }

  private Optional<Figure> gain(Brief.Evidence found, Alternative.Kind rival, String name) {
    return found
        .alternatives()
        .change(rival)
        .map(change -> plain(change.negated()))
        .map(
            change ->
                new Figure(
                    name,
                    change.movesCost() ? change.cost() : "Much the same cost",
                    Words.capitalised(change.availability())));
  }

  private String basis(Expectation expected) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "These are averages of %s with failures and slow deliveries, and nine runs in ten fall within each range. Availability is the share of time that %s not stopped."
            .formatted(
                Figures.count(expected.runs(), "simulated run"),
                project().fleet().size() > 1 ? "the units are" : "the system is"));
    sentences.add(makeUp(expected));
    if (expected.period() > project().horizon()) {
      sentences.add("The figures look beyond the plan's dates, to count work that is put off.");
    }
    int assumed = brief.premises().assumedCount();
    if (assumed > 0) {
      sentences.add(Figures.count(assumed, "input is", "inputs are") + " assumed, not measured.");
    }
    return String.join(" ", sentences);
  }

  private static String makeUp(Expectation expected) {
    double spend = expected.score().spend().mean();
    if (expected.money(spend).equals(expected.money(expected.cost()))) {
      return "The cost is all money paid out.";
    }
    return spend == 0
        ? "The cost is only the price put on being stopped."
        : "Of the cost, %s is money paid out, and the rest is the price put on being stopped."
            .formatted(expected.money(spend));
  }

  private List<Verdict> verdicts(Brief.Evidence found) {
    Alternatives alternatives = found.alternatives();
    List<Verdict> verdicts = new ArrayList<>();
    alternatives
        .change(Alternative.Kind.TODAY)
        .ifPresent(change -> verdicts.add(verdict("Today's way", change)));
    verdicts.add(new Verdict(alternatives.aboutToday(), false));
    alternatives
        .change(Alternative.Kind.RUN_TO_FAILURE)
        .ifPresent(change -> verdicts.add(verdict("Running to failure", change)));
    alternatives.all().stream()
        .filter(each -> each.kind() == Alternative.Kind.KEPT && plain(changeOf(each)).isCheaper())
        .min(Comparator.comparingDouble(each -> changeOf(each).cost().mean()))
        .ifPresent(
            kept ->
                verdicts.add(
                    verdict("The kept strategy " + Words.quoted(kept.name()), changeOf(kept))));
    found
        .risks()
        .betterWithout()
        .forEach(
            (supplier, change) ->
                verdicts.add(verdict("Buying elsewhere than from " + supplier, change)));
    return verdicts;
  }

  private Verdict verdict(String subject, Score change) {
    PlainChange plain = plain(change);
    return new Verdict(
        subject
            + (plain.isCheaper() ? " would be cheaper than this plan. It would " : " would ")
            + plain.prediction()
            + ".",
        plain.isBetter());
  }

  private static String upkeep(DatedPlan plan) {
    List<Line> lines = plan.following().strategy().lines();
    long serviced =
        lines.stream()
            .filter(line -> Math.min(line.maintainEvery(), line.replaceAt()) < Line.NEVER)
            .count();
    long spares = lines.stream().mapToLong(Line::stock).sum();
    String work =
        serviced == 0
            ? "runs every part to failure or to its life limit"
            : "plans work on "
                + (serviced == lines.size()
                    ? "every kind of part"
                    : serviced + " of the " + Figures.number(lines.size()) + " kinds of part");
    return "%s %s%s."
        .formatted(
            plan.isFleet()
                ? "For " + Figures.count(plan.following().setup().units().size(), "unit") + ", it"
                : "It",
            work,
            spares == 0 ? "" : ", and keeps " + Figures.count(spares, "spare") + " in reserve");
  }

  private static Score changeOf(Alternative alternative) {
    return alternative.result().orElseThrow().change();
  }

  private static void add(List<String> work, int count, String noun) {
    if (count > 0) {
      work.add(Figures.count(count, noun));
    }
  }

  private PlainChange plain(Score change) {
    return new PlainChange(brief.evidence().orElseThrow().expected(), change);
  }

  private String lastDay() {
    return Dates.lastMoment(project(), 0, project().horizon());
  }

  private Project project() {
    return brief.plan().project();
  }
}
