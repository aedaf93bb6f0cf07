package org.sustain.ui.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sustain.editing.Ids;
import org.sustain.editing.Lists;
import org.sustain.operations.Strategy;
import org.sustain.planning.Following;
import org.sustain.project.Decisions;
import org.sustain.project.KeptStrategy;
import org.sustain.project.Limits;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.search.Named;
import org.sustain.reports.search.SearchReport;
import org.sustain.reports.search.StrategyComparison;
import org.sustain.strategy.Candidate;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Workspace;

/** The strategies that the user keeps in the project, beside the present one and the best. */
final class KeptViewModel {
  private static final Focus<List<KeptStrategy>> KEPT =
      Focus.PROJECT
          .in("decisions", Project::decisions, Project::withDecisions)
          .in(Decisions.KEPT_STRATEGIES);

  private final Workspace workspace;
  private final Document document;
  private final StrategyViewModel page;
  private final Inquiry<StrategyComparison> comparison;

  KeptViewModel(Workspace workspace, StrategyViewModel page) {
    this.workspace = workspace;
    this.page = page;
    document = workspace.document();
    comparison = new Inquiry<>(workspace, page.shown(), this::compare);
  }

  Inquiry<StrategyComparison> comparison() {
    return comparison;
  }

  /** The index of the kept strategy that is in view, if one is. */
  Optional<Integer> inView() {
    return page.shown()
        .getValue()
        .flatMap(
            shown ->
                IntStream.range(0, shown.kept().size())
                    .filter(
                        i ->
                            shown
                                .present()
                                .holdingLocks(shown.kept().get(i).candidate().strategy())
                                .equals(shown.viewed().strategy()))
                    .boxed()
                    .findFirst());
  }

  /** Keeps the strategy in view, as one undo step. */
  void keep() {
    document.commitTyping();
    List<KeptStrategy> kept = document.project().decisions().keptStrategies();
    if (kept.size() >= Limits.KEPT_STRATEGIES) {
      workspace
          .services()
          .dialogs()
          .error(
              "This strategy was not kept",
              "A project keeps at most "
                  + Limits.KEPT_STRATEGIES
                  + " strategies. Remove one under Compare first.");
      return;
    }
    String name = new Ids(kept.stream().map(KeptStrategy::name)).claim("Strategy 1");
    page.shown()
        .getValue()
        .ifPresent(
            shown -> {
              document.edit(
                  "keep the strategy",
                  project ->
                      KEPT.change(project, all -> Lists.plus(all, shown.inView().keptAs(name))));
              workspace
                  .services()
                  .status()
                  .set("Kept as " + name + ". Rename it or compare it under Compare.");
            });
  }

  void remove(int index) {
    document.edit(
        "remove the kept strategy",
        project -> KEPT.change(project, all -> Lists.without(all, List.of(index))));
  }

  Field name(int index) {
    Field plain = Fields.of(Focus.item(KEPT, index), KeptStrategy.NAME);
    return plain.writing(
        (project, typed) -> {
          List<KeptStrategy> others =
              Lists.without(project.decisions().keptStrategies(), List.of(index));
          if (typed.isBlank()
              || others.stream().anyMatch(other -> other.name().equals(typed.strip()))) {
            throw new Refusal("A kept strategy needs a name of its own. Type another.");
          }
          return plain.writer().apply(project, typed);
        });
  }

  private Optional<Inquiry.Question<StrategyComparison>> compare(Shown shown) {
    Following present = shown.present();
    List<Map.Entry<String, Strategy>> all =
        new ArrayList<>(List.of(Map.entry(SearchReport.PRESENT, present.strategy())));
    shown.better().ifPresent(best -> all.add(Map.entry(SearchReport.BEST, best)));
    shown.kept().forEach(kept -> all.add(Map.entry(kept.name(), kept.candidate().strategy())));
    return Optional.of(
        new Inquiry.Question<>(
            List.of(shown.basis(), all),
            progress -> {
              List<Candidate> judged =
                  page.appraisals()
                      .against(present, all.stream().map(Map.Entry::getValue).toList(), progress);
              return new StrategyComparison(
                  present.setup(),
                  IntStream.range(0, all.size())
                      .mapToObj(i -> new Named(all.get(i).getKey(), judged.get(i)))
                      .toList());
            }));
  }
}
