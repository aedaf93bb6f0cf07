package org.sustain.charts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sustain.planning.PolicyOption;
import org.sustain.plot.Bars;
import org.sustain.plot.Chart;
import org.sustain.plot.Ink;
import org.sustain.plot.NumberAxis;
import org.sustain.plot.Points;
import org.sustain.plot.Probe;
import org.sustain.plot.Range;
import org.sustain.plot.Reading;
import org.sustain.plot.RowAxis;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.reports.PolicyReport;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** Each policy's cost or, with no costs given, its failures. A click picks a policy's index. */
public final class PolicyChart {
  private PolicyChart() {}

  public static Chart<Integer> of(Project project, List<PolicyOption> options) {
    boolean priced = options.stream().allMatch(option -> option.life().costRate().isPresent());
    double[] values =
        options.stream()
            .mapToDouble(
                option ->
                    priced
                        ? option.life().costRate().orElseThrow()
                        : option.life().failuresInHorizon())
            .toArray();
    Points ends = new Points(values.length, i -> values[i], i -> i);
    int[] current =
        IntStream.range(0, values.length)
            .filter(i -> options.get(i).isCurrentIn(project))
            .toArray();
    String measure =
        priced
            ? Column.titled("Expected cost", project.units().of(Units.Measure.MONEY_PER_TIME))
            : "Expected failures at one position in " + project.units().time(project.horizon());
    return new Chart<>(
        "Policies compared",
        new NumberAxis(
            measure,
            new Range(
                0,
                Math.max(
                    Double.MIN_NORMAL * 1e10, 1.05 * Arrays.stream(values).max().orElseThrow()))),
        new RowAxis("Policy", options.stream().map(PolicyReport::name).toList()),
        List.of(
            new Bars("", ends, i -> 0, Ink.ACCENT, 9),
            new Bars(
                "Current policy",
                new Points(current.length, i -> values[current[i]], i -> current[i]),
                i -> 0,
                Ink.ORANGE,
                13)),
        List.of(
            new Probe<>(
                ends,
                60,
                i ->
                    Reading.picking(
                        i, PolicyReport.name(options.get(i)), Figures.number(values[i])))));
  }
}
