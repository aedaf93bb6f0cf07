package org.sustain.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sustain.operations.Line;
import org.sustain.project.Aim;
import org.sustain.project.Component;
import org.sustain.project.FlagField;
import org.sustain.project.Locks;
import org.sustain.project.Maintenance;
import org.sustain.project.Offer;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.strategy.Cell;
import org.sustain.strategy.Freedom;
import org.sustain.strategy.Goal;
import org.sustain.strategy.SearchProblem;
import org.sustain.text.Words;

/** Builds the search for a project's strategy, from its aim and from what the user has fixed. */
final class StrategySearchBuilder {
  private static final Place AIM = Place.PROJECT.in("decisions").in("aim");
  private static final Set<Cell> TIMING =
      EnumSet.of(Cell.MAINTAIN_EVERY, Cell.REPLACE_AT, Cell.WINDOW);
  private static final Set<Cell> SPARES = EnumSet.of(Cell.STOCK, Cell.ORDER_AGE);

  private final OperationSetup setup;
  private final Project project;
  private final Map<String, List<Position>> positions;

  /** The components of which something cannot be searched for want of an input. */
  private final Set<String> limited = new LinkedHashSet<>();

  private StrategySearchBuilder(OperationSetup setup) {
    this.setup = setup;
    project = setup.project();
    positions = setup.positions().stream().collect(Collectors.groupingBy(Position::component));
  }

  static StrategySearch build(Following following) {
    StrategySearchBuilder builder = new StrategySearchBuilder(following.setup());
    List<Freedom> freedoms =
        IntStream.range(0, builder.setup.components().size()).mapToObj(builder::freedom).toList();
    List<String> notes = new ArrayList<>(builder.setup.assumptions());
    if (!builder.limited.isEmpty()) {
      notes.add(
          "The search leaves alone whatever depends on a missing input, for "
              + Words.all(List.copyOf(builder.limited), 3)
              + ".");
    }
    return new StrategySearch(
        following,
        new SearchProblem(builder.setup.model(), following.strategy(), freedoms, builder.goal()),
        notes);
  }

  private Goal goal() {
    Aim aim = project.decisions().aim();
    if (aim.availability().isPresent()) {
      return new Goal.Target(aim.availability().getAsDouble());
    }
    if (aim.budget().isEmpty()) {
      return new Goal.LeastCost();
    }
    double budget = aim.budget().getAsDouble();
    if (!aim.yearly()) {
      return new Goal.Budget(List.of(new Goal.Allowance(setup.period(), budget)));
    }
    double year =
        setup
            .yearLength()
            .orElseThrow(
                () ->
                    new Refusal(
                        project.calendar().usePerDay().isEmpty()
                            ? Place.PROJECT.in("calendar").in("usePerDay")
                            : AIM.in("yearly"),
                        "A budget for each year needs the use per day, and a costing period of at"
                            + " most 100 years. Give those, or set a budget for the whole"
                            + " period."));
    List<Goal.Allowance> allowances = new ArrayList<>();
    double from = 0;
    for (double end : setup.yearEnds()) {
      allowances.add(new Goal.Allowance(end, budget * (end - from) / year));
      from = end;
    }
    return new Goal.Budget(allowances);
  }

  private Freedom freedom(int item) {
    Component component = setup.components().get(item);
    Set<Cell> unknown = unknown(component);
    Set<Cell> locked = EnumSet.noneOf(Cell.class);
    locked.addAll(unknown);
    Iterator<FlagField<Locks>> locks = Locks.CELLS.iterator();
    for (Cell cell : Cell.values()) {
      if (locks.next().get(setup.locks(item))) {
        locked.add(cell);
      }
    }
    if (isPickedByHand(project, component)) {
      locked.addAll(List.of(Cell.MAINTAIN_EVERY, Cell.REPLACE_AT));
    }
    List<Integer> allowed = allowed(item);
    List<Integer> whole =
        allowed.stream()
            .filter(offer -> component.offers().isEmpty() || isWhole(component.offers().get(offer)))
            .toList();
    if (whole.isEmpty()) {
      locked.addAll(EnumSet.allOf(Cell.class));
    }
    if (!unknown.isEmpty() || whole.size() < allowed.size()) {
      limited.add(component.label());
    }
    return new Freedom(
        whole.isEmpty() ? allowed : whole, locked, component.triggers().riskCeiling().orElse(1));
  }

  static boolean isPickedByHand(Project project, Component component) {
    return component.maintenance().due() == Maintenance.Due.TRIGGERS
        && project.decisions().picksFor(component.id()).values().stream()
            .anyMatch(pick -> pick.time().isPresent() || pick.replace());
  }

  /**
   * The values that the search must leave alone for want of an input. A missing cost counts as 0,
   * and the search would exploit that.
   */
  private static Set<Cell> unknown(Component component) {
    Set<Cell> cells = EnumSet.noneOf(Cell.class);
    if (component.offers().isEmpty()) {
      return EnumSet.allOf(Cell.class);
    }
    if (component.maintenance().duration().isEmpty()
        || component.fittingCost().isEmpty()
        || component.breakdownCost().isEmpty()) {
      cells.addAll(TIMING);
    }
    if (component.costs().maintenance().isEmpty() && !TriggerSolver.restoresNothing(component)) {
      cells.add(Cell.MAINTAIN_EVERY);
    }
    if (component.costs().holding().isEmpty()) {
      cells.addAll(SPARES);
    }
    return cells;
  }

  /** The offers that the rules allow, the cheapest first. */
  private List<Integer> allowed(int item) {
    Component component = setup.components().get(item);
    List<Offer> offers = component.offers();
    List<Position> fitted = positions.getOrDefault(component.id(), List.of());
    List<Integer> allowed =
        IntStream.range(0, offers.size())
            .filter(
                offer ->
                    AllowedOffers.allows(project.decisions().rules(), fitted, offers.get(offer)))
            .boxed()
            .sorted(
                Comparator.comparingDouble(offer -> offers.get(offer).price().orElse(Line.NEVER)))
            .toList();
    if (allowed.isEmpty() && !offers.isEmpty()) {
      throw new Refusal(
          Place.PROJECT.in("decisions").in("rules").about(component.label()),
          "Its positions share their spares, and no supplier is allowed at all of them. Allow one"
              + " of "
              + Words.any(
                  offers.stream().map(offer -> project.supplierLabel(offer.supplier())).toList(), 5)
              + ", or remove a lock.");
    }
    return offers.isEmpty() ? List.of(0) : allowed;
  }

  private static boolean isWhole(Offer offer) {
    return offer.price().isPresent() && offer.leadTime().isPresent();
  }
}
