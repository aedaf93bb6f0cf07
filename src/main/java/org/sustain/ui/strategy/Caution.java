package org.sustain.ui.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.operations.Strategy;
import org.sustain.planning.OperationSetup;
import org.sustain.project.Problem;
import org.sustain.reports.search.SearchNotes;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** A note under the answer, and the one click that deals with it. */
record Caution(String text, Optional<Remedy> remedy) {
  /** What a link says, and does. */
  record Remedy(String label, Runnable action) {}

  /** The gravest first. */
  static List<Caution> about(Workspace workspace, StrategyViewModel page, AimViewModel aim) {
    List<Caution> all = new ArrayList<>();
    page.search()
        .obstacle()
        .getValue()
        .ifPresent(problem -> all.add(leading(workspace, "There can be no search yet. ", problem)));
    page.shown()
        .getValue()
        .ifPresent(
            shown -> {
              shown
                  .found()
                  .ifPresent(found -> all.addAll(ofSearch(workspace, page, aim, shown, found)));
              OperationSetup setup = shown.present().setup();
              Problem.merged(setup.lacking())
                  .forEach(problem -> all.add(leading(workspace, "", problem)));
              Stream.concat(
                      shown.inView().notes().stream(),
                      shown.found().stream().flatMap(found -> found.search().notes().stream()))
                  .distinct()
                  .forEach(note -> all.add(new Caution(note, Optional.empty())));
            });
    return all;
  }

  private static List<Caution> ofSearch(
      Workspace workspace,
      StrategyViewModel page,
      AimViewModel aim,
      Shown shown,
      Searching.Found found) {
    List<Caution> all = new ArrayList<>();
    SearchNotes notes = new SearchNotes(found.search(), found.finding());
    notes
        .cheapDowntime()
        .ifPresent(
            text ->
                all.add(
                    of(
                        text,
                        "Set a target",
                        () -> {
                          aim.kind().set(AimViewModel.Kind.TARGET);
                          workspace.reveal(AimViewModel.AIM.place());
                        })));
    if (!found.finding().confirmed()) {
      return all;
    }
    notes.outOfReach().ifPresent(text -> all.add(new Caution(text, Optional.empty())));
    notes
        .putOff()
        .filter(text -> shown.isBest())
        .ifPresent(
            text ->
                all.add(
                    of(
                        text,
                        "Use that period",
                        () ->
                            workspace
                                .document()
                                .edit(
                                    "lengthen the costing period",
                                    project ->
                                        Focus.OPERATIONS.change(
                                            project,
                                            operations ->
                                                operations.withPeriod(
                                                    found
                                                        .search()
                                                        .longerPeriod(found.finding())))))));
    OperationSetup now = shown.present().setup();
    Strategy best = found.finding().best().strategy();
    if (!shown.present().holdingLocks(best).equals(best)
        || IntStream.range(0, now.components().size())
            .anyMatch(item -> !now.locks(item).equals(found.search().setup().locks(item)))) {
      all.add(
          of(
              "Locked cells have changed since the search. Any strategy that you pick keeps them,"
                  + " but the frontier is from before.",
              "Search again",
              page::searchAgain));
    }
    return all;
  }

  private static Caution leading(Workspace workspace, String opening, Problem problem) {
    String text = opening + problem.sentence();
    return problem.place().steps().isEmpty()
        ? new Caution(text, Optional.empty())
        : of(
            text,
            "Go to " + Page.editing(problem.place()).title(),
            () -> workspace.reveal(problem.place()));
  }

  private static Caution of(String text, String label, Runnable action) {
    return new Caution(text, Optional.of(new Remedy(label, action)));
  }
}
