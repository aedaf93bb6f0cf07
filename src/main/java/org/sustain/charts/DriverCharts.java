package org.sustain.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sustain.planning.Lifecycle;
import org.sustain.plot.Bars;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.Layer;
import org.sustain.plot.Line;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.RowAxis;
import org.sustain.project.Condition;
import org.sustain.reliability.Covariate;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** How a component's conditions drift over one life, and how much each of them matters. */
public final class DriverCharts {
  private static final List<Ink> INKS =
      List.of(Ink.ACCENT, Ink.ORANGE, Ink.GREEN, Ink.PURPLE, Ink.MUTED);

  private final Lifecycle life;

  public DriverCharts(Lifecycle life) {
    this.life = life;
  }

  /** Each condition's drift; as a share of its own largest where their units differ. */
  public Chart<Spot> paths() {
    LifeSamples sampled = new LifeSamples(life);
    List<LifeSamples.Sample> samples = sampled.samples();
    List<Condition> conditions = life.component().conditions();
    boolean oneUnit = conditions.stream().map(Condition::unit).distinct().count() <= 1;
    List<Layer> lines = new ArrayList<>();
    List<Probe<Spot>> probes = new ArrayList<>();
    DoubleStream.Builder shown = DoubleStream.builder().add(0);
    for (Condition condition : conditions) {
      int index = lines.size();
      Points drift =
          LifeSamples.curve(
              samples,
              (part, age) ->
                  Math.max(-1e100, Math.min(1e100, part.covariates().get(index).drift(age))));
      double scale =
          oneUnit ? 1 : Math.max(Double.MIN_NORMAL, drift.allY().map(Math::abs).max().orElse(1));
      Points points = new Points(drift.size(), drift::x, i -> drift.y(i) / scale);
      points.allY().forEach(shown);
      lines.add(
          new Line(
              index < 2 * INKS.size() ? condition.id() : "",
              points,
              INKS.get(index % INKS.size()),
              index % 2 == 0 ? Line.Style.THIN : Line.Style.DASHED));
      probes.add(
          new Probe<>(
              points,
              8,
              sampled
                  .probe(
                      samples,
                      points,
                      i ->
                          condition.id()
                              + " reads "
                              + Figures.with(condition.nominal() + drift.y(i), condition.unit()))
                  .reading()));
    }
    probes.add(
        sampled.probe(
            samples,
            LifeSamples.curve(samples, (part, age) -> 0),
            i -> "Point at a path for its reading"));
    NumberAxis drifts =
        oneUnit
            ? new NumberAxis(
                Column.titled(
                    "Drift from nominal", conditions.isEmpty() ? "" : conditions.get(0).unit()),
                Range.around(shown.build(), 0.05))
            : new NumberAxis(
                "Drift, as a share of its largest",
                Range.around(shown.build(), 0.05),
                NumberAxis.Notation.PERCENT);
    return new Chart<>("Degradation paths", sampled.ageAxis(), drifts, lines, probes);
  }

  /** Each condition's share of the sensitivity (βᵢ²) and of the added risk (βᵢxᵢ) at one age. */
  public Chart<Spot> drivers(double age) {
    List<Covariate> covariates = life.chain().partAt(age).covariates();
    double[] sensitivity =
        shares(
            covariates.stream()
                .mapToDouble(covariate -> covariate.beta() * covariate.beta())
                .toArray());
    double[] risk =
        shares(covariates.stream().mapToDouble(covariate -> covariate.effect(age)).toArray());
    List<String> names = life.component().conditions().stream().map(Condition::id).toList();
    return new Chart<>(
        "What drives sensitivity and risk",
        new NumberAxis(
            "Share at " + life.project().units().time(age),
            new Range(Arrays.stream(risk).anyMatch(share -> share < 0) ? -1 : 0, 1),
            NumberAxis.Notation.PERCENT),
        new RowAxis("Condition", names),
        List.of(
            new Bars(
                "Share of added risk",
                new Points(risk.length, i -> 0, i -> i - 0.17),
                i -> risk[i],
                Ink.ORANGE,
                9),
            new Bars(
                "Share of sensitivity",
                new Points(risk.length, i -> 0, i -> i + 0.17),
                i -> sensitivity[i],
                Ink.ACCENT,
                5)),
        List.of(
            new Probe<>(
                new Points(risk.length, i -> risk[i], i -> i - 0.17),
                LifeSamples.REACH,
                i ->
                    Reading.of(
                        names.get(i),
                        "Failure rate × " + Figures.number(Math.exp(covariates.get(i).effect(age))),
                        Figures.percent(sensitivity[i]) + " of the sensitivity"))));
  }

  private static double[] shares(double[] parts) {
    double total = Arrays.stream(parts).map(Math::abs).sum();
    return Arrays.stream(parts).map(part -> total == 0 ? 0 : part / total).toArray();
  }
}
