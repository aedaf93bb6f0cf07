package org.sustain.ui.acquisition;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixFrontier;
import org.sustain.charts.MixChart;
import org.sustain.planning.MixComparer;
import org.sustain.planning.Planner;
import org.sustain.planning.Sourcing;
import org.sustain.project.Choice;
import org.sustain.project.Decisions;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** Every supplier mix, and the one that the user picks among them. */
final class AcquisitionViewModel {
  private final Document document;
  private final BooleanProperty nines = new SimpleBooleanProperty();
  private final BooleanProperty comparing = new SimpleBooleanProperty();
  private final Live<Shown> live;

  /** What the user sees and so means by a click, even while a newer answer is on its way. */
  private Optional<Shown> onScreen = Optional.empty();

  AcquisitionViewModel(Workspace workspace) {
    document = workspace.document();
    Planner planner = workspace.planner();
    MixComparer comparer = new MixComparer(planner);
    live =
        new Live<>(
            workspace,
            Page.ACQUISITION,
            project -> {
              MixChart.Scale scale = nines.get() ? MixChart.Scale.NINES : MixChart.Scale.PERCENT;
              boolean compare = comparing.get();
              return progress -> {
                Sourcing sourcing = planner.sourcing(project, progress);
                return Shown.of(
                    sourcing,
                    planner.cloud(sourcing, progress),
                    scale,
                    compare
                        ? Optional.of(Shown.Comparison.of(comparer.compare(sourcing, progress)))
                        : Optional.empty());
              };
            });
    live.onReady(shown -> onScreen = Optional.of(shown));
    nines.addListener((property, before, now) -> live.refresh());
    comparing.addListener((property, before, now) -> live.refresh());
  }

  Live<Shown> live() {
    return live;
  }

  Document document() {
    return document;
  }

  Optional<Shown> onScreen() {
    return onScreen;
  }

  /** Whether availability is drawn in nines. */
  BooleanProperty nines() {
    return nines;
  }

  /** Whether the comparison is in view. */
  BooleanProperty comparing() {
    return comparing;
  }

  void pick(Mix mix) {
    onScreen.ifPresent(shown -> pick(shown.sourcing().choices(mix)));
  }

  void pick(Map<String, Choice> mix) {
    decide("pick supplier mix", decisions -> decisions.withMix(mix));
  }

  /** Picks the frontier's point of this index. */
  void pickPoint(int index) {
    onScreen.ifPresent(shown -> pick(shown.sourcing().frontier().mix(index)));
  }

  /** Picks the next more available (+1) or cheaper (−1) mix on the frontier. */
  void step(int direction) {
    onScreen
        .map(Shown::sourcing)
        .ifPresent(
            sourcing -> {
              Mix mix = sourcing.chosen();
              MixFrontier frontier = sourcing.frontier();
              OptionalInt next =
                  direction > 0
                      ? frontier.clearStepUpFrom(mix)
                      : frontier.bestWithin(mix.cost() * (1 - 1e-11)).stream()
                          .map(frontier::cheapestAlike)
                          .findFirst();
              next.ifPresent(this::pickPoint);
            });
  }

  ObservableValue<Boolean> hasPick() {
    return document.projectProperty().map(project -> !project.decisions().mix().isEmpty());
  }

  void resetPick() {
    decide("reset supplier mix", decisions -> decisions.withMix(Map.of()));
  }

  void decide(String label, UnaryOperator<Decisions> change) {
    document.edit(label, project -> project.withDecisions(change.apply(project.decisions())));
  }
}
