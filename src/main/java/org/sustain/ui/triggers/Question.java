package org.sustain.ui.triggers;

import java.util.List;
import java.util.Optional;
import org.sustain.charts.DriverCharts;
import org.sustain.charts.EffectChart;
import org.sustain.charts.FrontierChart;
import org.sustain.charts.LifeCharts;
import org.sustain.charts.PolicyChart;
import org.sustain.logbook.Logbook;
import org.sustain.planning.Lifecycle;
import org.sustain.planning.Planner;
import org.sustain.planning.PolicyOption;
import org.sustain.progress.Progress;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.reports.EffectReport;
import org.sustain.reports.OutlookReport;
import org.sustain.reports.PolicyReport;
import org.sustain.reports.Summary;
import org.sustain.reports.TriggerReport;
import org.sustain.triggers.Outlook;
import org.sustain.triggers.Trigger;
import org.sustain.triggers.Uncertainty;

/**
 * What the page wants to see, fixed in the foreground and answered in the background.
 *
 * @param number the trigger in view, from 1
 * @param position which of the component's positions is in view, from 0
 * @param before the life before its conditions' effects were slid, if it has been seen
 */
record Question(
    Project project,
    Optional<String> component,
    TabContent.Tab tab,
    int number,
    int position,
    List<Double> thresholds,
    Optional<Lifecycle> before) {
  /** The answer. There is no trigger in view if the part runs to failure. */
  record Shown(Lifecycle life, Optional<Trigger> trigger, Summary summary, TabContent tabContent) {}

  Shown answer(Planner planner, Progress progress) {
    Lifecycle life = planner.triggers(project, component, progress);
    int inView = Math.max(1, Math.min(number, life.triggers().size()));
    Optional<Trigger> trigger = life.triggers().stream().skip(inView - 1L).findFirst();
    Summary usual = TriggerReport.summary(life, inView);
    LifeCharts charts = new LifeCharts(life);
    return switch (tab) {
      case FRONTIER ->
          new Shown(
              life,
              trigger,
              usual,
              new TabContent.Choosing(
                  trigger.map(found -> FrontierChart.of(life, found)),
                  charts.reliability(inView),
                  TriggerReport.table(life)));
      case EFFECTS -> {
        Lifecycle earlier = before.orElse(life);
        yield new Shown(
            life,
            trigger,
            EffectReport.summary(life, earlier, inView),
            new TabContent.Effects(
                trigger.map(found -> FrontierChart.ages(life, found)),
                EffectChart.of(life, earlier, inView),
                EffectReport.table(life, earlier)));
      }
      case SENSITIVITY ->
          new Shown(
              life,
              trigger,
              usual,
              new TabContent.Sensitivity(
                  charts.sensitivity(),
                  charts.slope(),
                  trigger.filter(found -> !found.frontier().isEmpty()).map(charts::losses)));
      case CONDITIONS ->
          new Shown(life, trigger, usual, new TabContent.Conditions(new DriverCharts(life)));
      case POLICIES -> {
        List<PolicyOption> options = planner.policies(life, thresholds, progress);
        yield new Shown(
            life,
            trigger,
            PolicyReport.summary(options),
            new TabContent.Policies(
                PolicyChart.of(project, options), PolicyReport.table(project, options)));
      }
      case UNCERTAINTY -> {
        Uncertainty uncertainty = life.uncertainty(progress);
        yield new Shown(
            life,
            trigger,
            TriggerReport.summary(life, uncertainty, inView),
            new TabContent.Uncertain(
                charts.reliability(uncertainty), TriggerReport.table(life, uncertainty)));
      }
      case IN_SERVICE -> inService(life, trigger, charts);
    };
  }

  private Shown inService(Lifecycle life, Optional<Trigger> trigger, LifeCharts charts) {
    List<Position> fitted =
        Logbook.positions(project).stream()
            .filter(found -> found.component().equals(life.component().id()))
            .toList();
    if (fitted.isEmpty()) {
      return new Shown(
          life,
          trigger,
          new Summary(
              life.component().label() + " is not fitted anywhere.",
              "Give it a position under System.",
              List.of()),
          new TabContent.Unfitted());
    }
    Position shown = fitted.get(Math.min(position, fitted.size() - 1));
    Outlook outlook = life.outlook(shown);
    return new Shown(
        life,
        trigger,
        OutlookReport.summary(life, shown, outlook),
        new TabContent.InService(
            charts.reliability(outlook), OutlookReport.table(outlook, project.units())));
  }
}
