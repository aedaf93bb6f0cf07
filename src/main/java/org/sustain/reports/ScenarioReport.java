package org.sustain.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sustain.planning.ScenarioFigures;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/** Scenarios side by side, in words and tables. */
public final class ScenarioReport {
  /** A model with its plan's figures. It is the project as it is now unless it is {@code kept}. */
  public record Planned(Project model, boolean kept, ScenarioFigures figures) {
    public String name() {
      return kept ? model.name() : NOW;
    }

    private String inSentence() {
      return kept ? Words.quoted(model.name()) : "the current plan";
    }
  }

  /** What the project as it is now is called among its scenarios. */
  public static final String NOW = "Current plan";

  private ScenarioReport() {}

  /** What going from the first to the second does. */
  public static Summary summary(
      Planned first, Planned second, List<ScenarioDifference> differences) {
    List<String> notes =
        Stream.of(first, second)
            .distinct()
            .flatMap(ScenarioReport::notes)
            .collect(Collectors.toCollection(ArrayList::new));
    String differing =
        differences.isEmpty()
            ? "No input or decision differs."
            : Figures.count(
                differences.size(), "input or decision differs.", "inputs or decisions differ.");
    for (Planned one : List.of(first, second)) {
      Optional<Problem> obstacle = one.figures().obstacle();
      if (obstacle.isPresent()) {
        notes.removeAll(notes(one).toList());
        return new Summary(
            Words.capitalised(one.inSentence()) + " cannot be planned.",
            obstacle.get().sentence()
                + (one.kept() ? " Restore it to put that right. " : " ")
                + differing,
            notes);
      }
    }
    if (differences.isEmpty()) {
      return new Summary(
          Words.capitalised(second.inSentence()) + " is the same as " + first.inSentence() + ".",
          "Change an input or a decision on any page, and come back to see what it does.",
          notes);
    }
    boolean sameCurrency =
        first.model().units().currency().equals(second.model().units().currency());
    if (!first.model().units().equals(second.model().units())
        || first.model().horizon() != second.model().horizon()) {
      notes.add(
          0, "The two have different horizons or units, so their totals are not like for like.");
    }
    Optional<Units> units = sameCurrency ? Optional.of(second.model().units()) : Optional.empty();
    ScenarioScores.caution(first, second).ifPresent(note -> notes.add(0, note));
    List<String> simulated = ScenarioScores.effects(first, second, units);
    List<String> effects = new ArrayList<>(simulated);
    effects.addAll(effects(first.figures(), second.figures(), units));
    int leading = simulated.isEmpty() ? Math.min(2, effects.size()) : simulated.size();
    String headline =
        "Against %s, %s %s."
            .formatted(
                first.inSentence(),
                second.inSentence(),
                effects.isEmpty()
                    ? "has no figure that differs"
                    : Words.all(effects.subList(0, leading), 2));
    String basis = simulated.isEmpty() ? "" : ScenarioScores.detail(first, second, units) + " ";
    String rest =
        effects.size() > leading
            ? "It also "
                + Words.all(effects.subList(leading, effects.size()), effects.size())
                + ". "
            : "";
    return new Summary(headline, basis + rest + differing, notes);
  }

  public static Table<Planned> figures(List<Planned> all) {
    boolean oneCurrency =
        all.stream().map(one -> one.model().units().currency()).distinct().count() == 1;
    String currency = oneCurrency ? all.get(0).model().units().currency() : "";
    List<Column<Planned>> columns = new ArrayList<>();
    columns.add(
        Column.words(
            "Scenario",
            one -> one.name() + (one.figures().obstacle().isPresent() ? " (no plan)" : "")));
    if (!oneCurrency) {
      columns.add(Column.words("Currency", one -> one.model().units().currency()));
    }
    columns.addAll(
        ScenarioScores.columns(
            currency, all.stream().anyMatch(one -> one.model().operations().isPresent())));
    columns.add(
        column(Column.titled("Parts alone", currency), ScenarioFigures::parts, Figures::number));
    columns.add(column("Shutdowns", ScenarioFigures::shutdowns, Figures::number));
    columns.add(column("Late orders", ScenarioFigures::lateOrders, Figures::number));
    return new Table<>("What each plan comes to", columns, all);
  }

  public static Table<ScenarioDifference> differences(
      Planned first, Planned second, List<ScenarioDifference> differences) {
    return new Table<>(
        "What differs",
        List.of(
            Column.words("Where", ScenarioDifference::subject),
            Column.words("Input or decision", ScenarioDifference::input),
            Column.words(first.name(), ScenarioDifference::first),
            Column.words(second.name(), ScenarioDifference::second)),
        differences);
  }

  private static Stream<String> notes(Planned one) {
    return Stream.concat(
            one.figures().obstacle().stream()
                .map(problem -> "It cannot be planned. " + problem.sentence()),
            one.figures().notes().stream())
        .map(note -> one.name() + ": " + note);
  }

  /** A clause for each figure that both have and that differs. Money needs a shared currency. */
  private static List<String> effects(
      ScenarioFigures from, ScenarioFigures to, Optional<Units> units) {
    List<String> effects = new ArrayList<>();
    units.ifPresent(
        shared ->
            change(from.parts(), to.parts())
                .ifPresent(
                    by ->
                        effects.add(
                            "orders "
                                + shared.money(Math.abs(by))
                                + (by > 0 ? " more" : " less")
                                + " in parts")));

    change(from.shutdowns(), to.shutdowns())
        .ifPresent(by -> effects.add("holds " + moreOrFewer(by, "shutdown")));
    change(from.lateOrders(), to.lateOrders())
        .ifPresent(by -> effects.add("has " + moreOrFewer(by, "late order")));
    return effects;
  }

  private static OptionalDouble change(OptionalDouble from, OptionalDouble to) {
    if (from.isEmpty() || to.isEmpty()) {
      return OptionalDouble.empty();
    }
    double by = to.getAsDouble() - from.getAsDouble();
    return Math.abs(by) > 1e-12 * Math.abs(from.getAsDouble())
        ? OptionalDouble.of(by)
        : OptionalDouble.empty();
  }

  private static String moreOrFewer(double by, String noun) {
    return Figures.count(Math.round(Math.abs(by)), (by > 0 ? "more " : "fewer ") + noun);
  }

  static Column<Planned> column(
      String title,
      Function<ScenarioFigures, OptionalDouble> figure,
      DoubleFunction<String> format) {
    return Column.number(
        title,
        one -> figure.apply(one.figures()).orElse(Double.NaN),
        value -> Double.isNaN(value) ? "–" : format.apply(value));
  }
}
