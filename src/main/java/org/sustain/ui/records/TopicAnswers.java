package org.sustain.ui.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sustain.charts.BacktestChart;
import org.sustain.charts.FitCharts;
import org.sustain.charts.OutlookChart;
import org.sustain.charts.TraceChart;
import org.sustain.fitting.Backtest;
import org.sustain.fitting.PathFit;
import org.sustain.fitting.Records;
import org.sustain.fitting.Traces;
import org.sustain.importing.records.RecordsImport;
import org.sustain.planning.FittedWear;
import org.sustain.planning.Study;
import org.sustain.plot.Chart;
import org.sustain.progress.Progress;
import org.sustain.project.Condition;
import org.sustain.project.Refusal;
import org.sustain.project.Units;
import org.sustain.reports.BacktestReport;
import org.sustain.reports.FitReport;
import org.sustain.reports.FleetReport;
import org.sustain.reports.PathReport;
import org.sustain.reports.Summary;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** Each tab's sentence and picture, for records that could be read. */
record TopicAnswers(
    RecordsAnswers.Question question,
    Shown.Source source,
    Study study,
    RecordsImport reader,
    Progress progress) {

  Shown shown() {
    if ((question.topic() == Topic.SURVIVAL || question.topic() == Topic.RESIDUALS)
        && study.lives().failures() == 0) {
      throw new Refusal("There are no failures to check the model against. See the Fit tab.");
    }
    return switch (question.topic()) {
      case TABLE -> table();
      case FIT ->
          pictured(
              fitted(),
              FitCharts.probability(study.lives(), study.fit(progress), units()),
              FitReport.estimates(study, units(), progress));
      case SURVIVAL ->
          judged(
              FitReport.survivalGap(study, progress),
              "The steps are what your records show with no model at all; the curve is what the"
                  + " model expects of the same units.",
              FitCharts.survival(study.lives(), study.fit(progress), units()));
      case RESIDUALS ->
          judged(
              FitReport.verdict(study.residuals(progress)),
              "Above the line, more units failed than the model expects; below it, fewer. A model"
                  + " that suits the records stays within the limits.",
              FitCharts.residuals(study.residuals(progress)));
      case WEAR -> wear();
      case BACKTEST -> backtest();
      case FLEET -> fleet();
    };
  }

  private Shown table() {
    Summary summary =
        new Summary(
            "Read " + FitReport.counts(study.lives()) + ".",
            "From %s of %s. Check those counts and the choice above each column, then go on to Fit."
                .formatted(Figures.count(source.sheet().rowCount(), "row"), source.set().name()),
            study.records().notes());
    return new Shown(
        Topic.TABLE,
        summary.assuming(study.records().assumptions()),
        Optional.of(source),
        Optional.empty(),
        List.of());
  }

  /** The Table tab has the notes on reading, so they need not take the chart's room here. */
  private Summary fitted() {
    Summary full = FitReport.summary(study, units(), progress);
    return new Summary(
        full.headline(), full.detail(), FitReport.warnings(study, units(), progress));
  }

  private Shown judged(String headline, String explanation, Chart<Void> chart) {
    return pictured(
        new Summary(headline, explanation, FitReport.warnings(study, units(), progress)),
        new Shown.Picture(chart, Optional.empty()));
  }

  private Shown wear() {
    Traces traces =
        study
            .traces(question.reading())
            .or(() -> study.records().traces().stream().findFirst())
            .orElseThrow(
                () ->
                    new Refusal(
                        "A wear path needs a reading that was taken several times in each unit's"
                            + " life. Choose a column of units, and mark a column as a reading."));
    List<PathFit> ranked = study.paths(traces, progress);
    Summary summary = PathReport.summary(traces, ranked.get(0), units());
    Optional<Condition> typical = typical(traces);
    List<String> notes = new ArrayList<>(summary.notes());
    typical.ifPresent(
        path ->
            notes.add(
                "At high ages only the slow-wearing units are left, which flattens these paths."
                    + " Applying the fit uses the typical unit's instead."));
    return pictured(
        new Summary(summary.headline(), summary.detail(), notes),
        TraceChart.of(traces, ranked, typical, units()),
        PathReport.table(ranked));
  }

  private Optional<Condition> typical(Traces traces) {
    try {
      FittedWear wear = FittedWear.of(study, progress);
      return wear.conditions().stream()
          .filter(condition -> wear.aligned() && condition.id().equals(traces.column()))
          .findFirst();
    } catch (Refusal noFit) {
      // Paths need no failures, and the Fit tab says why there is no fit.
      return Optional.empty();
    }
  }

  private Shown backtest() {
    Backtest test = study.backtest(Study.terms(source.set()), progress);
    return pictured(
        BacktestReport.summary(test, source.set()),
        BacktestChart.of(test, units()),
        BacktestReport.table(test, units()));
  }

  private Shown fleet() {
    Records current = reader.inService(source.set(), study.records(), progress);
    double period = study.period(source.set());
    FleetReport report =
        new FleetReport(study.outlooks(current.lives(), period, progress), period, units());
    Summary summary =
        report.summary(study, current.equals(study.records()) ? List.of() : current.notes());
    return pictured(summary, OutlookChart.of(report), report.table());
  }

  private Shown pictured(Summary summary, Chart<Void> chart, Table<?> table) {
    return pictured(summary, new Shown.Picture(chart, Optional.of(table)));
  }

  private Shown pictured(Summary summary, Shown.Picture picture) {
    return new Shown(
        question.topic(),
        summary.assuming(study.records().assumptions()),
        Optional.of(source),
        Optional.of(picture),
        List.of());
  }

  private Units units() {
    return question.project().units();
  }
}
