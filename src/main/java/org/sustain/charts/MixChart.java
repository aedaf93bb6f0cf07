package org.sustain.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixCloud;
import org.sustain.acquisition.MixFrontier;
import org.sustain.acquisition.Option;
import org.sustain.planning.Sourcing;
import org.sustain.plot.Chart;
import org.sustain.plot.Cloud;
import org.sustain.plot.Ink;
import org.sustain.plot.Labels;
import org.sustain.plot.Layer;
import org.sustain.plot.LimitLine;
import org.sustain.plot.Line;
import org.sustain.plot.Marks;
import org.sustain.plot.NinesAxis;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.Symbol;
import org.sustain.project.Choice;
import org.sustain.project.MixRules;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.reports.SourcingReport;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Cost against availability for every mix. A click picks one, favouring the frontier. */
public final class MixChart {
  private static final int FEW_POINTS = 200;
  private static final int MOST_LINES = 6;

  /** How availability is laid along its axis. */
  public enum Scale {
    PERCENT,
    /** Each further nine, as from 99% to 99.9%, takes the same room. */
    NINES;

    /**
     * Where a mix that is never down is drawn. Its true place on an axis of nines is at infinity.
     */
    private static final double PERFECT = 16;

    public double height(double availability) {
      return height(availability, 1 - availability);
    }

    public double availability(double height) {
      return this == PERCENT ? height : 1 - Math.pow(10, -height);
    }

    double height(double availability, double unavailability) {
      if (this == PERCENT) {
        return availability;
      }
      return unavailability > 0 ? -Math.log10(unavailability) : PERFECT;
    }
  }

  private final Sourcing sourcing;
  private final Scale scale;
  private final Points best;

  private MixChart(Sourcing sourcing, Scale scale) {
    this.sourcing = sourcing;
    this.scale = scale;
    this.best = points(sourcing.frontier());
  }

  public static Chart<Mix> of(Sourcing sourcing, MixCloud cloud, Scale scale) {
    return new MixChart(sourcing, scale).whole(cloud);
  }

  /** Only the frontier and the chosen mix, for a small space. */
  public static Chart<Mix> outline(Sourcing sourcing, Scale scale) {
    MixChart chart = new MixChart(sourcing, scale);
    return chart.chart(
        "The chosen mix against the frontier",
        List.of(chart.best),
        List.of(new Line("Frontier", chart.best, Ink.ACCENT, Line.Style.THIN), chart.chosen()),
        List.of(chart.frontierProbe()));
  }

  public static LimitLine budgetLine(OptionalDouble budget, Units units) {
    return new LimitLine(
        true,
        budget,
        budget.isPresent()
            ? "Budget " + units.money(budget.getAsDouble())
            : "← Drag to set a budget");
  }

  public static LimitLine targetLine(OptionalDouble target, Scale scale) {
    return new LimitLine(
        false,
        target.stream().map(scale::height).findFirst(),
        target.isPresent()
            ? "At least " + SourcingReport.availability(target.getAsDouble())
            : "↑ Drag to set availability");
  }

  private Chart<Mix> whole(MixCloud cloud) {
    Points all =
        new Points(
            cloud.size(),
            cloud::cost,
            i -> scale.height(cloud.availability(i), cloud.unavailability(i)));
    Points free = points(sourcing.free());
    List<Mix> singles = bestSingles();
    int knee = sourcing.frontier().cheapestAlike(sourcing.frontier().knee());

    List<Layer> layers = new ArrayList<>();
    layers.add(
        new Cloud(
            (cloud.isComplete() ? "All " : "A random sample of ")
                + Figures.count(cloud.size(), "mix", "mixes"),
            all,
            Ink.FAINT));
    if (sourcing.isRuled()) {
      layers.add(new Line("Without your rules", free, Ink.MUTED, Line.Style.DASHED));
    }
    String frontier = sourcing.frontier().isExact() ? "Frontier" : "Frontier, thinned";
    if (best.size() > FEW_POINTS) {
      layers.add(new Line(frontier, best, Ink.ACCENT, Line.Style.BOLD));
    } else {
      layers.add(new Line("", best, Ink.ACCENT, Line.Style.THIN));
      layers.add(new Marks(frontier, best, Ink.ACCENT, Symbol.DOT, 3.5));
    }
    layers.add(chosen());
    layers.addAll(singleSuppliers(singles));
    // A curve that never flattens has no knee, and its cheapest point is no bargain.
    if (sourcing.frontier().knee() > 0) {
      layers.add(
          new Marks(
              "Best value",
              Points.single(best.x(knee), best.y(knee)),
              Ink.GREEN,
              Symbol.DIAMOND,
              4));
    }
    MixRules rules = sourcing.project().decisions().rules();
    Stream.of(
            budgetLine(rules.budget(), sourcing.project().units()),
            targetLine(rules.availability(), scale))
        .filter(line -> line.value().isPresent())
        .forEach(layers::add);

    return chart(
        "Cost and availability of supplier mixes",
        List.of(all, best, free, points(singles)),
        layers,
        List.of(
            frontierProbe(),
            new Probe<>(
                points(singles), 9, i -> reading(singles.get(i), "One supplier. Click to pick")),
            new Probe<>(all, 12, i -> reading(cloud.mix(i), "Click to pick"))));
  }

