package org.sustain.reports;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixFrontier;
import org.sustain.planning.Sourcing;
import org.sustain.project.Choice;
import org.sustain.project.MixRules;
import org.sustain.text.Words;

/** Where the chosen mix stands against the frontier, in sentences. */
record MixAdvice(Sourcing sourcing) {
  /** The least share of the cost that is worth a remark. */
  private static final double NOTICEABLE = 1e-4;

  String standing() {
    return reason() + (sourcing.isRuled() ? " " + priceOfRules() : "");
  }

  String nextStep() {
    Mix mix = sourcing.chosen();
    OptionalInt up = sourcing.frontier().clearStepUpFrom(mix);
    if (up.isEmpty()) {
      return sourcing.frontier().stepUpFrom(mix).isEmpty()
          ? "No mix is more available than this one."
          : "No mix is more available by enough to show.";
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
    return "The next step up %s %s%s and reaches %s, by changing %s."
        .formatted(
            extra < 0 ? "saves" : "costs",
            money(Math.max(0.01, Math.abs(extra))),
            extra < 0 ? "" : " more",
            SourcingReport.availability(next.availability()),
            Words.all(changes, 2));
  }

  private String reason() {
    MixFrontier frontier = sourcing.frontier();
    MixRules rules = sourcing.project().decisions().rules();
    return switch (sourcing.basis()) {
      case KNEE ->
          frontier.size() == 1
              ? "No other mix is cheaper or more available."
              : frontier.knee() == 0
                  ? "This is the cheapest mix. The curve never flattens, so set a budget or an"
                      + " availability to choose another."
                  : "This is the best value, at the knee of the curve: past it, more money buys"
                      + " less.";
      case BUDGET -> {
        double budget = rules.budget().orElseThrow();
        yield frontier.bestWithin(budget).isEmpty()
            ? "This is the cheapest mix."
            : "This is the most available mix within " + money(budget) + forgone(budget);
      }
      case TARGET -> {
        double target = rules.availability().orElseThrow();
        yield frontier.cheapestReaching(target).isEmpty()
            ? "This is the most available mix" + forgone(Double.MAX_VALUE)
            : "This is the cheapest mix that reaches " + SourcingReport.availability(target) + ".";
      }
      case HAND ->
          rules.budget().stream()
              .filter(this::isBestWithin)
              .mapToObj(budget -> "This is the most available mix within " + money(budget) + ".")
              .findFirst()
              .orElseGet(this::pick);
    };
  }

  /** Ends the sentence, owning up to any dearer mix within the budget that was passed over. */
  private String forgone(double budget) {
    MixFrontier frontier = sourcing.frontier();
    double dearest = frontier.cost(frontier.bestWithin(budget).orElse(0));
    return dearest > sourcing.chosen().cost() * (1 + NOTICEABLE)
        ? ": spending more would add too little to show."
        : ".";
  }

  private boolean isBestWithin(double budget) {
    OptionalInt best = sourcing.frontier().bestWithin(budget);
    return best.isPresent() && best.equals(SourcingReport.placeOnFrontier(sourcing));
  }

  private String pick() {
    MixFrontier frontier = sourcing.frontier();
    Mix mix = sourcing.chosen();
    int within = frontier.bestWithin(mix.cost()).orElse(0);
    int better = frontier.cheapestAlike(within);
    if (frontier.clearStepUpFrom(mix).orElse(frontier.size()) <= within) {
      return "Your pick is off the frontier of best mixes: %s would buy %s."
          .formatted(
              money(frontier.cost(better)),
              SourcingReport.availability(frontier.availability(better)));
    }
    // A thinned frontier can leave out the very point that was picked.
    int matching = frontier.cheapestMatching(mix).orElse(frontier.size());
    int cheapest = Math.min(matching, better);
    if (matching <= within && frontier.cost(cheapest) < mix.cost() * (1 - NOTICEABLE)) {
      return "Your pick costs more than it need: %s would buy %s."
          .formatted(
              money(frontier.cost(cheapest)),
              SourcingReport.availability(frontier.availability(cheapest)));
    }
    return "Your pick is on the frontier: no mix is clearly cheaper and more available.";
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
    int unruled = free.bestWithin(ruled.cost()).orElse(0);
    boolean gains = free.clearStepUpFrom(ruled).orElse(free.size()) <= unruled;
    return "Your exclusions and locks cost %s%s."
        .formatted(
            money(Math.max(0.01, saving)),
            gains
                ? "; without them, this money would buy "
                    + SourcingReport.availability(free.availability(unruled))
                : "");
  }

  private String money(double amount) {
    return sourcing.project().units().money(amount);
  }
}
