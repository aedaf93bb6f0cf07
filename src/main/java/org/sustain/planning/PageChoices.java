package org.sustain.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sustain.acquisition.LeadTime;
import org.sustain.acquisition.Option;
import org.sustain.operations.Item;
import org.sustain.operations.Line;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Maintenance;
import org.sustain.project.MissingInputs;
import org.sustain.project.Offer;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.text.Words;
import org.sustain.triggers.Trigger;

/** Puts the choices of the Triggers, Schedule and Acquisition pages in a strategy's terms. */
final class PageChoices {
  private final OperationSetup setup;
  private final Project project;
  private final TriggerSolver triggerSolver;
  private final Progress progress;
  private final Map<String, List<Option>> chosen = new HashMap<>();
  private final Map<LeadTime, Double> notices = new HashMap<>();
  private final List<String> mixed = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  PageChoices(
      OperationSetup setup,
      Optional<Sourcing> sourcing,
      TriggerSolver triggerSolver,
      Progress progress) {
    this.setup = setup;
    this.triggerSolver = triggerSolver;
    this.progress = progress;
    project = setup.project();
    sourcing.ifPresent(
        mix -> {
          notes.addAll(mix.notes());
          List<Option> options = mix.chosenOptions();
          for (int i = 0; i < options.size(); i++) {
            chosen
                .computeIfAbsent(mix.positions().get(i).component(), first -> new ArrayList<>())
                .add(options.get(i));
          }
        });
  }

  /** The component's line, with no stock and no window. */
  Line line(int index) {
    Component component = setup.components().get(index);
    Item item = setup.operation().items().get(index);
    Optional<Option> option = option(component);
    int source =
        option
            .flatMap(found -> component.offerFrom(found.bid().supplier()))
            .map(component.offers()::indexOf)
            .orElseGet(() -> cheapest(component));
    Item.Source terms = item.sources().get(source);
    Line line = intervals(component, new Line(source, 0, Line.NEVER, Line.NEVER, Line.NEVER, 0));
    double replaceAt = Math.min(line.replaceAt(), item.work().lifeLimit());
    double notice =
        notices.computeIfAbsent(
            new LeadTime(terms.leadTime(), terms.leadTimeDeviation()),
            lead -> lead.quantile(project.acquisition().serviceLevel()));
    double orderAge =
        Math.min(option.map(Option::orderAge).orElse(Line.NEVER), Math.max(0, replaceAt - notice));
    return line.withReplaceAt(replaceAt).withOrderAge(orderAge);
  }

  /** What the user should know about the lines made so far. */
  List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    if (!mixed.isEmpty()) {
      all.add(
          "The mix buys "
              + Words.all(mixed, 3)
              + " from several suppliers. Spares are shared, so the plan uses the one that the"
              + " mix uses most.");
    }
    return all;
  }

  /** The earliest order from the supplier that most of the component's positions use. */
  private Optional<Option> option(Component component) {
    Map<String, List<Option>> bySupplier =
        chosen.getOrDefault(component.id(), List.of()).stream()
            .collect(
                Collectors.groupingBy(
                    option -> option.bid().supplier(), LinkedHashMap::new, Collectors.toList()));
    if (bySupplier.size() > 1) {
      mixed.add(component.label());
    }
    return bySupplier.values().stream()
        .max(Comparator.comparingInt(List::size))
        .flatMap(alike -> alike.stream().min(Comparator.comparingDouble(Option::orderAge)));
  }

  /** For a component that lacks what the mix needs: an offer that is allowed and whole, if any. */
  private int cheapest(Component component) {
    List<Offer> offers = component.offers();
    List<Position> positions =
        setup.positions().stream().filter(at -> at.component().equals(component.id())).toList();
    Comparator<Offer> better =
        Comparator.<Offer, Boolean>comparing(
                offer -> !AllowedOffers.allows(project.decisions().rules(), positions, offer))
            .thenComparing(offer -> offer.price().isEmpty() || offer.leadTime().isEmpty())
            .thenComparingDouble(offer -> offer.price().orElse(Line.NEVER));
    return IntStream.range(0, offers.size())
        .boxed()
        .min(Comparator.comparing(offers::get, better))
        .orElse(0);
  }

  private Line intervals(Component component, Line line) {
    double beta = component.offers().isEmpty() ? 0 : component.offers().get(line.source()).beta();
    Maintenance work = component.maintenance();
    try {
      return switch (work.due()) {
        case MEAN_LIFE -> line.withReplaceAt(component.life().weibull().adjusted(beta).mean());
        case INTERVAL -> {
          RequiredInputs needs = new RequiredInputs("planning its jobs");
          int item = setup.components().indexOf(component);
          double interval =
              needs.number(setup.place(item).in("maintenance"), work, Maintenance.INTERVAL);
          needs.check();
          yield line.withReplaceAt(interval);
        }
        case TRIGGERS ->
            triggered(triggerSolver.lifecycle(project, component, beta, progress), line);
      };
    } catch (MissingInputs missing) {
      notes.add(missing.getMessage() + " Until then it runs to failure.");
      return line;
    }
  }

  /**
   * The line that comes closest to these triggers. A line has only one interval, so the
   * maintenances are spread evenly over the life.
   */
  private Line triggered(Lifecycle life, Line line) {
    notes.addAll(life.unusedPicks(life.component().label()));
    List<Trigger> triggers = life.triggers();
    if (triggers.isEmpty()) {
      return line;
    }
    Trigger last = triggers.get(triggers.size() - 1);
    double interval = last.time() / triggers.size();
    if (last.action() != Trigger.Action.REPLACE) {
      return line.withMaintainEvery(interval);
    }
    return line.withReplaceAt(last.time())
        .withMaintainEvery(triggers.size() > 1 ? interval : Line.NEVER);
  }
}
