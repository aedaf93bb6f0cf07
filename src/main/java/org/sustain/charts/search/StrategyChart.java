package org.sustain.charts.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sustain.operations.Score;
import org.sustain.operations.Strategy;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Labels;
import org.sustain.plot.Layer;
import org.sustain.plot.Line;
import org.sustain.plot.Marks;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.Symbol;
import org.sustain.project.Units;
import org.sustain.reliability.Estimate;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.reports.search.Named;
import org.sustain.reports.search.SearchReport;
import org.sustain.strategy.Candidate;
import org.sustain.strategy.Finding;
import org.sustain.strategy.Goal;
import org.sustain.text.Column;

/**
 * Spend against availability, for every strategy that is known. A click picks one.
 *
 * @param found empty before the search's first answer
 */
public record StrategyChart(
    Units units, Optional<Finding> found, Candidate present, List<Named> kept, Candidate inView) {
  private static final double REACH = 12;
  private static final double ROOM = 0.08;

  public Chart<Strategy> chart() {
    List<Named> marked = marked();
    List<Candidate> all =
        Stream.concat(Stream.of(inView), marked.stream().map(Named::candidate)).toList();
    Range spends =
        Range.around(DoubleStream.concat(ends(all, Score::spend), budget().stream()), ROOM)
            .within(0, Double.MAX_VALUE);
    Range shares =
        Range.around(DoubleStream.concat(ends(all, Score::availability), target().stream()), ROOM)
            .within(0, 1);
    List<Candidate> tried = found.map(Finding::tried).orElse(List.of());
    List<Candidate> frontier = found.map(Finding::frontier).orElse(List.of());

    List<Layer> layers = new ArrayList<>();
    target()
        .ifPresent(
            share -> layers.add(limit("Target", spends.start(), share, spends.end(), share)));
    budget()
        .ifPresent(
            spend -> layers.add(limit("Budget", spend, shares.start(), spend, shares.end())));
    if (found.isPresent()) {
      layers.add(new Marks("Tried", points(tried), Ink.FAINT, Symbol.DOT, 2));
      layers.add(new Line("Frontier", points(frontier), Ink.ACCENT, Line.Style.BOLD));
    }
    layers.add(new Line("95% margin", margins(all), Ink.MUTED, Line.Style.THIN));
    layers.add(new Marks("In view", points(List.of(inView)), Ink.TEXT, Symbol.RING, 11));
    layers.add(new Marks("", points(frontier), Ink.ACCENT, Symbol.DOT, 4));
    found.ifPresent(
        finding -> {
          layers.add(
              new Marks("Best found", points(List.of(finding.best())), Ink.GREEN, Symbol.DOT, 5.5));
          layers.add(
              new Marks(
                  SearchReport.RUN_TO_FAILURE,
                  points(List.of(finding.runToFailure())),
                  Ink.PURPLE,
                  Symbol.TRIANGLE,
                  4.5));
        });
    Points keptPoints = points(kept.stream().map(Named::candidate).toList());
    layers.add(new Marks(kept.isEmpty() ? "" : "Kept", keptPoints, Ink.GOLD, Symbol.SQUARE, 4));
    layers.add(
        new Marks("Present choices", points(List.of(present)), Ink.ORANGE, Symbol.DIAMOND, 4.5));
    layers.add(new Labels(keptPoints, i -> kept.get(i).name(), Labels.Side.BELOW_RIGHT, false));

    return new Chart<>(
        "Spend and availability of strategies",
        new NumberAxis(
            Column.titled("Spend", units.currency()), spends, NumberAxis.Notation.COMPACT),
        new NumberAxis("Availability", shares, NumberAxis.Notation.PERCENT),
        layers,
        List.of(
            new Probe<>(
                points(marked.stream().map(Named::candidate).toList()),
                REACH,
                i -> reading(marked.get(i))),
            new Probe<>(
                points(tried),
                REACH / 2,
                i -> reading(new Named("Tried on the way, in few runs", tried.get(i))))));
  }

  /** The strategies that the arrow keys walk along, cheapest first. */
  public List<Strategy> stops() {
    return Stream.concat(marked().stream().map(Named::candidate), Stream.of(inView))
        .sorted(Comparator.comparingDouble(Candidate::spend))
        .map(Candidate::strategy)
        .distinct()
        .toList();
  }

  /** Where two are at one point, the pointer finds the first. */
  private List<Named> marked() {
    List<Named> marked = new ArrayList<>(List.of(new Named(SearchReport.PRESENT, present)));
    found.ifPresent(finding -> marked.add(new Named(SearchReport.BEST, finding.best())));
    marked.addAll(kept);
    found.ifPresent(
        finding -> {
          marked.add(new Named(SearchReport.RUN_TO_FAILURE, finding.runToFailure()));
          finding.frontier().forEach(each -> marked.add(new Named("On the frontier", each)));
        });
    return marked;
  }

  private OptionalDouble target() {
    return found.map(Finding::goal).orElse(null) instanceof Goal.Target target
        ? OptionalDouble.of(target.availability())
        : OptionalDouble.empty();
  }

  /** For the whole period. */
  private OptionalDouble budget() {
    return found.map(Finding::goal).orElse(null) instanceof Goal.Budget budget
        ? OptionalDouble.of(budget.allowances().stream().mapToDouble(Goal.Allowance::amount).sum())
        : OptionalDouble.empty();
  }

  private Reading<Strategy> reading(Named named) {
    Candidate candidate = named.candidate();
    return Reading.picking(
        candidate.strategy(),
        named.name(),
        "Spend " + ScoreWords.money(units, candidate.spend()),
        "Availability " + ScoreWords.availability(candidate.availability()),
        "Cost " + ScoreWords.money(units, candidate.cost()),
        "Click to see this strategy");
  }

  private static Line limit(String label, double x1, double y1, double x2, double y2) {
    return new Line(
        label,
        new Points(2, i -> i == 0 ? x1 : x2, i -> i == 0 ? y1 : y2),
        Ink.ORANGE,
        Line.Style.DASHED);
  }

  private static Points points(List<Candidate> candidates) {
    return Points.of(candidates, Candidate::spend, Candidate::availability);
  }

  private static DoubleStream ends(List<Candidate> candidates, Function<Score, Estimate> figure) {
    return candidates.stream()
        .map(Candidate::score)
        .map(figure)
        .flatMapToDouble(
            each -> DoubleStream.of(each.mean() - each.margin(), each.mean() + each.margin()));
  }

  /** A cross at each point, as one line that is broken after each stroke. */
  private static Points margins(List<Candidate> candidates) {
    double[] across = {-1, 1, Double.NaN, 0, 0, Double.NaN};
    double[] up = {0, 0, Double.NaN, -1, 1, Double.NaN};
    int each = across.length;
    return new Points(
        each * candidates.size(),
        i -> moved(candidates.get(i / each).score().spend(), across[i % each]),
        i -> moved(candidates.get(i / each).score().availability(), up[i % each]));
  }

  private static double moved(Estimate figure, double margins) {
    return figure.mean() + margins * figure.margin();
  }
}
