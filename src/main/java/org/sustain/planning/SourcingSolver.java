package org.sustain.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.sustain.acquisition.LeadTime;
import org.sustain.acquisition.MixFrontier;
import org.sustain.acquisition.MixProblem;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.OrderingRules;
import org.sustain.acquisition.Part;
import org.sustain.acquisition.Structure;
import org.sustain.logbook.Logbook;
import org.sustain.progress.Progress;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.Costs;
import org.sustain.project.Offer;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.text.Figures;

/** Builds the supplier problem, solves it, and settles which mix is chosen. */
final class SourcingSolver {
  private record Terms(OrderingRules rules, Map<String, Part> parts) {}

  private final Memo<Terms, Map<String, List<Option>>> options = new Memo<>();
  private final Memo<MixProblem, MixFrontier> freeFrontiers = new Memo<>();
  private final Memo<MixProblem, MixFrontier> ruledFrontiers = new Memo<>();

  Sourcing source(Project project, Progress progress) {
    Map<String, List<Option>> byComponent =
        options.solve(terms(project), terms -> options(terms, progress));
    List<Position> positions = Logbook.positions(project);
    Structure system =
        structure(project.diagram(), IntStream.range(0, positions.size()).iterator());
    MixProblem whole =
        new MixProblem(
            system,
            positions.stream()
                .map(position -> requireNonNull(byComponent.get(position.component())))
                .toList());
    MixProblem ruled = AllowedOffers.in(project, positions, whole);
    MixFrontier free = freeFrontiers.solve(whole, setup -> MixFrontier.solve(setup, progress));
    MixFrontier frontier =
        ruled.equals(whole)
            ? free
            : ruledFrontiers.solve(ruled, setup -> MixFrontier.solve(setup, progress));

    MixChoice choice = new MixChoice(project, positions, frontier);
    List<String> notes = new ArrayList<>(choice.notes());
    notes.addAll(AllowedOffers.idleRules(project, positions));
    if (!frontier.isExact()) {
      notes.add(
          "This frontier is too large to keep whole. At any budget it gives up at most "
              + Figures.percent(frontier.relativeErrorBound())
              + " of the best availability.");
    }
    return new Sourcing(
        project,
        positions,
        byComponent,
        ruled,
        frontier,
        free,
        choice.mix(),
        choice.basis(),
        notes);
  }

  static OrderingRules ordering(Project project) {
    AcquisitionSettings settings = project.acquisition();
    return new OrderingRules(
        settings.model(), settings.orderReliability(), settings.confidence(), project.horizon());
  }

  /** Each fitted component's part, by its id. */
  static Map<String, Part> parts(Project project) {
    return terms(project).parts();
  }

  private static Terms terms(Project project) {
    RequiredInputs needs = new RequiredInputs("the supplier choice");
    Map<String, Part> parts =
        needs.eachFitted(project, (place, component) -> part(needs, place, component));
    needs.check();
    return new Terms(ordering(project), parts);
  }

  private static Part part(RequiredInputs needs, Place place, Component component) {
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
