package org.sustain.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixFrontier;
import org.sustain.acquisition.MixProblem;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.OrderingRules;
import org.sustain.project.Choice;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Units;
import org.sustain.text.Figures;

/**
 * Every way to supply the system, and the mix that is chosen.
 *
 * @param options by component id
 * @param problem the options that the project's exclusions and locks allow
 * @param free the frontier with no exclusions or locks; its mixes index its own problem
 * @param notes what the user should know about this answer
 */
public record Sourcing(
    Project project,
    List<Position> positions,
    Map<String, List<Option>> options,
    MixProblem problem,
    MixFrontier frontier,
    MixFrontier free,
    Mix chosen,
    Basis basis,
    List<String> notes) {

  /** What settled the chosen mix. */
  public enum Basis {
    KNEE,
    BUDGET,
    TARGET,
    HAND
  }

  /** Whether an exclusion or a lock takes any option away. */
  public boolean isRuled() {
    return !frontier.equals(free);
  }

  public OrderingRules ordering() {
    return SourcingSolver.ordering(project);
  }

  /** Each mix that gives every position the same choice: the report's Table 12. */
  public List<Mix> singleSupplierMixes() {
    List<Mix> mixes = new ArrayList<>();
    for (Option first : problem.options().get(0)) {
      int[] choices =
          problem.options().stream()
              .mapToInt(offered -> MixChoice.indexOf(Choice.of(first), offered))
              .takeWhile(index -> index >= 0)
              .toArray();
      if (choices.length == positions.size()) {
        mixes.add(problem.mix(choices));
      }
    }
    return mixes;
  }

  /** The chosen option of each position, in position order. */
  public List<Option> chosenOptions() {
    return IntStream.range(0, positions.size())
        .mapToObj(position -> problem.option(chosen, position))
        .toList();
  }

  /** The chosen option by position id, for joining with a schedule that covers other positions. */
  Map<String, Option> chosenByPosition() {
    Map<String, Option> byId = new HashMap<>();
    for (int position = 0; position < positions.size(); position++) {
      byId.put(positions.get(position).id(), problem.option(chosen, position));
    }
    return byId;
  }

  /** A mix as the user's decision: a choice for each position id, in position order. */
  public Map<String, Choice> choices(Mix mix) {
    Map<String, Choice> choices = new LinkedHashMap<>();
    for (int position = 0; position < positions.size(); position++) {
      choices.put(positions.get(position).id(), Choice.of(problem.option(mix, position)));
    }
    return choices;
  }

  /**
   * The most available mix that the budget buys.
   *
   * @throws Refusal if it buys none
   */
  public Mix bestWithin(double budget) {
    Units units = project.units();
    return frontier.mix(
        frontier
            .bestWithin(budget)
            .orElseThrow(
                () ->
                    new Refusal(
                        "A budget of %s buys no mix. Raise it to at least %s."
                            .formatted(
                                units.money(budget), units.money(Math.ceil(frontier.cost(0)))))));
  }

  /**
   * The cheapest mix that is at least this available.
   *
   * @throws Refusal if none is
   */
  public Mix cheapestReaching(double availability) {
    return frontier.mix(
        frontier
            .cheapestReaching(availability)
            .orElseThrow(
                () ->
                    new Refusal(
                        "No mix reaches an availability of %s; the best is %s. Lower the target, or add faster suppliers or redundancy."
                            .formatted(
                                Figures.percent(availability, 2),
                                Figures.percent(frontier.availability(frontier.size() - 1), 3)))));
  }
}
