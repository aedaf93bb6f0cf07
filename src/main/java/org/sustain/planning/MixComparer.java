package org.sustain.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.Part;
import org.sustain.progress.Progress;
import org.sustain.project.Choice;
import org.sustain.project.Decisions;
import org.sustain.project.MissingInputs;
import org.sustain.project.MixRules;
import org.sustain.project.NamedMix;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Supplier;
import org.sustain.scheduling.Schedule;
import org.sustain.text.Words;

/**
 * Follows each kept mix through to its shutdowns. Like its planner, it remembers its last answers.
 */
public final class MixComparer {
  /** How many named mixes fit side by side. */
  public static final int MOST_MIXES = 4;

  private static final double DELAY = 2;

  private final Planner planner;
  private final Map<Project, ComparedMix> known = new HashMap<>();

  public MixComparer(Planner planner) {
    this.planner = planner;
  }

  /** The project's kept mixes and then, unless it is one of them, the chosen mix. */
  public List<ComparedMix> compare(Sourcing current, Progress progress) {
    Project project = current.project();
    List<NamedMix> mixes = new ArrayList<>(project.decisions().comparisons());
    Map<String, Choice> chosen = current.choices(current.chosen());
    if (mixes.stream().noneMatch(kept -> kept.mix().equals(chosen))) {
      mixes.add(new NamedMix("Current mix", chosen));
    }
    // A kept mix is shown as it was kept, whatever rules have been set since.
    Decisions unruled = project.decisions().withRules(MixRules.NONE);
    List<Project> cases =
        mixes.stream()
            .map(
                named ->
                    project.withDecisions(
                        unruled.withMix(named.mix()).withComparisons(List.of(named))))
            .toList();
    known.keySet().retainAll(cases);
    return IntStream.range(0, cases.size())
        .mapToObj(
            i ->
                known.computeIfAbsent(
                    cases.get(i), one -> follow(mixes.get(i), one, progress.step(i, cases.size()))))
        .toList();
  }

  private ComparedMix follow(NamedMix named, Project project, Progress progress) {
    Sourcing sourcing = planner.sourcing(project, progress);
    List<String> notes = new ArrayList<>();
    List<String> filled =
        sourcing.choices(sourcing.chosen()).entrySet().stream()
            .filter(choice -> !choice.getValue().equals(named.mix().get(choice.getKey())))
            .map(Map.Entry::getKey)
            .toList();
    if (!filled.isEmpty()) {
      notes.add(
          "%s has no choice still on offer for %s, so the best value is shown there."
              .formatted(Words.quoted(named.name()), Words.all(filled, 3)));
    }
    Optional<Schedule> schedule = Optional.empty();
    try {
      schedule =
          Optional.of(
              planner.timetable(project, Optional.of(sourcing), Method.GHLSA, progress).schedule());
    } catch (Refusal refusal) {
      // A project with operations does not need the scheduler's inputs, so their absence earns no
      // note here.
      if (project.operations().isEmpty() || !(refusal instanceof MissingInputs)) {
        notes.add("Shutdowns are not compared. " + refusal.problems().get(0).sentence());
      }
    }
    return new ComparedMix(named.name(), sourcing, schedule, ifDelayed(sourcing), notes);
  }

  private static Map<String, Double> ifDelayed(Sourcing sourcing) {
    Map<String, Part> parts = SourcingSolver.parts(sourcing.project());
    List<Option> chosen = sourcing.chosenOptions();
    // Many positions share a component and an option, and each costing is an integral.
    Map<Map.Entry<String, Option>, Option> slowed = new HashMap<>();
    List<Option> delayed = new ArrayList<>();
    for (Position position : sourcing.positions()) {
      Part part = requireNonNull(parts.get(position.component()));
      delayed.add(
          slowed.computeIfAbsent(
              Map.entry(position.component(), chosen.get(delayed.size())),
              fitted -> sourcing.ordering().delayed(part, fitted.getValue(), DELAY)));
    }
    Map<String, Double> left = new LinkedHashMap<>();
    for (Supplier supplier : sourcing.project().suppliers()) {
      left.put(
          supplier.id(),
          sourcing
              .problem()
              .chanceOfWorking(
                  i ->
                      (chosen.get(i).bid().supplier().equals(supplier.id()) ? delayed : chosen)
                          .get(i)
                          .availability()));
    }
    return Collections.unmodifiableMap(left);
  }
}
