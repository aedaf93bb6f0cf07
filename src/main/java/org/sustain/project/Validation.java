package org.sustain.project;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sustain.reliability.DegradationPath;
import org.sustain.scheduling.ScheduleProblem.Blackout;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** The rules that a project must keep before any solver sees it. */
public final class Validation {

  private final Findings findings = new Findings();
  private final Set<String> suppliers = new LinkedHashSet<>();
  private final Set<String> components = new LinkedHashSet<>();
  private final Set<String> positions = new HashSet<>();

  private Validation() {}

  /** Every broken rule in file order, up to the first 200. */
  public static List<Problem> problems(Project project) {
    Validation validation = new Validation();
    validation.check(project);
    return validation.findings.problems();
  }

  /** The problems of one condition on its own, for previewing it. */
  public static List<Problem> problems(Condition condition) {
    Validation validation = new Validation();
    validation.check(Place.PROJECT, condition);
    return validation.findings.problems();
  }

  /**
   * Returns the project if it keeps every rule.
   *
   * @throws Refusal if it does not
   */
  public static Project require(Project project) {
    List<Problem> problems = problems(project);
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
    return project;
  }

  private void check(Project project) {
    Place top = Place.PROJECT;
    findings.text(top.in("name"), "The name", project.name());
    findings.text(top.in("timeUnit"), "The time unit", project.units().time());
    findings.text(top.in("currency"), "The currency", project.units().currency());
    findings.numbers(top, project, List.of(Project.HORIZON));
    check(top.in("calendar"), project.calendar(), project.horizon());
    findings.atMost(top.in("suppliers"), project.suppliers().size(), Limits.SUPPLIERS, "suppliers");
    for (int i = 0; i < project.suppliers().size(); i++) {
      Supplier supplier = project.suppliers().get(i);
      Place place = top.in("suppliers").at(i).about(supplier.label());
      findings.id(place.in("id"), "supplier", supplier.id(), suppliers);
      findings.text(place.in("name"), "The name", supplier.name());
    }
    if (!findings.atMost(
        top.in("components"), project.components().size(), Limits.COMPONENTS, "components")) {
      return;
    }
    for (int i = 0; i < project.components().size(); i++) {
      check(Place.of(i, project.components().get(i)), project.components().get(i));
    }
    project
        .system()
        .ifPresent(
            system -> {
              if (findings.atMost(
                  top.in("system"), system.positions().count(), Limits.POSITIONS, "positions")) {
                check(top.in("system"), system, 0);
              }
            });
    check(top.in("scheduling"), project.scheduling());
    findings.numbers(top.in("acquisition"), project.acquisition(), AcquisitionSettings.NUMBERS);
    findings.numbers(
        top.in("decisions").in("rules"), project.decisions().rules(), MixRules.NUMBERS);
    ScheduleDecisions schedule = project.decisions().schedule();
    Stream.concat(schedule.pins().stream(), schedule.adopted().stream())
        .flatMap(stop -> Bounds.NOT_NEGATIVE.fault("A shutdown's time", stop.time()).stream())
        .forEach(fault -> findings.add(top.in("decisions").in("schedule"), fault));
    Scenario.check(project.scenarios(), findings);
  }

  private void check(Place place, UseCalendar calendar, double horizon) {
    findings.numbers(place, calendar, UseCalendar.NUMBERS);
    double rate = calendar.usePerDay().orElse(0);
    if (calendar.isSet()
        && rate > 0
        && calendar.start().orElseThrow().toEpochDay() + horizon / rate
            > UseCalendar.LAST_DATE.toEpochDay()) {
      findings.add(
          place.in("usePerDay"),
          "At "
              + Figures.exact(rate)
              + " a day, the horizon ends after the year 9999. Raise the use per day or shorten the"
              + " horizon.");
    }
  }

  private void check(Place place, Component component) {
    findings.id(place.in("id"), "component", component.id(), components);
    findings.text(place.in("name"), "The name", component.name());
    findings.numbers(place.in("weibull"), component.life(), Life.NUMBERS);
    findings.atMost(
        place.in("conditions"), component.conditions().size(), Limits.CONDITIONS, "conditions");
    Set<String> conditions = new HashSet<>();
    for (int i = 0; i < component.conditions().size(); i++) {
      Condition condition = component.conditions().get(i);
      Place at = place.in("conditions").at(i).about("condition " + condition.id());
      findings.id(at.in("id"), "condition", condition.id(), conditions);
      check(at, condition);
    }
    findings.numbers(place.in("triggers"), component.triggers(), TriggerSettings.NUMBERS);
    findings.numbers(place.in("maintenance"), component.maintenance(), Maintenance.NUMBERS);
    findings.numbers(place.in("costs"), component.costs(), Costs.NUMBERS);
    findings.atMost(place.in("offers"), component.offers().size(), Limits.OFFERS, "offers");
    Set<String> bidders = new HashSet<>();
    for (int i = 0; i < component.offers().size(); i++) {
      Offer offer = component.offers().get(i);
      check(place.in("offers").at(i).about("offer from " + offer.supplier()), offer, bidders);
    }
  }