  private Chart<Mix> chart(
      String title, List<Points> points, List<Layer> layers, List<Probe<Mix>> probes) {
    List<Points> shown = Stream.concat(points.stream(), Stream.of(chosen().points())).toList();
    Range heights = Range.around(shown.stream().flatMapToDouble(Points::allY), 0.07);
    return new Chart<>(
        title,
        new NumberAxis(
            Column.titled("Cost", sourcing.project().units().currency()),
            Range.around(shown.stream().flatMapToDouble(Points::allX), 0.04),
            NumberAxis.Notation.COMPACT),
        scale == Scale.NINES
            ? new NinesAxis(
                "Availability, magnified near 100%", heights.within(0, Double.MAX_VALUE))
            : new NumberAxis("Availability", heights.within(0, 1), NumberAxis.Notation.PERCENT),
        layers,
        probes);
  }

  /** Each supplier's mixes, less the timings that another of its own matches for less. */
  private List<Mix> bestSingles() {
    List<Mix> best = new ArrayList<>();
    Map<String, Mix> lastKept = new HashMap<>();
    List<Mix> cheapestFirst =
        sourcing.singleSupplierMixes().stream()
            .sorted(Comparator.comparingDouble(Mix::cost))
            .toList();
    for (Mix mix : cheapestFirst) {
      Mix cheaper = lastKept.get(choice(mix).supplier());
      if (cheaper == null
          || (mix.availability() > cheaper.availability()
              && !availability(mix).equals(availability(cheaper)))) {
        best.add(mix);
        lastKept.put(choice(mix).supplier(), mix);
      }
    }
    return best;
  }

  /** Each mark carries its supplier's name and, where that supplier has several, its timing. */
  private List<Layer> singleSuppliers(List<Mix> singles) {
    Project project = sourcing.project();
    Map<String, Long> marks =
        singles.stream()
            .collect(Collectors.groupingBy(mix -> choice(mix).supplier(), Collectors.counting()));
    List<String> names =
        singles.stream()
            .map(this::choice)
            .map(
                choice ->
                    marks.getOrDefault(choice.supplier(), 0L) > 1
                        ? SourcingReport.choice(project, choice)
                        : project.supplierLabel(choice.supplier()))
            .toList();
    return singles.isEmpty()
        ? List.of()
        : List.of(
            new Marks("One supplier", points(singles), Ink.PURPLE, Symbol.TRIANGLE, 4),
            new Labels(points(singles), names::get, Labels.Side.WHEREVER_FREE, true));
  }

  private Choice choice(Mix single) {
    return Choice.of(sourcing.problem().option(single, 0));
  }

  private static String availability(Mix mix) {
    return SourcingReport.availability(mix.availability());
  }

  private Marks chosen() {
    return new Marks("Chosen", points(List.of(sourcing.chosen())), Ink.ORANGE, Symbol.RING, 9);
  }

  private Probe<Mix> frontierProbe() {
    return new Probe<>(
        best, 12, i -> reading(sourcing.frontier().mix(i), "On the frontier. Click to pick"));
  }

  private Points points(MixFrontier frontier) {
    return new Points(
        frontier.size(),
        frontier::cost,
        i -> scale.height(frontier.availability(i), frontier.unavailability(i)));
  }

  private Points points(List<Mix> mixes) {
    return Points.of(
        mixes, Mix::cost, mix -> scale.height(mix.availability(), mix.unavailability()));
  }

  private Reading<Mix> reading(Mix mix, String hint) {
    Project project = sourcing.project();
    Map<String, List<String>> positions =
        positionsBy(mix, option -> SourcingReport.choice(project, Choice.of(option)));
    if (positions.size() > MOST_LINES) {
      positions = positionsBy(mix, option -> project.supplierLabel(option.bid().supplier()));
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        SourcingReport.availability(mix.availability())
            + " for "
            + project.units().money(mix.cost()));
    positions.entrySet().stream()
        .limit(MOST_LINES)
        .forEach(
            group ->
                lines.add(
                    group.getKey()
                        + ": "
                        + (group.getValue().size() > 6
                            ? Figures.count(group.getValue().size(), "position")
                            : Words.all(group.getValue(), 6))));
    if (positions.size() > MOST_LINES) {
      lines.add("and " + Figures.count(positions.size() - MOST_LINES, "more supplier"));
    }
    lines.add(hint);
    return new Reading<>(lines, Optional.of(mix));
  }

  private Map<String, List<String>> positionsBy(Mix mix, Function<Option, String> name) {
    Map<String, List<String>> groups = new TreeMap<>();
    for (int i = 0; i < mix.choices().size(); i++) {
      groups
          .computeIfAbsent(
              name.apply(sourcing.problem().option(mix, i)), group -> new ArrayList<>())
          .add(sourcing.positions().get(i).id());
    }
    return groups;
  }
}
