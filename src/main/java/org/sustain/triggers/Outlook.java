package org.sustain.triggers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.reliability.ProportionalHazards;

/**
 * What lies ahead for a part already in service.
 *
 * @param today the part as today's readings show it
 * @param due the age at which its next trigger falls or fell due; infinite if it is left to fail
 * @param triggers the rest of this life; the first is done at {@code due}, or at once if that has
 *     passed
 */
public record Outlook(ProportionalHazards today, double age, double due, List<Trigger> triggers) {
  /**
   * A part in service.
   *
   * @param maintainedAt its age at the last maintenance, or 0
   * @param maintenances how many it has had
   * @param drifts today's readings less their nominal values, by covariate index
   */
  public record State(
      double age, double maintainedAt, int maintenances, Map<Integer, Double> drifts) {}

  public Outlook {
    triggers = List.copyOf(triggers);
  }

  /**
   * The policy sets the reliability at which the next trigger falls, as for a part on its paths.
   * The readings then bring the day on which it is reached forward, or put it back.
   */
  public static Outlook of(TriggerProblem problem, State state) {
    ChainBuilder builder = new ChainBuilder(problem);
    int number = state.maintenances() + 1;
    ProportionalHazards expected = problem.part().maintainedAt(state.maintainedAt());
    ProportionalHazards today =
        expected.with(
            (index, covariate) ->
                Optional.ofNullable(state.drifts().get(index))
                    .map(drift -> covariate.seenAt(state.age(), drift))
                    .orElse(covariate));
    Optional<Trigger> planned = builder.next(expected, state.maintainedAt(), number);
    if (planned.isEmpty() && problem.policy() instanceof Policy.Ages ages && !ages.replaced()) {
      return new Outlook(today, state.age(), Double.POSITIVE_INFINITY, List.of());
    }
    double due =
        planned
            .map(
                trigger ->
                    today.equals(expected)
                        ? trigger.time()
                        : today
                            .ageAtLoad(state.maintainedAt(), expected.logLoad(trigger.time()))
                            .orElse(trigger.time()))
            .orElse(state.maintainedAt());
    Frontier ahead = Frontier.from(today, state.age());
    if (due > state.age()) {
      due = ahead.capped(due, problem.stopping().riskCeiling());
    }
    Trigger next =
        builder.trigger(
            number,
            ahead,
            Math.max(due, state.age()),
            planned.map(Trigger::origin).orElse(Trigger.Origin.POLICY));
    TriggerChain rest = builder.from(next.maintained(), next.time(), number + 1);
    boolean nothingToGain =
        rest.triggers().isEmpty()
            ? rest.ending() != TriggerChain.Ending.RUN_TO_FAILURE
            : builder.isTooSoon(rest.triggers().get(0));
    boolean replace = planned.isEmpty() || builder.ending(next).isPresent() || nothingToGain;
    return new Outlook(
        today,
        state.age(),
        due,
        replace
            ? List.of(next.asReplacement())
            : Stream.concat(Stream.of(next), rest.triggers().stream()).toList());
  }

  public boolean isOverdue() {
    return due < age;
  }
}
