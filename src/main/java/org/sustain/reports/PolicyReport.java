package org.sustain.reports;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sustain.planning.Lifecycle;
import org.sustain.planning.PolicyOption;
import org.sustain.project.Project;
import org.sustain.project.TriggerSettings;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.triggers.Trigger;
import org.sustain.triggers.TriggerChain;

/** Policies side by side: the report's Table 4, with expected failures and cost. */
public final class PolicyReport {
  private PolicyReport() {}

  public static Summary summary(List<PolicyOption> options) {
    Project project = options.get(0).life().project();
    PolicyOption safest =
        Collections.min(
            options, Comparator.comparingDouble(option -> option.life().failuresInHorizon()));
    String fewest =
        "%s has the fewest failures: %s in %s."
            .formatted(
                name(safest),
                Figures.number(safest.life().failuresInHorizon()),
                project.units().time(project.horizon()));
    return options.stream()
        .filter(option -> option.rule() == TriggerSettings.Rule.COST && !option.byHand())
        .findFirst()
        .map(
            cheapest ->
                new Summary(
                    "At least cost, " + plan(cheapest.life()) + ".",
                    "That comes to "
                        + Figures.with(
                            cheapest.life().costRate().orElseThrow(),
                            project.units().of(Units.Measure.MONEY_PER_TIME))
                        + ". "
                        + fewest,
                    List.of()))
        .orElse(
            new Summary(
                fewest,
                "Give the component its maintenance, replacement and failure costs to compare costs"
                    + " and find the cheapest policy.",
                List.of()));
  }

  /**
   * Failures are for one position over the horizon. Mean 1 − R is the report's failure likelihood.
   */
  public static Table<PolicyOption> table(Project project, List<PolicyOption> options) {
    return new Table<>(
        Column.titled("Policies, with ages", project.units().time()),
        List.of(
            Column.words(
                "Policy", option -> name(option) + (option.isCurrentIn(project) ? " ✓" : "")),
            Column.number("Triggers", option -> option.life().triggers().size()),
            Column.number("Failures", option -> option.life().failuresInHorizon()),
            Column.number(
                "Cost rate",
                option -> option.life().costRate().orElse(Double.NaN),
                TriggerReport::orDash),
            Column.number(
                "Mean 1 − R",
                option -> mean(option, 0, trigger -> 1 - trigger.reliabilityBefore()),
                TriggerReport::orDash),
            Column.number(
                "Replaced",
                option -> option.life().chain().replacement().map(Trigger::time).orElse(Double.NaN),
                TriggerReport::orDash),
            Column.number("Last age", PolicyReport::lastAge, TriggerReport::orDash),
            Column.number(
                "Mean gap", option -> mean(option, 0, Trigger::interval), TriggerReport::orDash),
            Column.number(
                "After first",
                option -> mean(option, 1, Trigger::interval),
                TriggerReport::orDash)),
        options);
  }

  public static String name(PolicyOption option) {
    TriggerSettings settings = option.life().component().triggers();
    if (option.byHand()) {
      return "Your picks";
    }
    return switch (option.rule()) {
      case BALANCED ->
          settings.preference() == 1
              ? name(option.rule())
              : "Preference " + Figures.number(settings.preference());
      case THRESHOLD -> name(option.rule()) + " " + Figures.number(settings.threshold());
      default -> name(option.rule());
    };
  }

  public static String name(TriggerSettings.Rule rule) {
    return TriggerSettings.POLICY.names().apply(rule);
  }

  private static String plan(Lifecycle life) {
    long maintenances =
        life.triggers().stream()
            .filter(trigger -> trigger.action() == Trigger.Action.MAINTAIN)
            .count();
    String end =
        life.chain()
            .replacement()
            .map(last -> "replace at " + life.project().units().time(last.time()))
            .orElse("run to failure");
    return maintenances == 0
        ? end
        : "maintain " + (maintenances == 1 ? "once" : maintenances + " times") + " and " + end;
  }

  private static double mean(PolicyOption option, int skipped, ToDoubleFunction<Trigger> measure) {
    return option.life().triggers().stream()
        .skip(skipped)
        .mapToDouble(measure)
        .average()
        .orElse(Double.NaN);
  }

  /** How old the part could get under the policy if maintenance were unlimited. */
  private static double lastAge(PolicyOption option) {
    TriggerChain chain = option.life().chain();
    return switch (option.rule()) {
      case BALANCED -> chain.lastAgeAbove(Math.exp(-1)).orElse(Double.NaN);
      case THRESHOLD ->
          chain.lastAgeAbove(option.life().component().triggers().threshold()).orElse(Double.NaN);
      default -> Double.NaN;
    };
  }
}
