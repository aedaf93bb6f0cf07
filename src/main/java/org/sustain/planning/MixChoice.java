package org.sustain.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixFrontier;
import org.sustain.acquisition.Option;
import org.sustain.project.Choice;
import org.sustain.project.MixRules;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/**
 * Settles the chosen mix: the saved pick where there is one, else the limits, else the knee. Only a
 * pick, or an availability that is needed, pays for a gain too small to print.
 */
final class MixChoice {
  private final MixRules rules;
  private final Units units;
  private final MixFrontier frontier;
  private final Map<String, Choice> unused;
  private final Mix mix;
  private final Sourcing.Basis basis;

  MixChoice(Project project, List<Position> positions, MixFrontier frontier) {
    this.rules = project.decisions().rules();
    this.units = project.units();
    this.frontier = frontier;
    this.unused = new TreeMap<>(project.decisions().mix());

    int affordable = frontier.bestWithin(rules.budget().orElse(Double.MAX_VALUE)).orElse(0);
    int sufficient =
        rules.availability().isPresent()
            ? frontier
                .cheapestReaching(rules.availability().getAsDouble())
                .orElse(frontier.size() - 1)
            : frontier.size();
    boolean limited = rules.budget().isPresent() || rules.availability().isPresent();
    boolean reached =
        sufficient <= affordable
            && frontier.cheapestReaching(rules.availability().orElseThrow()).isPresent();
    int point =
        reached ? sufficient : frontier.cheapestAlike(limited ? affordable : frontier.knee());
    int[] choices = frontier.mix(point).choices().stream().mapToInt(Integer::intValue).toArray();
    for (int i = 0; i < positions.size(); i++) {
      Choice saved = unused.get(positions.get(i).id());
      int index = saved == null ? -1 : indexOf(saved, frontier.problem().options().get(i));
      if (index >= 0) {
        choices[i] = index;
        unused.remove(positions.get(i).id());
      }
    }
    mix = frontier.problem().mix(choices);
    if (unused.size() < project.decisions().mix().size()) {
      basis = Sourcing.Basis.HAND;
    } else if (limited) {
      basis = sufficient <= affordable ? Sourcing.Basis.TARGET : Sourcing.Basis.BUDGET;
    } else {
      basis = Sourcing.Basis.KNEE;
    }
  }

  /** Where the choice is among the options, or −1. */
  static int indexOf(Choice choice, List<Option> options) {
    return IntStream.range(0, options.size())
        .filter(index -> Choice.of(options.get(index)).equals(choice))
        .findFirst()
        .orElse(-1);
  }

  Mix mix() {
    return mix;
  }

  Sourcing.Basis basis() {
    return basis;
  }

  /** Whatever was asked for and is not met. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    rules.budget().ifPresent(budget -> overspend(budget).ifPresent(notes::add));
    rules.availability().ifPresent(target -> shortfall(target).ifPresent(notes::add));
    if (!unused.isEmpty()) {
      List<String> stale =
          unused.entrySet().stream()
              .map(pick -> pick.getKey() + " = " + pick.getValue().key())
              .toList();
      boolean ruled = !rules.excluded().isEmpty() || !rules.locked().isEmpty();
      notes.add(
          "Part of the picked mix is %sno longer on offer and is not used: %s."
              .formatted(ruled ? "ruled out or " : "", Words.all(stale, 3)));
    }
    return notes;
  }

  private Optional<String> overspend(double budget) {
    if (frontier.bestWithin(budget).isEmpty()) {
      return Optional.of(
          "A budget of %s buys no mix. Raise it to at least %s."
              .formatted(units.money(budget), units.money(Math.ceil(frontier.cost(0)))));
    }
    return mix.cost() > budget * (1 + 1e-9)
        ? Optional.of("This mix is " + units.money(mix.cost() - budget) + " over the budget.")
        : Optional.empty();
  }

  private Optional<String> shortfall(double target) {
    OptionalInt reaching = frontier.cheapestReaching(target);
    if (reaching.isEmpty()) {
      return Optional.of(
          "No mix reaches an availability of %s; the best is %s."
              .formatted(
                  Figures.percent(target, 2),
                  Figures.percent(frontier.availability(frontier.size() - 1), 3)));
    }
    return mix.availability() < target * (1 - 1e-12)
        ? Optional.of(
            "This mix falls short of the %s needed, which takes %s."
                .formatted(
                    Figures.percent(target, 2), units.money(frontier.cost(reaching.getAsInt()))))
        : Optional.empty();
  }
}
