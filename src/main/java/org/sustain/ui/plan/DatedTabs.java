package org.sustain.ui.plan;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Tab;
import org.sustain.charts.dated.DatedTimeline;
import org.sustain.planning.DatedPlan;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Services;

/** The views of a dated plan, which share one selection. */
final class DatedTabs {
  private final DatedViewModel model;
  private final ChartView<DatedPlan.Entry> timeline;
  private final ResultTable<DatedPlan.Entry> toDo;
  private final ResultTable<DatedPlan.Buy> buyList;
  private final ResultTable<DatedPlan.Buy> late;
  private final ResultTable<DatedPlan.Stop> shutdowns;
  private final ResultTable<DatedPlan.Job> jobs;

  private final Tab lateTab;

  private final List<Tab> lines;

  DatedTabs(Services services, DatedViewModel model) {
    this.model = model;
    timeline = Nodes.named("dated-timeline", new ChartView<>(services));
    timeline.onPick(model::select, model::step);
    toDo = table(services, "dated-steps", "Nothing is to be done within the horizon");
    buyList = table(services, "dated-orders", "No orders");
    late = table(services, "dated-late", "No job has to wait for an order");
    shutdowns = table(services, "dated-shutdowns", "No shutdowns");
    jobs = table(services, "dated-jobs", "No jobs");

    buyList.hideWhenNarrow("Status", "Price", "No.", "Expected", "In time");
    shutdowns.hideWhenNarrow("Jobs", "Crews", "End", "Cause");
    jobs.hideWhenNarrow("Length", "Shutdown", "Crew");
    lateTab = Nodes.tab("late", "Late orders", late);

    lines =
        List.of(
            Nodes.tab("timeline", "Timeline", AnswerPane.stacked(timeline, toDo)),
            lateTab,
            Nodes.tab("orders", "Buy list", buyList),
            Nodes.tab("shutdowns", "Shutdowns", shutdowns),
            Nodes.tab("jobs", "Jobs", jobs));
    model.onReady(this::show);
    model.selected().addListener((property, before, now) -> mark());
  }

  /** Those that list lines of the plan, the timeline first. */
  List<Tab> lines() {
    return lines;
  }

  private <E extends DatedPlan.Entry> ResultTable<E> table(
      Services services, String id, String whenEmpty) {
    ResultTable<E> table = Nodes.named(id, new ResultTable<>(services, whenEmpty));
    table.onSelect(model::select);
    return table;
  }

  private void show(DatedViewModel.Shown shown) {
    timeline.show(shown.chart(), "The left and right arrows step through what to do.");
    toDo.show(shown.toDo());
    buyList.show(shown.buyList());
    late.show(shown.late());
    shutdowns.show(shown.shutdowns());
    jobs.show(shown.jobs());

    lateTab.setText(PlanView.lateTitle(shown.late()));
    mark();
  }

  private void mark() {
    Optional<DatedTimeline> drawn = model.current().map(DatedViewModel.Shown::timeline);
    if (drawn.isEmpty() || model.selected().get().isEmpty()) {
      timeline.mark(List.of());
      return;
    }
    DatedPlan.Entry entry = model.selected().get().orElseThrow();
    timeline.mark(drawn.get().highlight(entry));
    drawn.get().rowOf(entry).ifPresent(timeline::reveal);
    model.toDoFor(entry).ifPresent(toDo::select);
    if (entry instanceof DatedPlan.Buy order) {
      buyList.select(order);
      late.select(order);
    } else if (entry instanceof DatedPlan.Stop stop) {
      shutdowns.select(stop);
    } else if (entry instanceof DatedPlan.Job job) {
      jobs.select(job);
    }
  }
}
