package org.sustain.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sustain.acquisition.Option;
import org.sustain.planning.ComparedMix;
import org.sustain.project.Choice;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Supplier;
import org.sustain.scheduling.Schedule;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** Mixes side by side. */
public final class MixComparisonReport {
  /** One thing compared, with a cell for each mix. */
  public record Row(String label, List<String> cells) {
    /** Whether this mix differs from the first. */
    public boolean differs(int mix) {
      return !cells.get(mix).equals(cells.get(0));
    }
  }

  private final List<ComparedMix> mixes;
  private final Project project;
  private final List<Row> rows = new ArrayList<>();

  private MixComparisonReport(List<ComparedMix> mixes) {
    this.mixes = mixes;
    this.project = mixes.get(0).sourcing().project();
  }

  /** A column for each of at least one mix. */
  public static Table<Row> table(List<ComparedMix> mixes) {
    MixComparisonReport report = new MixComparisonReport(mixes);
    report.addOutcomes();
    report.addChoices();
    List<Column<Row>> columns = new ArrayList<>(List.of(Column.words("Measure", Row::label)));
    IntStream.range(0, mixes.size())
        .forEach(i -> columns.add(Column.words(mixes.get(i).name(), row -> row.cells().get(i))));
    return new Table<>("Mixes compared", columns, List.copyOf(report.rows));
  }

  public static List<String> notes(List<ComparedMix> mixes) {
    return mixes.stream().flatMap(mix -> mix.notes().stream()).distinct().toList();
  }

  private void addOutcomes() {
    add(
        "Availability on supply alone",
        mix -> SourcingReport.closely(mix.sourcing().chosen().availability()));
    add(money("Cost"), mix -> Figures.number(mix.sourcing().chosen().cost()));
    addShare("Purchase", Option::purchase);
    addShare("Holding", Option::holding);
    addShare("Stock-out", Option::stockout);
    if (mixes.stream().anyMatch(mix -> mix.schedule().isPresent())) {
      addSchedule("Shutdowns", schedule -> schedule.shutdowns().size());
      addSchedule(
          money("Cost of shutdowns and moved jobs"), schedule -> schedule.penalty().total());
    }
    Set<String> used =
        mixes.stream()
            .flatMap(mix -> mix.sourcing().chosenOptions().stream())
            .map(option -> option.bid().supplier())
            .collect(Collectors.toSet());
    for (Supplier supplier : project.suppliers()) {
      if (used.contains(supplier.id())) {
        add(
            "Availability if " + supplier.label() + " takes twice as long",
            mix -> SourcingReport.closely(requireNonNull(mix.ifDelayed().get(supplier.id()))));
      }
    }
  }

  private void addChoices() {
    List<Position> positions = mixes.get(0).sourcing().positions();
    IntStream.range(0, positions.size())
        .forEach(
            i ->
                add(
                    positions.get(i).id(),
                    mix ->
                        SourcingReport.choice(
                            project,
                            Choice.of(
                                mix.sourcing().problem().option(mix.sourcing().chosen(), i)))));
  }

  private void addShare(String label, ToDoubleFunction<Option> share) {
    add(
        money(label),
        mix ->
            SourcingReport.amount(
                mix.sourcing().chosenOptions().stream().mapToDouble(share).sum()));
  }

  private void addSchedule(String label, ToDoubleFunction<Schedule> measure) {
    add(
        label,
        mix ->
            mix.schedule()
                .map(found -> Figures.number(measure.applyAsDouble(found)))
                .orElse("no schedule"));
  }

  private void add(String label, Function<ComparedMix, String> cell) {
    rows.add(new Row(label, mixes.stream().map(cell).toList()));
  }

  private String money(String label) {
    return Column.titled(label, project.units().currency());
  }
}
