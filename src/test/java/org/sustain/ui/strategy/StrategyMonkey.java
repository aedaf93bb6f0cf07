package org.sustain.ui.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.sustain.project.Locks;
import org.sustain.project.Project;
import org.sustain.scheduling.Optimizer;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Workspace;

/** Searches, picks, adopts, keeps, locks and asks, on the Strategy page. */
public final class StrategyMonkey extends Monkey {
  private final StrategyViewModel model;
  private final AimViewModel aim;
  private final KeptViewModel kept;
  private final List<Inquiry<?>> inquiries;

  public StrategyMonkey(Workspace workspace, RandomGenerator random) {
    super(workspace, random);
    model = new StrategyViewModel(workspace, seconds -> new Optimizer.Limit.Steps(200));
    aim = new AimViewModel(document, model.shown());
    kept = new KeptViewModel(workspace, model);
    ReasonsViewModel reasons = new ReasonsViewModel(workspace, model.shown());
    inquiries =
        List.of(
            reasons.spares(),
            reasons.savings(),
            reasons.alternatives(),
            reasons.robustness(),
            kept.comparison(),
            new WhatIfViewModel(workspace, model, WhatIfViewModel.Kind.QUESTIONS).inquiry(),
            new WhatIfViewModel(workspace, model, WhatIfViewModel.Kind.RULES).inquiry());
  }

  @Override
  public void act() {
    doOneOf(
        model::adopt,
        model::showBest,
        model::searchAgain,
        model.search()::stop,
        kept::keep,
        this::lock,
        this::turnToATab,
        () -> model.step(direction()),
        () -> aim.kind().set(any(List.of(AimViewModel.Kind.values()))),
        () -> typeInto(List.of(aim.amount())),
        () -> typeInto(model.table().grid()));
  }

  @Override
  public Optional<Outcome<Project>> answer() {
    return answer(
        model.live(),
        exact -> {
          Shown shown = model.shown().getValue().orElseThrow();
          shown
              .found()
              .ifPresent(
                  found -> assertThat(found.model()).isEqualTo(Searching.modelOf(shown.project())));
          return shown.project();
        });
  }

  private void turnToATab() {
    Inquiry<?> chosen = any(inquiries);
    inquiries.forEach(inquiry -> inquiry.wanted().set(inquiry.equals(chosen)));
  }

  private void lock() {
    model
        .shown()
        .getValue()
        .filter(shown -> shown.present().setup().components().equals(shown.project().components()))
        .filter(shown -> !shown.project().components().get(0).offers().isEmpty())
        .ifPresent(
            shown ->
                model
                    .table()
                    .toggleLocks(
                        List.of(new GridModel.Cell(0, 1 + random.nextInt(Locks.CELLS.size())))));
  }
}
