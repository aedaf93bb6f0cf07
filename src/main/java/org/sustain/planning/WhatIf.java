package org.sustain.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sustain.project.Component;
import org.sustain.project.Costs;
import org.sustain.project.Life;
import org.sustain.project.Locks;
import org.sustain.project.Maintenance;
import org.sustain.project.MixRules;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.Operations;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.project.TriggerSettings;
import org.sustain.project.Unit;
import org.sustain.text.Figures;
import org.sustain.text.Internal;
import org.sustain.text.Words;

/**
 * A change to a project, to see what it would do. Lifting one of the user's rules is such a change,
 * and what that would save is the rule's cost.
 *
 * @param title in the user's words: "One crew more"
 */
@Internal
public record WhatIf(String title, UnaryOperator<Project> change) {

  /** Empty if the project has no limit on crews, or would be left with none. */
  public static Optional<WhatIf> crews(Project project, int more) {
    Operations operations = project.operations().orElseThrow();
    double crews = operations.crews().orElse(Double.NaN) + more;
    String title =
        Words.capitalised(
            (Math.abs(more) == 1 ? "one crew" : Math.abs(more) + " crews")
                + (more > 0 ? " more" : " fewer"));
    return crews >= 1
        ? Optional.of(
            new WhatIf(
                title,
                now ->
                    now.withOperations(
                        now.operations().orElseThrow().withCrews(OptionalDouble.of(crews)))))
        : Optional.empty();
  }

  /** The added units are like those there are, in turn. */
  public static WhatIf units(int more) {
    return new WhatIf(
        Figures.count(more, "more unit"),
        now -> {
          List<Unit> units = new ArrayList<>(now.fleet());
          Set<String> names = units.stream().map(Unit::name).collect(Collectors.toSet());
          IntStream.iterate(1, number -> number + 1)
              .mapToObj(number -> "Added " + number)
              .filter(name -> !names.contains(name))
              .limit(more)
              .forEach(
                  name -> units.add(now.fleet().get(units.size() % names.size()).withName(name)));
          return now.withOperations(now.operations().orElseThrow().withUnits(units));
        });
  }

  /** Every life loses this share of its scale. Intervals and life limits stay as they are. */
  public static WhatIf livesShortened(double share) {
    return new WhatIf(
        "Every part wears out " + Figures.percent(share) + " sooner",
        now ->
            now.withComponents(
                now.components().stream()
                    .map(
                        part ->
                            part.withLife(
                                Life.SCALE.set(part.life(), (1 - share) * part.life().scale())))
                    .toList()));
  }

  public static WhatIf leadTimeDoubled(Project project, String supplier) {
    return new WhatIf(
        project.supplierLabel(supplier) + " takes twice as long",
        now ->
            withOffers(
                now,
                supplier,
                offer -> times(Offer.LEAD_TIME_DEVIATION, times(Offer.LEAD_TIME, offer, 2), 2)));
  }

  /** The change is a share: 0.1 for 10% dearer. */
  public static WhatIf priceChanged(Project project, String supplier, double change) {
    return new WhatIf(
        "%s charges %s %s"
            .formatted(
                project.supplierLabel(supplier),
                Figures.percent(Math.abs(change)),
                change > 0 ? "more" : "less"),
        // The work's own costs are written out first, or they would move with the median price.
        now ->
            withOffers(
                now.withComponents(now.components().stream().map(WhatIf::withOwnCosts).toList()),
                supplier,
                offer -> times(Offer.PRICE, offer, 1 + change)));
  }

  public static WhatIf supplierLost(Project project, String supplier) {
    return new WhatIf(
        project.supplierLabel(supplier) + " is lost",
        now -> {
          MixRules rules = now.decisions().rules();
          Map<String, String> locks = new HashMap<>(rules.locked());
          locks.values().removeIf(supplier::equals);
          Map<String, StrategyLine> lines = new HashMap<>(now.decisions().strategy());
          lines.replaceAll(
              (id, line) ->
                  line.supplier().equals(supplier)
                      ? line.withLocked(Locks.CELLS.get(0).set(line.locked(), false))
                      : line);
          return now.withDecisions(
              now.decisions()
                  .withRules(rules.withLocked(locks).excluding(supplier, true))
                  .withStrategy(lines));
        });
  }

