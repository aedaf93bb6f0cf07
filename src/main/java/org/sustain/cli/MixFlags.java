package org.sustain.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.acquisition.Mix;
import org.sustain.planning.Planner;
import org.sustain.planning.Sourcing;
import org.sustain.progress.Progress;
import org.sustain.project.Bounds;
import org.sustain.project.Choice;
import org.sustain.project.Decisions;
import org.sustain.project.MixRules;
import org.sustain.project.NumberField;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Supplier;
import org.sustain.text.Words;
import picocli.CommandLine.Option;

/**
 * The flags that {@code acquire} and {@code plan} share: rules for the mix, and ways to choose it.
 */
final class MixFlags {
  @Option(
      names = "--budget",
      paramLabel = "COST",
      description = "Choose the most available mix that costs no more than this.")
  private @Nullable Double budget;

  @Option(
      names = "--availability",
      paramLabel = "SHARE",
      description = "Choose the cheapest mix that is at least this available, such as 0.95.")
  private @Nullable Double availability;

  @Option(
      names = "--mix",
      paramLabel = "POSITION=SUPPLIER:TIMING",
      split = ",",
      description =
          "Choose by hand, as in C11=s1:early,C12=s2:late. Other positions keep the saved choice,"
              + " or the best value.")
  private List<String> byHand = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "SUPPLIER",
      split = ",",
      description = "Buy nothing from these suppliers.")
  private List<String> excluded = new ArrayList<>();

  @Option(
      names = "--lock",
      paramLabel = "POSITION=SUPPLIER",
      split = ",",
      description = "Hold positions to one supplier's offer, as in C11=s1,C21=s3.")
  private List<String> locks = new ArrayList<>();

  @Option(
      names = "--no-rules",
      description = "Ignore the exclusions, locks, budget and availability saved in the project.")
  private boolean noRules;

  boolean areGiven() {
    return budget != null
        || availability != null
        || noRules
        || Stream.of(byHand, excluded, locks).anyMatch(given -> !given.isEmpty());
  }

  /** The project with the rules and the mix that these flags ask for as its decisions. */
  Project applyTo(Project project, Planner planner, Progress progress) {
    if (Stream.of(budget != null, availability != null, !byHand.isEmpty())
            .filter(given -> given)
            .count()
        > 1) {
      throw new Refusal(
          "--budget, --availability and --mix each choose the mix. Give only one of them.");
    }
    Decisions decisions = project.decisions().withRules(rules(project));
    if (budget != null) {
      Flags.refuseIf(MixRules.BUDGET.fault(budget));
      Project asked = project.withDecisions(limited(decisions, MixRules.BUDGET, budget));
      // Refuse a budget that buys no mix. A saved limit only gets a note, but one given as a flag
      // is an error.
      Sourcing sourcing = planner.sourcing(asked, progress);
      Mix best = sourcing.bestWithin(budget);
      // Scripts rely on this flag for the very best, however small its last gain.
      return best.equals(sourcing.chosen())
          ? asked
          : asked.withDecisions(asked.decisions().withMix(sourcing.choices(best)));
    }
    if (availability != null) {
      Flags.refuseIf(Bounds.SHARE.fault("--availability", availability));
      Project asked =
          project.withDecisions(limited(decisions, MixRules.AVAILABILITY, availability));
      planner.sourcing(asked, progress).cheapestReaching(availability);
      return asked;
    }
    Project ruled = project.withDecisions(decisions);
    return byHand.isEmpty()
        ? ruled
        : project.withDecisions(decisions.withMix(choose(planner.sourcing(ruled, progress))));
  }

  /** The decisions with this one limit in place of the saved limits and pick. */
  private static Decisions limited(Decisions decisions, NumberField<MixRules> limit, double value) {
    MixRules rules =
        MixRules.NONE
            .withExcluded(decisions.rules().excluded())
            .withLocked(decisions.rules().locked());
    return decisions.withRules(limit.set(rules, value)).withMix(Map.of());
  }

  private MixRules rules(Project project) {
    MixRules rules = noRules ? MixRules.NONE : project.decisions().rules();
    List<String> suppliers = project.suppliers().stream().map(Supplier::id).toList();
    List<String> positions = project.positions().stream().map(Position::id).toList();
    for (String supplier : excluded) {
      rules = rules.excluding(known("--exclude", supplier, "supplier", suppliers), true);
    }
    Set<String> named = new HashSet<>();
    for (String lock : locks) {
      String[] sides = lock.split("=", 2);
      if (sides.length < 2) {
        throw new Refusal("--lock has " + Words.quoted(lock) + ". Write POSITION=SUPPLIER.");
      }
      String position = known("--lock", sides[0], "position", positions);
      if (!named.add(position)) {
        throw new Refusal("--lock names " + position + " twice. Keep one of the two.");
      }
      rules =
          rules.locking(position, Optional.of(known("--lock", sides[1], "supplier", suppliers)));
    }
    return rules;
  }

  private static String known(String flag, String text, String noun, List<String> ids) {
    if (!ids.contains(text.strip())) {
      throw new Refusal(
          "%s has %s, which is no %s's id. %s"
              .formatted(
                  flag,
                  Words.quoted(text),
                  noun,
                  ids.isEmpty()
                      ? "Add it to the project first."
                      : "Use " + Words.any(ids, 8) + "."));
    }
    return text.strip();
  }

  private Map<String, Choice> choose(Sourcing sourcing) {
    List<String> positions = sourcing.positions().stream().map(Position::id).toList();
    Map<String, Choice> mix = sourcing.choices(sourcing.chosen());
    Set<String> named = new HashSet<>();
    for (String entry : byHand) {
      String[] sides = entry.split("=", 2);
      int position = positions.indexOf(sides[0].strip());
      if (sides.length < 2 || position < 0) {
        throw new Refusal(
            "--mix has "
                + Words.quoted(entry)
                + ". Write POSITION=SUPPLIER:TIMING, where the position is "
                + Words.any(positions, 8)
                + ".");
      }
      if (!named.add(positions.get(position))) {
        throw new Refusal(
            "--mix names " + positions.get(position) + " twice. Keep one of the two.");
      }
      List<Choice> offered =
          sourcing.problem().options().get(position).stream().map(Choice::of).toList();
      mix.put(
          positions.get(position),
          Choice.parse(sides[1].strip())
              .filter(offered::contains)
              .orElseThrow(
                  () ->
                      new Refusal(
                          "--mix has "
                              + Words.quoted(entry)
                              + ", which is not on offer or is ruled out. Use "
                              + Words.any(offered.stream().map(Choice::key).toList(), 16)
                              + ".")));
    }
    return mix;
  }
}
