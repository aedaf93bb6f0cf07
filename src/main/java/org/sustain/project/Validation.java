package org.sustain.project;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sustain.reliability.DegradationPath;
import org.sustain.text.Figures;
import org.sustain.text.Internal;
import org.sustain.text.Words;

/** The rules that a project must keep before any solver sees it. */
public final class Validation {

  private final Findings findings = new Findings();
  private final Set<String> suppliers = new LinkedHashSet<>();
  private final Set<String> components = new LinkedHashSet<>();
  private final Set<String> positions = new HashSet<>();

  private final Set<String> conditions = new HashSet<>();
  private final Set<String> bidders = new HashSet<>();
  private final FieldChecks.Rules rules = new Rules();

  private final CalendarChecks dates;

  private Validation(UseCalendar calendar) {
    dates = new CalendarChecks(calendar, findings);
  }

  /** Every broken rule, up to the first 200. */
  public static List<Problem> problems(Project project) {
    Validation validation = new Validation(project.calendar());
    validation.check(project);
    return validation.findings.problems();
  }

  /** The problems of one condition on its own, for previewing it. */
  public static List<Problem> problems(Condition condition) {
    Validation validation = new Validation(UseCalendar.NONE);
    FieldChecks.check(
        validation.findings,
        validation.rules,
        Place.PROJECT,
        condition.withId("previewed"),
        Condition.FIELDS);
    return validation.findings.problems();
  }

  /**
   * The problems of one entry on its own. Whether it makes sense beside the others is a question
   * for the logbook, and never holds up a plan.
   */
  @Internal
  public static List<Problem> problems(LogEntry entry) {
    Validation validation = new Validation(UseCalendar.NONE);
    validation.check(Place.PROJECT, entry);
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
    FieldChecks.check(findings, rules, Place.PROJECT, project, Project.FIELDS);
    dates.check(project);
    check(project.log());
    FieldChecks.check(
        findings,
        rules,
        Place.PROJECT,
        project,
        Shape.of("", project, List.of(Project.ID, Project.ISSUED)));
    OperationsChecks.check(project, findings);
    Scenario.check(project.scenarios(), findings);
  }

  /** The rules that tie one value to another. */
  private final class Rules implements FieldChecks.Rules {
    @Override
    public void record(Place place, Object record) {
      if (record instanceof Supplier supplier) {
        findings.id(place.in("id"), "supplier", supplier.id(), suppliers);
      } else if (record instanceof Component component) {
        findings.id(place.in("id"), "component", component.id(), components);
        conditions.clear();
        bidders.clear();
      } else if (record instanceof Condition condition) {
        findings.id(place.in("id"), "condition", condition.id(), conditions);
      } else if (record instanceof Offer offer) {
        check(place, offer);
      } else if (record instanceof Position position) {
        findings.id(place.in("position"), "position", position.id(), positions);
        findings.reference(place.in("component"), "component", position.component(), components);
        check(place, position.part());
      } else if (record instanceof PartState part) {
        check(place, part);
      } else if (record instanceof Span span) {
        dates.check(place, span);
      }
    }

    @Override
    public void irregular(Place place, Object value) {
      if (value instanceof WearPath path) {
        check(place, path);
      } else if (value instanceof Decisions decisions) {
        check(place, decisions);
      } else if (value instanceof Optional<?> drawn
          && drawn.orElse(null) instanceof Block system
          && findings.atMost(place, system.positions().count(), Limits.POSITIONS, "positions")) {
        check(place, system, 0);
      }
    }
  }