  /** Starts monitoring it, or stops if it is monitored now. */
  public static WhatIf monitoring(Component component) {
    boolean wanted = !component.monitored();
    return new WhatIf(
        component.label() + (wanted ? " is monitored" : " is no longer monitored"),
        now -> now.withComponent(component.id(), part -> Component.MONITORED.set(part, wanted)));
  }

  /** For each rule that the search must keep, the project without it. */
  public static List<WhatIf> rulesLifted(Project project) {
    List<WhatIf> lifted = new ArrayList<>();
    MixRules rules = project.decisions().rules();
    for (String supplier : rules.excluded()) {
      lifted.add(
          new WhatIf(
              project.supplierLabel(supplier) + " is excluded",
              now -> withRules(now, kept -> kept.excluding(supplier, false))));
    }
    Map<String, List<Position>> fitted =
        project.positions().stream().collect(Collectors.groupingBy(Position::component));
    for (Component component : project.components()) {
      List<String> locked =
          fitted.getOrDefault(component.id(), List.of()).stream()
              .map(Position::id)
              .filter(rules.locked()::containsKey)
              .toList();
      if (!locked.isEmpty()) {
        lifted.add(
            new WhatIf(
                component.label() + " is locked to one supplier",
                now ->
                    withRules(
                        now,
                        kept -> {
                          Map<String, String> rest = new HashMap<>(kept.locked());
                          locked.forEach(rest::remove);
                          return kept.withLocked(rest);
                        })));
      }
      if (fitted.containsKey(component.id())) {
        addOwnRules(project, component, lifted);
      }
    }
    return lifted;
  }

  private static void addOwnRules(Project project, Component component, List<WhatIf> lifted) {
    String id = component.id();
    String name = component.label();
    component
        .maintenance()
        .lifeLimit()
        .ifPresent(
            limit ->
                lifted.add(
                    new WhatIf(
                        name + " has a life limit of " + project.units().time(limit),
                        now ->
                            now.withComponent(
                                id,
                                part ->
                                    part.withMaintenance(
                                        Maintenance.LIFE_LIMIT.set(
                                            part.maintenance(), OptionalDouble.empty()))))));
    component
        .triggers()
        .riskCeiling()
        .ifPresent(
            ceiling ->
                lifted.add(
                    new WhatIf(
                        name + " may run a risk of at most " + Figures.percent(ceiling),
                        now ->
                            now.withComponent(
                                id,
                                part ->
                                    part.withTriggers(
                                        TriggerSettings.RISK_CEILING.set(
                                            part.triggers(), OptionalDouble.empty()))))));
    if (StrategySearchBuilder.isPickedByHand(project, component)) {
      lifted.add(
          new WhatIf(
              name + " has triggers picked by hand",
              now -> now.withDecisions(now.decisions().withPicks(id, Map.of()))));
    }
    StrategyLine line = project.decisions().strategy().get(id);
    if (line != null && !line.locked().equals(Locks.NONE)) {
      lifted.add(
          new WhatIf(
              name + " has locked cells",
              now -> {
                Map<String, StrategyLine> lines = new HashMap<>(now.decisions().strategy());
                lines.computeIfPresent(id, (same, saved) -> saved.withLocked(Locks.NONE));
                return now.withDecisions(now.decisions().withStrategy(lines));
              }));
    }
  }

  private static Component withOwnCosts(Component part) {
    return part.withCosts(
        Costs.BREAKDOWN.set(
            Costs.FITTING.set(part.costs(), part.fittingCost()), part.breakdownCost()));
  }

  private static Project withRules(Project project, UnaryOperator<MixRules> change) {
    return project.withDecisions(
        project.decisions().withRules(change.apply(project.decisions().rules())));
  }

  private static Project withOffers(Project project, String supplier, UnaryOperator<Offer> change) {
    return project.withComponents(
        project.components().stream()
            .map(
                part ->
                    part.withOffers(
                        part.offers().stream()
                            .map(
                                offer ->
                                    offer.supplier().equals(supplier) ? change.apply(offer) : offer)
                            .toList()))
            .toList());
  }

  private static Offer times(NumberField<Offer> field, Offer offer, double factor) {
    OptionalDouble value = field.get(offer);
    return value.isEmpty() ? offer : field.set(offer, factor * value.getAsDouble());
  }
}
