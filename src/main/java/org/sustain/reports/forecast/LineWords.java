package org.sustain.reports.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** One component's line of a strategy, as instructions that a planner would write down. */
record LineWords(Project project, Component component, StrategyLine line) {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  String text() {
    List<String> sentences = new ArrayList<>();
    if (!component.offers().isEmpty()) {
      sentences.add("Buy from " + project.supplierLabel(line.supplier()));
      sentences.add(
          line.stock() == 0
              ? "Keep no spares"
              : "Keep " + Figures.count((long) line.stock(), "spare"));
      order().ifPresent(sentences::add);
    }
    work().ifPresent(sentences::add);
    if (lifeLimit() < NEVER && (replaceAt() > lifeLimit() || component.monitored())) {
      sentences.add(
          (isReplaced() ? "Never pass" : "Run to")
              + " its life limit of "
              + project.units().time(lifeLimit()));
    } else if (!isReplaced()) {
      sentences.add("Run to failure");
    }
    return String.join(". ", sentences) + ".";
  }

  private Optional<String> order() {
    double age = line.orderAge().orElse(NEVER);
    if (age >= replaceAt()) {
      return isReplaced() && line.stock() == 0
          ? Optional.of("Order the next only when it is due")
          : Optional.empty();
    }
    return Optional.of("Order the next " + (age == 0 ? "as soon as one is fitted" : atAge(age)));
  }

  private Optional<String> work() {
    List<String> jobs = new ArrayList<>();
    line.maintainEvery().ifPresent(interval -> jobs.add("maintain " + every(interval)));
    if (isReplaced()) {
      jobs.add("replace " + atAge(replaceAt()));
    }
    String early =
        line.window() > 0
            ? ", or up to " + Figures.percent(line.window()) + " early at a stop"
            : "";
    return jobs.isEmpty()
        ? Optional.empty()
        : Optional.of(Words.capitalised(String.join(" and ", jobs)) + early);
  }

  private String every(double interval) {
    String use = "every " + project.units().time(interval);
    return AlarmLimit.at(component, interval, Condition::restored)
        .map(limit -> "at " + limit.text() + " (about " + use + ")")
        .orElse(use + typical());
  }

  /** A reading that maintenance restores tells a part's age only until it is first maintained. */
  private String atAge(double age) {
    boolean maintained = line.maintainEvery().orElse(NEVER) < age;
    String use = project.units().time(age);
    return AlarmLimit.at(component, age, condition -> !(maintained && condition.restored()))
        .map(limit -> "at " + limit.text() + " (about " + use + ")")
        .orElse("at " + use + typical());
  }

  private String typical() {
    return component.monitored() && component.wearSpread() > 0 ? " of typical wear" : "";
  }

  /** Whether a working part can come up for replacement before its life limit takes it out. */
  private boolean isReplaced() {
    return replaceAt() < NEVER
        && (component.monitored() || replaceAt() * (1 - line.window()) <= lifeLimit());
  }

  private double replaceAt() {
    return line.replaceAt().orElse(NEVER);
  }

  private double lifeLimit() {
    return component.maintenance().lifeLimit().orElse(NEVER);
  }
}
