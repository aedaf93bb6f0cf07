package org.sustain.reports.forecast;

import java.util.List;
import java.util.Locale;
import org.sustain.planning.Assumptions;
import org.sustain.planning.Assumptions.Effect;
import org.sustain.project.Mark;
import org.sustain.project.NumberField;
import org.sustain.project.Project;
import org.sustain.reliability.Estimate;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.TypedTime;

/** The assumed values, those most worth checking first. */
public record AssumptionsReport(Project project, List<Effect> effects) {
  private static final String HIGHER = Figures.percent(Assumptions.FACTOR - 1) + " higher";

  public String answer() {
    if (effects.isEmpty()) {
      return "Nothing is assumed.";
    }
    Effect first = effects.get(0);
    return first
        .change()
        .filter(Estimate::isClear)
        .map(
            change ->
                "Check this first: %s, for %s. Were it %s, this strategy would cost %s."
                    .formatted(field(first).label(), owner(first), HIGHER, moved(change)))
        .orElse("No assumed value clearly moves the cost of this strategy.");
  }

  public Table<Effect> table() {
    return new Table<>(
        "Assumed values",
        List.of(
            Column.words("Value", effect -> field(effect).label()),
            Column.words("For", AssumptionsReport::owner),
            Column.words("Assumed", this::assumed),
            Column.words(
                "Cost if it is " + HIGHER,
                effect -> effect.change().map(this::moved).orElse("not tried"))),
        effects);
  }

  /** "The assumed holding cost for Seal is 50% higher", with no symbol after the name. */
  public String ifHigher(Effect effect) {
    String name = field(effect).label().replaceFirst(" \\(.*\\)$", "").toLowerCase(Locale.ROOT);
    return "The assumed %s for %s is %s".formatted(name, owner(effect), HIGHER);
  }

  private static NumberField<?> field(Effect effect) {
    return effect.values().get(0).mark().descriptor().orElseThrow();
  }

  private static String owner(Effect effect) {
    String subject = effect.values().get(0).place().subject();
    long owners =
        effect.values().stream().map(value -> value.mark().component()).distinct().count();
    if (owners > 1) {
      return Figures.count(owners, "component");
    }
    return subject.isEmpty() ? "the whole project" : subject;
  }

  private String assumed(Effect effect) {
    Mark first = effect.values().get(0).mark();
    if (effect.values().stream().anyMatch(value -> value.mark().value() != first.value())) {
      return "various";
    }
    return field(effect).isCalendarTime() && first.value() > 0 && project.calendar().isUsable()
        ? TypedTime.fitting(first.value() / project.calendar().usePerDay().orElseThrow()).text()
        : Figures.with(first.value(), field(effect).unit(project.units()));
  }

  private String moved(Estimate change) {
    return change.isClear()
        ? project.units().money(Figures.rounded(Math.abs(change.mean()), 2))
            + (change.mean() > 0 ? " more" : " less")
        : "no clear change";
  }
}