  private void check(Place place, Decisions decisions) {
    findings.numbers(place.in("rules"), decisions.rules(), MixRules.NUMBERS);
    Aim aim = decisions.aim();
    FieldChecks.check(findings, rules, place.in("aim"), aim, Aim.FIELDS);
    if (aim.availability().isPresent() && aim.budget().isPresent()) {
      findings.add(
          place.in("aim").in("budget"),
          "The search has both a target availability and a budget. Keep one of the two.");
    }
    ScheduleDecisions schedule = decisions.schedule();
    Stream.concat(schedule.pins().stream(), schedule.adopted().stream())
        .flatMap(stop -> Bounds.NOT_NEGATIVE.fault("A shutdown's time", stop.time()).stream())
        .forEach(fault -> findings.add(place.in("schedule"), fault));
    for (int i = 0; i < schedule.pins().size(); i++) {
      dates.check(place.in("schedule").in("pins").at(i), schedule.pins().get(i));
    }
    for (int i = 0; i < schedule.adopted().size(); i++) {
      dates.check(Decisions.SHUTDOWNS.at(i), schedule.adopted().get(i));
    }
    decisions
        .strategy()
        .forEach(
            (id, line) ->
                FieldChecks.check(
                    findings,
                    rules,
                    Decisions.STRATEGY.placeOf(place, id),
                    line,
                    StrategyLine.FIELDS));
    FieldChecks.check(
        findings,
        rules,
        place,
        decisions,
        Shape.of("decisions", Decisions.NONE, List.of(Decisions.KEPT_STRATEGIES)));
  }

  private void check(Log log) {
    Place list = Place.PROJECT.in(Project.LOG.key());
    findings.atMost(list, log.size(), Limits.LOG_ENTRIES, "log entries");
    log.invalid()
        .takeWhile(index -> !findings.isFull())
        .forEach(
            index ->
                check(
                    list.at(index).about(LogEntry.FIELDS.subject(log.get(index), index)),
                    log.get(index)));
  }

  private void check(Place place, LogEntry entry) {
    FieldChecks.check(findings, rules, place, entry, LogEntry.FIELDS);
    for (Descriptor<LogEntry> field : entry.needs()) {
      if (!field.isSet(entry)) {
        findings.add(
            place.in(field.key()),
            "An entry of the kind %s needs its %s. Add it."
                .formatted(Words.quoted(Keys.of(entry.event())), field.key()));
      }
    }
    entry
        .expected()
        .filter(entry.date()::isAfter)
        .ifPresent(
            expected ->
                findings.add(
                    place.in("expected"),
                    "It is expected on %s, before it was ordered on %s. Correct one of the two."
                        .formatted(Figures.date(expected), Figures.date(entry.date()))));
  }

  private void check(Place place, WearPath path) {
    findings.numbers(place, path, path.numbers());
    Place table = place.in("points");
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

  private void check(Place place, Offer offer) {
    findings.reference(place.in("supplier"), "supplier", offer.supplier(), suppliers);
    if (!bidders.add(offer.supplier())) {
      findings.add(
          place.in("supplier"),
          "The supplier "
              + Words.quoted(offer.supplier())
              + " already has an offer for this component. Keep one of the two.");
    }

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
      FieldChecks.check(
          findings, rules, place.about("Position " + position.id()), position, Position.FIELDS);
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
          place.in(group.countKey()),
          "A group needs at least %d of its %d members to work. Make that from 1 to %d."
              .formatted(group.needed(), size, size));
    }
    for (int i = 0; i < size; i++) {
      check(place.in(group.membersKey()).at(i), group.members().get(i), depth + 1);
    }
  }

  private void check(Place place, PartState part) {
    part.readings()
        .keySet()
        .forEach(
            condition -> findings.number(place.in("readings"), part, PartState.reading(condition)));
    dates.check(place, part);
    double maintainedAt = part.maintainedAt().orElse(0);
    if (!part.dating().hasDate() && maintainedAt > Math.max(0, part.age())) {
      findings.add(
          place.in("maintainedAt"),
          "It was last maintained at age %s, but its age is only %s. Correct one of the two."
              .formatted(Figures.number(maintainedAt), Figures.number(part.age())));
    }
    if (part.maintenances().isPresent() && maintainedAt == 0 && !PartState.MAINTAINED.isSet(part)) {
      findings.add(
          place.in("maintainedAt"),
          "It has been maintained, but at no given age. Give the age, or clear the times"
              + " maintained.");
    }
  }
}
