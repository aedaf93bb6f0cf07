package org.sustain.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sustain.acquisition.MixProblem;
import org.sustain.acquisition.Option;
import org.sustain.project.MixRules;
import org.sustain.project.Offer;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.text.Words;

/** Applies the project's exclusions and locks to the supplier problem. */
final class AllowedOffers {
  private static final Place RULES = Place.PROJECT.in("decisions").in("rules");

  private AllowedOffers() {}

  /**
   * The problem with only the options that the rules allow.
   *
   * @throws Refusal if they leave a position with none
   */
  static MixProblem in(Project project, List<Position> positions, MixProblem whole) {
    MixRules rules = project.decisions().rules();
    List<List<Option>> allowed = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Position position : positions) {
      List<Option> offered = whole.options().get(allowed.size());
      List<Option> left =
          offered.stream()
              .filter(option -> rules.allows(position.id(), option.bid().supplier()))
              .toList();
      if (left.isEmpty()) {
        problems.add(conflict(project, position, offered));
      }
      allowed.add(left.size() == offered.size() ? offered : left);
    }
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
    return new MixProblem(whole.system(), allowed);
  }

  /** A note on any rules that name something which the project does not have. */
  static List<String> idleRules(Project project, List<Position> positions) {
    MixRules rules = project.decisions().rules();
    Set<String> suppliers = new TreeSet<>(rules.excluded());
    project.suppliers().forEach(supplier -> suppliers.remove(supplier.id()));
    Set<String> locks = new TreeSet<>(rules.locked().keySet());
    positions.forEach(position -> locks.remove(position.id()));
    List<String> unknown =
        Stream.concat(
                suppliers.stream().map(id -> "supplier " + Words.quoted(id)),
                locks.stream().map(id -> "position " + Words.quoted(id)))
            .toList();
    return unknown.isEmpty()
        ? List.of()
        : List.of(
            "The project has no "
                + Words.any(unknown, 3)
                + ", so the rule that names it does nothing.");
  }

  /** Whether every one of these positions may use the offer, as they must to share a shelf. */
  static boolean allows(MixRules rules, List<Position> positions, Offer offer) {
    return positions.stream().allMatch(position -> rules.allows(position.id(), offer.supplier()));
  }

  private static Problem conflict(Project project, Position position, List<Option> offered) {
    MixRules rules = project.decisions().rules();
    String lock = rules.locked().get(position.id());
    String sellers =
        Words.any(
            offered.stream()
                .map(option -> project.supplierLabel(option.bid().supplier()))
                .distinct()
                .toList(),
            5);
    if (lock == null) {
      return new Problem(
          RULES.in("excluded").about(project.component(position.component()).orElseThrow().label()),
          "Every supplier who offers it is excluded. Allow " + sellers + ", or add an offer.");
    }
    String fault =
        rules.excluded().contains(lock)
            ? "is excluded. Remove the lock, or allow that supplier."
            : "has no offer for it. Remove the lock, or lock it to " + sellers + ".";
    return new Problem(
        RULES.in("locked").in(position.id()).about(position.id()),
        "It is locked to " + project.supplierLabel(lock) + ", who " + fault);
  }
}
