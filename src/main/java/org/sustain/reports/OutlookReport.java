package org.sustain.reports;

import java.util.ArrayList;
import java.util.List;
import org.sustain.planning.Lifecycle;
import org.sustain.project.Maintenance;
import org.sustain.project.Position;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;
import org.sustain.triggers.Outlook;
import org.sustain.triggers.Trigger;

/** What lies ahead for a part in service, in words and as a table. */
public final class OutlookReport {
  private OutlookReport() {}

  public static Summary summary(Lifecycle life, Position position, Outlook outlook) {
    Units units = life.project().units();
    String today =
        "At age %s its reliability index is %s."
            .formatted(
                units.time(outlook.age()),
                TriggerReport.index(outlook.today().reliability(outlook.age())));
    List<String> notes = new ArrayList<>();
    if (life.component().maintenance().due() != Maintenance.Due.TRIGGERS) {
      notes.add(
          "The schedule does not use these triggers yet. Set the job to be scheduled at its"
              + " triggers.");
    }
    List<String> unknown =
        position.readings().keySet().stream()
            .filter(id -> life.component().conditions().stream().noneMatch(c -> c.id().equals(id)))
            .toList();
    if (!unknown.isEmpty()) {
      notes.add(
          "The readings of "
              + Words.all(unknown, 4)
              + " are not used, because the component has no such condition.");
    }
    if (outlook.triggers().isEmpty()) {
      return new Summary(position.id() + " is left to run until it fails.", today, notes);
    }
    Trigger next = outlook.triggers().get(0);
    String action = TriggerReport.action(next);
    if (outlook.isOverdue()) {
      return new Summary(
          "%s is overdue by %s. %s it now."
              .formatted(position.id(), units.time(outlook.age() - outlook.due()), action),
          today + " It fell due at about " + units.time(outlook.due()) + ".",
          notes);
    }
    return new Summary(
        "%s %s in %s.".formatted(action, position.id(), units.time(outlook.due() - outlook.age())),
        today
            + " Chance of failing before then: "
            + Figures.percent(next.failureProbability())
            + ".",
        notes);
  }

  public static Table<Trigger> table(Outlook outlook, Units units) {
    return new Table<>(
        "The rest of this life",
        List.of(
            Column.number("No.", Trigger::number),
            Column.words("Action", TriggerReport::action),
            Column.number(Column.titled("Age", units.time()), Trigger::time),
            Column.number("From now", trigger -> trigger.time() - outlook.age()),
            Column.number("Chance of failure", Trigger::failureProbability, TriggerReport::chance)),
        outlook.triggers());
  }
}
