package org.sustain.project;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** The rules that tie the units and the strategy to the diagram and the offers. */
final class OperationsChecks {
  private final Project project;
  private final Findings findings;
  private final Map<String, Integer> components = new LinkedHashMap<>();
  private final Map<String, Position> positions = new LinkedHashMap<>();
  private final Set<String> refusedOnline = new HashSet<>();

  private OperationsChecks(Project project, Findings findings) {
    this.project = project;
    this.findings = findings;
    for (int i = 0; i < project.components().size(); i++) {
      components.putIfAbsent(project.components().get(i).id(), i);
    }
  }

  static void check(Project project, Findings findings) {
    OperationsChecks checks = new OperationsChecks(project, findings);
    checks.check(Place.PROJECT.in("system"), project.diagram(), false, 0);
    project.operations().ifPresent(operations -> checks.check(operations.units()));
    project.decisions().strategy().forEach(checks::check);
  }

  private void check(Place place, Block block, boolean backedUp, int depth) {
    if (block instanceof Position position) {
      positions.putIfAbsent(position.id(), position);
      position
          .supplier()
          .ifPresent(
              supplier ->
                  checkOffer(
                      place.about("Position " + position.id()), position.component(), supplier));
      if (!backedUp && project.operations().isPresent()) {
        checkNotOnline(position);
      }
    } else if (block instanceof Block.Group group && depth < Limits.SYSTEM_DEPTH) {
      Place members = place.in(group.membersKey());
      for (int i = 0; i < group.members().size(); i++) {
        check(
            members.at(i),
            group.members().get(i),
            backedUp || group.needed() < group.members().size(),
            depth + 1);
      }
    }
  }

  private void checkNotOnline(Position position) {
    Integer index = components.get(position.component());
    if (index == null) {
      return;
    }
    Component component = project.components().get(index);
    if (component.maintenance().online() && refusedOnline.add(component.id())) {
      findings.add(
          Place.of(index, component).in("maintenance").in(Maintenance.ONLINE.key()),
          "It is to be worked on while running (online), but nothing backs up its position "
              + Words.quoted(position.id())
              + ". Put that position in a parallel or standby group, or turn this off.");
    }
  }

  private void check(List<Unit> units) {
    Place list = Place.PROJECT.in("operations").in("units");
    long total = (long) units.size() * positions.size();
    if (total > Limits.FLEET_POSITIONS) {
      findings.add(
          list,
          "%s of %s make %s in all, and Sustain takes at most %s. Remove some units, or split the project."
              .formatted(
                  Figures.count(units.size(), "unit"),
                  Figures.count(positions.size(), "position"),
                  Figures.number((double) total),
                  Figures.number(Limits.FLEET_POSITIONS)));
      return;
    }
    Set<String> names = new HashSet<>();
    for (int i = 0; i < units.size(); i++) {
      Unit unit = units.get(i);
      Place place = list.at(i).about(Unit.FIELDS.subject(unit, i));
      findings.text(place.in("name"), "The name", unit.name());
      if (unit.name().isBlank()) {
        findings.add(
            place.in("name"), "Unit number " + (i + 1) + " has an empty name. Give it one.");
      } else if (!names.add(unit.name())) {
        findings.add(
            place.in("name"),
            "Another unit is already called "
                + Words.quoted(unit.name())
                + ". Give each its own name.");
      }
      unit.parts().forEach((id, part) -> check(Unit.PARTS.placeOf(place, id), id, part));
    }
  }

  private void check(Place place, String id, PartState part) {
    findings.reference(place, "position", id, positions.keySet());
    Position position = positions.get(id);
    if (position != null) {
      part.supplier().ifPresent(supplier -> checkOffer(place, position.component(), supplier));
    }
  }

  private void check(String component, StrategyLine line) {
    Place place = Decisions.STRATEGY.placeOf(Place.PROJECT.in("decisions"), component);
    findings.reference(place, "component", component, components.keySet());
    checkOffer(place, component, line.supplier());
  }

  private void checkOffer(Place owner, String id, String supplier) {
    Integer index = components.get(id);
    if (index == null || findings.isFull()) {
      return;
    }
    Component component = project.components().get(index);
    if (component.offerFrom(supplier).isEmpty()) {
      List<String> others =
          component.offers().stream().map(offer -> Words.quoted(offer.supplier())).toList();
      findings.add(
          owner.in("supplier"),
          "The supplier %s has no offer for %s. Add one%s."
              .formatted(
                  Words.quoted(supplier),
                  component.label(),
                  others.isEmpty() ? "" : ", or use " + Words.any(others, 5)));
    }
  }
}
