package org.sustain.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.planning.Planner;
import org.sustain.planning.Sourcing;
import org.sustain.progress.Progress;
import org.sustain.project.Bounds;
import org.sustain.project.Choice;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.text.Words;
import picocli.CommandLine.Option;

/** The flags that {@code acquire} and {@code plan} share, each a way to choose the mix. */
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
              + " or the knee's.")
  private List<String> byHand = new ArrayList<>();

  /** The project with the mix that these flags ask for as its decision. */
  Project applyTo(Project project, Planner planner, Progress progress) {
    long given =
        Stream.of(budget != null, availability != null, !byHand.isEmpty())
            .filter(flag -> flag)
            .count();
    if (given == 0) {
      return project;
    }
    if (given > 1) {
      throw new Refusal(
          "--budget, --availability and --mix each choose the mix. Give only one of them.");
    }
    return project.withDecisions(
        project.decisions().withMix(choose(planner.sourcing(project, progress))));
  }

  private Map<String, Choice> choose(Sourcing sourcing) {
    if (budget != null) {
      return sourcing.choices(sourcing.bestWithin(budget));
    }
    if (availability != null) {
      Flags.refuseIf(Bounds.SHARE.fault("--availability", availability));
      return sourcing.choices(sourcing.cheapestReaching(availability));
    }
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
                              + ", which is not on offer. Use "
                              + Words.any(offered.stream().map(Choice::key).toList(), 16)
                              + ".")));
    }
    return mix;
  }
}
