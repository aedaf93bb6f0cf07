package org.sustain.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sustain.acquisition.LeadTime;
import org.sustain.acquisition.MixFrontier;
import org.sustain.acquisition.MixProblem;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.OrderingRules;
import org.sustain.acquisition.Part;
import org.sustain.acquisition.Structure;
import org.sustain.progress.Progress;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Block;
import org.sustain.project.Choice;
import org.sustain.project.Component;
import org.sustain.project.Costs;
import org.sustain.project.Offer;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Poses the supplier problem, solves it, and settles which mix is chosen. */
final class Buyer {
  private record Terms(OrderingRules rules, Map<String, Part> parts) {}

  private final Memo<Terms, Map<String, List<Option>>> options = new Memo<>();
  private final Memo<MixProblem, MixFrontier> frontiers = new Memo<>();

  Sourcing source(Project project, Progress progress) {
    Map<String, List<Option>> byComponent =
        options.solve(terms(project), terms -> options(terms, progress));
    List<Position> positions = project.positions();
    MixProblem problem =
        new MixProblem(
            structure(project.diagram(), IntStream.range(0, positions.size()).iterator()),
            positions.stream()
                .map(position -> requireNonNull(byComponent.get(position.component())))
                .toList());
    MixFrontier frontier = frontiers.solve(problem, posed -> MixFrontier.solve(posed, progress));

    int[] choices =
        frontier.mix(frontier.knee()).choices().stream().mapToInt(Integer::intValue).toArray();
    Map<String, Choice> unused = new TreeMap<>(project.decisions().mix());
    for (int i = 0; i < positions.size(); i++) {
      Choice saved = unused.get(positions.get(i).id());
      int index =
          saved == null
              ? -1
              : problem.options().get(i).stream().map(Choice::of).toList().indexOf(saved);
      if (index >= 0) {
        choices[i] = index;
        unused.remove(positions.get(i).id());
      }
    }
    boolean picked = unused.size() < project.decisions().mix().size();
    return new Sourcing(
        project,
        positions,
        byComponent,
        problem,
        frontier,
        problem.mix(choices),
        picked,
        notes(frontier, unused));
  }

  private static List<String> notes(MixFrontier frontier, Map<String, Choice> unused) {
    List<String> notes = new ArrayList<>();
    if (!unused.isEmpty()) {
      List<String> stale =
          unused.entrySet().stream()
              .map(pick -> pick.getKey() + " = " + pick.getValue().key())
              .toList();
      notes.add(
          "Part of the picked mix is no longer on offer and is not used: "
              + Words.all(stale, 3)
              + ".");
    }
    if (!frontier.isExact()) {
      notes.add(
          "This frontier is too large to keep whole. At any budget it is within "
              + Figures.number(100 * frontier.errorBound())
              + " percentage points of the best availability.");
    }
    return notes;
  }

  private static Terms terms(Project project) {
    Needs needs = new Needs("the supplier choice");
    Map<String, Part> parts =
        needs.eachFitted(project, (place, component) -> part(needs, place, component));
    needs.check();
    AcquisitionSettings settings = project.acquisition();
    return new Terms(
        new OrderingRules(
            settings.model(),
            settings.orderReliability(),
            settings.confidence(),
            project.horizon()),
        parts);
  }

  private static Part part(Needs needs, Place place, Component component) {
    if (component.offers().isEmpty()) {
      needs.lack(
          place.in("offers"), "No offer is given, and the supplier choice needs at least one.");
    }
    List<Part.Bid> bids = new ArrayList<>();
    for (Offer offer : component.offers()) {
      Place at = place.in("offers").at(bids.size()).about("offer from " + offer.supplier());
      double price = needs.number(at, offer, Offer.PRICE);
      LeadTime lead =
          new LeadTime(needs.number(at, offer, Offer.LEAD_TIME), offer.leadTimeDeviation());
      bids.add(new Part.Bid(offer.supplier(), price, lead, offer.beta(), offer.standardError()));
    }
    return new Part(
        component.life().weibull(),
        needs.number(place.in("costs"), component.costs(), Costs.HOLDING),
        needs.number(place.in("costs"), component.costs(), Costs.STOCKOUT),
        component.maintenance().duration().orElse(0),
        bids);
  }

  private static Map<String, List<Option>> options(Terms terms, Progress progress) {
    Map<String, List<Option>> options = new LinkedHashMap<>();
    terms
        .parts()
        .forEach(
            (id, part) -> {
              progress.report(
                  "Working out order ages", (double) options.size() / terms.parts().size());
              options.put(id, terms.rules().options(part));
            });
    return Collections.unmodifiableMap(options);
  }

  private static Structure structure(Block block, PrimitiveIterator.OfInt positions) {
    if (block instanceof Block.Group group) {
      List<Structure> members = new ArrayList<>();
      group.members().forEach(member -> members.add(structure(member, positions)));
      return new Structure.Group(group.needed(), members);
    }
    return new Structure.Leaf(positions.nextInt());
  }
}
