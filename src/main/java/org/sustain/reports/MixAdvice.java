package org.sustain.reports;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixFrontier;
import org.sustain.planning.Sourcing;
import org.sustain.project.Choice;
import org.sustain.project.MixRules;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Where the chosen mix stands against the frontier, in sentences. */
record MixAdvice(Sourcing sourcing) {
  String standing() {
    return reason() + (sourcing.isRuled() ? " " + priceOfRules() : "");
  }

  String nextStep() {
    Mix mix = sourcing.chosen();
    OptionalInt up = sourcing.frontier().stepUpFrom(mix);
    if (up.isEmpty()) {
      return "No mix is more available than this one.";
    }
    Mix next = sourcing.frontier().mix(up.getAsInt());
    List<String> changes =
        IntStream.range(0, mix.choices().size())
            .filter(i -> !mix.choices().get(i).equals(next.choices().get(i)))
            .mapToObj(
                i ->
                    "%s (%s)"
                        .formatted(
                            sourcing.positions().get(i).id(),
                            SourcingReport.choice(
                                sourcing.project(), Choice.of(sourcing.problem().option(next, i)))))
            .toList();
    double extra = next.cost() - mix.cost();
    return "The next step up %s %s and adds %s, by changing %s."
        .formatted(
            extra < 0 ? "saves" : "costs",
            money(Math.abs(extra)),
            points(gain(mix, next)),
            Words.all(changes, 2));
  }

  private String reason() {
    MixFrontier frontier = sourcing.frontier();
    MixRules rules = sourcing.project().decisions().rules();
    return switch (sourcing.basis()) {
      case KNEE ->
          frontier.size() == 1
              ? "No other mix is cheaper or more available."
              : "This is the knee of the frontier, past which more money buys less and less.";
      case BUDGET -> {
        double budget = rules.budget().orElseThrow();
        yield frontier.bestWithin(budget).isEmpty()
            ? "This is the cheapest mix."
            : "This is the most available mix within " + money(budget) + ".";
      }
      case TARGET -> {
        double target = rules.availability().orElseThrow();
        yield frontier.cheapestReaching(target).isEmpty()
            ? "This is the most available mix."
            : "This is the cheapest mix that reaches " + SourcingReport.availability(target) + ".";
      }
      case HAND -> pick();
    };
  }

  private String pick() {
    MixFrontier frontier = sourcing.frontier();
    Mix mix = sourcing.chosen();
    int better = frontier.bestWithin(mix.cost()).orElse(0);
    // A thinned frontier can leave out the very point that was picked.
    boolean unbeaten = better < frontier.cheapestMatching(mix).orElse(frontier.size());
    if (unbeaten || SourcingReport.placeOnFrontier(sourcing).isPresent()) {
      return "Your pick is on the frontier: no mix is both cheaper and more available.";
    }
    return "Your pick is off the frontier: %s would buy %s."
        .formatted(
            money(frontier.cost(better)),
            SourcingReport.availability(frontier.availability(better)));
  }

  /** The best that the rules allow for this money, against the frontier without them. */
  private String priceOfRules() {
    MixFrontier free = sourcing.free();
    Mix ruled =
        sourcing.frontier().mix(sourcing.frontier().bestWithin(sourcing.chosen().cost()).orElse(0));
    double saving = ruled.cost() - free.cost(free.cheapestMatching(ruled).orElse(free.size() - 1));
    if (saving <= ruled.cost() * 1e-9) {
      return "Your exclusions and locks cost nothing here.";
    }
    double gain = gain(ruled, free.mix(free.bestWithin(ruled.cost()).orElse(0)));
    return "Your exclusions and locks cost %s at this availability%s."
        .formatted(money(saving), gain > 0 ? ", or " + points(gain) + " at this cost" : "");
  }

  private static double gain(Mix from, Mix to) {
    return from.availability() < 0.5
        ? to.availability() - from.availability()
        : from.unavailability() - to.unavailability();
  }

  private static String points(double gain) {
    return Figures.number(100 * gain) + " percentage points";
  }

  private String money(double amount) {
    return sourcing.project().units().money(amount);
  }
}
