package org.sustain.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.sustain.charts.dated.DatedTimeline;
import org.sustain.planning.DatedPlan;
import org.sustain.plot.Chart;
import org.sustain.reports.dated.DatedBudget;
import org.sustain.reports.dated.DatedTables;
import org.sustain.reports.dated.EntryReasons;
import org.sustain.reports.dated.EntryWords;
import org.sustain.text.Table;
import org.sustain.ui.session.Live;

/** The lines of a dated plan, and the one that is being explained. */
final class DatedViewModel {
  private static final int MOST_NAMED = 6;

  /** What the page shows of a dated plan, for one unit or for all. */
  record Shown(
      DatedPlan plan,
      EntryWords words,
      EntryReasons reasons,
      DatedTimeline timeline,
      Chart<DatedPlan.Entry> chart,
      Table<DatedPlan.Entry> toDo,
      Table<DatedPlan.Buy> buyList,
      Table<DatedPlan.Buy> late,
      Table<DatedPlan.Stop> shutdowns,
      Table<DatedPlan.Job> jobs,
      Table<DatedBudget.Figure> figures) {

    /** A unit that the plan no longer has stands for all of them. */
    static Shown of(DatedPlan plan, Optional<String> wanted, String filter) {
      Optional<String> unit = wanted.filter(name -> fleet(plan).contains(name));
      DatedTimeline timeline = new DatedTimeline(plan, unit, filter);
      DatedTables tables = new DatedTables(plan, unit);
      return new Shown(
          plan,
          new EntryWords(plan),
          new EntryReasons(plan),
          timeline,
          timeline.chart(),
          tables.toDo(),
          tables.buyList(),
          tables.lateOrders(),
          tables.shutdowns(MOST_NAMED),
          tables.jobs(),
          DatedBudget.figures(plan));
    }
  }

  private final Live<PlanViewModel.Shown> live;
  private final ObjectProperty<Optional<DatedPlan.Entry>> selected =
      new SimpleObjectProperty<>(Optional.empty());

  DatedViewModel(Live<PlanViewModel.Shown> live) {
    this.live = live;
    live.outcome().addListener((property, before, now) -> selectFirst());
    selectFirst();
  }

  /** The units to choose among; none if there is only one. */
  static List<String> fleet(DatedPlan plan) {
    return plan.isFleet() ? plan.following().setup().units() : List.of();
  }

  Optional<Shown> current() {
    return live.current().flatMap(PlanViewModel.Shown::dated);
  }

  void onReady(Consumer<Shown> listener) {
    live.onReady(shown -> shown.dated().ifPresent(listener));
  }

  /** It always belongs to the current plan. */
  ObjectProperty<Optional<DatedPlan.Entry>> selected() {
    return selected;
  }

  void select(DatedPlan.Entry entry) {
    current().ifPresent(shown -> selected.set(Optional.of(entry)));
  }

  /** The line of the to-do list that this one is, or belongs to. */
  Optional<DatedPlan.Entry> toDoFor(DatedPlan.Entry entry) {
    return entry instanceof DatedPlan.Job job && job.stop().isPresent()
        ? current().map(shown -> shown.plan().stops().get(job.stop().getAsInt() - 1))
        : Optional.of(entry);
  }

  /** Selects the next (+1) or previous (−1) thing to do. */
  void step(int direction) {
    current()
        .map(shown -> shown.toDo().rows())
        .filter(rows -> !rows.isEmpty())
        .ifPresent(
            rows -> {
              int at = selected.get().flatMap(this::toDoFor).map(rows::indexOf).orElse(-1);
              select(rows.get(Math.max(0, Math.min(rows.size() - 1, at + direction))));
            });
  }

  private void selectFirst() {
    selected.set(current().flatMap(shown -> shown.toDo().rows().stream().findFirst()));
  }
}
