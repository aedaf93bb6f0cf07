package org.sustain.ui.acquisition;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixCloud;
import org.sustain.charts.MixChart;
import org.sustain.charts.OrderAgeCharts;
import org.sustain.planning.ComparedMix;
import org.sustain.planning.Sourcing;
import org.sustain.plot.Chart;
import org.sustain.project.Project;
import org.sustain.reports.MixBreakdown;
import org.sustain.reports.MixComparisonReport;
import org.sustain.reports.OrderAgeReport;
import org.sustain.reports.SourcingReport;
import org.sustain.reports.Summary;
import org.sustain.text.Table;

/**
 * Everything that the page shows for one state of the project, built off the JavaFX thread.
 *
 * @param weakest the ids of the positions on which most downtime hangs, worst first
 * @param compared empty unless the comparison is in view, since each mix needs a schedule
 */
record Shown(
    Sourcing sourcing,
    MixChart.Scale scale,
    Summary summary,
    String nextStep,
    Chart<Mix> chart,
    Chart<Mix> outline,
    Table<Integer> frontier,
    Table<Mix> singles,
    Table<SourcingReport.Row> positions,
    List<String> weakest,
    Table<MixBreakdown.Spend> spend,
    Table<OrderAgeReport.Row> orderAges,
    Chart<Void> systemReliability,
    Optional<Comparison> compared) {
  private static final int MOST_FRONTIER_ROWS = 300;
  private static final int MOST_WEAKEST = 3;

  /** The kept mixes side by side. */
  record Comparison(Table<MixComparisonReport.Row> table, List<String> notes) {
    static Comparison of(List<ComparedMix> mixes) {
      return new Comparison(MixComparisonReport.table(mixes), MixComparisonReport.notes(mixes));
    }
  }

  static Shown of(
      Sourcing sourcing, MixCloud cloud, MixChart.Scale scale, Optional<Comparison> compared) {
    return new Shown(
        sourcing,
        scale,
        SourcingReport.summary(sourcing),
        SourcingReport.nextStep(sourcing),
        MixChart.of(sourcing, cloud, scale),
        MixChart.outline(sourcing, scale),
        SourcingReport.frontier(sourcing, MOST_FRONTIER_ROWS),
        SourcingReport.singleSuppliers(sourcing),
        MixBreakdown.positions(sourcing),
        weakest(sourcing),
        MixBreakdown.spend(sourcing),
        OrderAgeReport.table(sourcing),
        OrderAgeCharts.system(sourcing),
        compared);
  }

  Project project() {
    return sourcing.project();
  }

  /** Positions that tie are flagged all together or not at all. */
  private static List<String> weakest(Sourcing sourcing) {
    List<Double> shares = sourcing.problem().weaknesses(sourcing.chosen());
    List<Integer> worstFirst =
        IntStream.range(0, shares.size())
            .boxed()
            .sorted(Comparator.comparing(shares::get).reversed())
            .toList();
    double bar = shares.get(worstFirst.get(Math.min(MOST_WEAKEST, shares.size() - 1))) * (1 + 1e-9);
    return worstFirst.stream()
        .takeWhile(i -> shares.get(i) > bar)
        .map(i -> sourcing.positions().get(i).id())
        .toList();
  }
}