  private void check(Place place, Condition condition) {
    findings.text(place.in("unit"), "The unit", condition.unit());
    findings.numbers(place, condition, Condition.NUMBERS);
    WearPath path = condition.path();
    findings.numbers(place.in("path"), path, path.numbers());
    Place table = place.in("path").in("points");
    List<DegradationPath.Point> points = path.points();
    if (path.model() == WearPath.Model.TABLE && points.isEmpty()) {
      findings.add(table, "The table path has no points. Add at least one time with its drift.");
    }
    findings.atMost(table, points.size(), Limits.PATH_POINTS, "points");
    for (int i = 0; i < points.size(); i++) {
      findings.numbers(table.at(i), points.get(i), WearPath.POINT_NUMBERS);
      if (i > 0 && points.get(i).time() <= points.get(i - 1).time()) {
        findings.add(
            table.at(i).in("time"),
            "The time %s comes after %s in the table. Put the times in rising order."
                .formatted(
                    Figures.number(points.get(i).time()),
                    Figures.number(points.get(i - 1).time())));
      }
    }
  }

  private void check(Place place, Offer offer, Set<String> bidders) {
    findings.reference(place.in("supplier"), "supplier", offer.supplier(), suppliers);
    if (!bidders.add(offer.supplier())) {
      findings.add(
          place.in("supplier"),
          "The supplier "
              + Words.quoted(offer.supplier())
              + " already has an offer for this component. Keep one of the two.");
    }
    findings.numbers(place, offer, Offer.NUMBERS);
    double lead = offer.leadTime().orElse(-1);
    if (lead >= 0 && offer.leadTimeDeviation() > 100 * lead) {
      findings.add(
          place.in("leadTimeDeviation"),
          "Lead time deviation is %s on a lead time of %s. Make it at most 100 times the lead time."
              .formatted(Figures.number(offer.leadTimeDeviation()), Figures.number(lead)));
    }
  }

  private void check(Place place, Block block, int depth) {
    if (block instanceof Position position) {
      Place at = place.about("Position " + position.id());
      findings.id(at.in("position"), "position", position.id(), positions);
      findings.reference(at.in("component"), "component", position.component(), components);
      checkHistory(at, position);
      return;
    }
    Block.Group group = (Block.Group) block;
    int size = group.members().size();
    if (depth >= Limits.SYSTEM_DEPTH) {
      findings.add(
          Place.PROJECT.in("system"),
          "The system nests groups more than "
              + Limits.SYSTEM_DEPTH
              + " deep. Flatten it: a series inside a series is one series.");
      return;
    }
    if (size == 0) {
      findings.add(
          place.in(group.membersKey()),
          "A group in the system is empty. Put a position in it, or remove it.");
    } else if (group.needed() < 1 || group.needed() > size) {
      findings.add(
          place.in("atLeast"),
          "A group needs at least %d of its %d members to work. Make that from 1 to %d."
              .formatted(group.needed(), size, size));
    }
    for (int i = 0; i < size; i++) {
      check(place.in(group.membersKey()).at(i), group.members().get(i), depth + 1);
    }
  }

  private void checkHistory(Place place, Position position) {
    findings.numbers(place, position, Position.NUMBERS);
    findings.numbers(
        place.in("readings"),
        position,
        position.readings().keySet().stream().map(Position::reading).toList());
    double maintainedAt = position.maintainedAt().orElse(0);
    if (maintainedAt > Math.max(0, position.age())) {
      findings.add(
          place.in("maintainedAt"),
          "It was last maintained at age %s, but its age is only %s. Correct one of the two."
              .formatted(Figures.number(maintainedAt), Figures.number(position.age())));
    }
    if (position.maintenances().isPresent() && maintainedAt == 0) {
      findings.add(
          place.in("maintainedAt"),
          "It has been maintained, but at no given age. Give the age, or clear the times"
              + " maintained.");
    }
  }

  private void check(Place place, SchedulingSettings scheduling) {
    findings.numbers(place, scheduling, SchedulingSettings.NUMBERS);
    findings.atMost(
        place.in("blackouts"), scheduling.blackouts().size(), Limits.BLACKOUTS, "blackouts");
    for (int i = 0; i < scheduling.blackouts().size(); i++) {
      Blackout blackout = scheduling.blackouts().get(i);
      Place at = place.in("blackouts").at(i).about("Blackout " + (i + 1));
      findings.numbers(at, blackout, SchedulingSettings.BLACKOUT_NUMBERS);
      if (blackout.to() <= blackout.from()) {
        findings.add(
            at.in("to"),
            "It runs from %s to %s. Make it end after it starts."
                .formatted(Figures.number(blackout.from()), Figures.number(blackout.to())));
      }
    }
  }
}
