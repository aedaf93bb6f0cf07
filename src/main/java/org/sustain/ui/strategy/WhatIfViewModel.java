package org.sustain.ui.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.planning.WhatIf;
import org.sustain.planning.WhatIfs;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.search.WhatIfReport;
import org.sustain.scheduling.Optimizer;
import org.sustain.strategy.Goal;
import org.sustain.text.Table;
import org.sustain.ui.session.Workspace;

/**
 * A list of what-ifs about the strategy in view, answered one at a time. The quick answers come
 * first, and those that take a search after them.
 */
final class WhatIfViewModel {
  /** Which list it is. */
  enum Kind {
    QUESTIONS,
    /** Each of the user's rules, lifted. Only a search can tell what that gains. */
    RULES
  }

  private record Filled(Object basis, WhatIfReport.Row before, WhatIfReport.Row after) {}

  private final Kind kind;
  private final Searching search;
  private final Inquiry<Filled> inquiry;
  private final List<WhatIfReport.Row> rows = new ArrayList<>();
  private final ObjectProperty<Optional<Table<WhatIfReport.Row>>> table =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObservableValue<Optional<Shown>> shown;
  private Optional<Project> model = Optional.empty();
  private Object basis = "";
  private Optional<WhatIfs> answerer = Optional.empty();

  WhatIfViewModel(Workspace workspace, StrategyViewModel page, Kind kind) {
    this.kind = kind;
    search = page.search();
    shown = page.shown();
    // Before the inquiry's own listener, which asks about the rows.
    shown.addListener((property, before, now) -> follow());
    follow();
    inquiry = new Inquiry<>(workspace, shown, now -> next());
    inquiry
        .outcome()
        .addListener((property, before, now) -> inquiry.current().ifPresent(this::accept));
  }

  Inquiry<?> inquiry() {
    return inquiry;
  }

  /** Empty while there is no settled strategy to ask about. */
  ObservableValue<Optional<Table<WhatIfReport.Row>>> table() {
    return table;
  }

  /** Puts the question at the top, unless it has been asked. */
  void ask(WhatIf question) {
    if (rows.stream().noneMatch(row -> row.question().title().equals(question.title()))) {
      rows.add(0, WhatIfReport.Row.asking(question));
      follow();
      inquiry.update();
    }
  }

  private void follow() {
    Optional<Shown> settled = shown.getValue().filter(now -> !now.rough());
    settled.ifPresent(this::rebase);
    table.set(
        settled.map(
            now -> {
              WhatIfReport report =
                  new WhatIfReport(
                      now.project().units(),
                      now.finding()
                          .filter(found -> !(found.goal() instanceof Goal.LeastCost))
                          .isPresent());
              return kind == Kind.RULES
                  ? report.rules(List.copyOf(rows))
                  : report.whatIfs(List.copyOf(rows));
            }));
  }

  /** The questions stay for another strategy of the same model. The answers never do. */
  private void rebase(Shown now) {
    Object next = List.of(now.basis(), now.viewed().strategy());
    if (next.equals(basis)) {
      return;
    }
    Project project = now.project();
    Optional<Project> nextModel = Optional.of(Searching.modelOf(project));
    List<WhatIf> questions =
        kind == Kind.RULES
            ? WhatIf.rulesLifted(project)
            : nextModel.equals(model)
                ? rows.stream().map(WhatIfReport.Row::question).toList()
                : Stream.of(1, -1).flatMap(more -> WhatIf.crews(project, more).stream()).toList();
    rows.clear();
    questions.forEach(question -> rows.add(WhatIfReport.Row.asking(question)));
    basis = next;
    model = nextModel;
    answerer = Optional.of(new WhatIfs(project, now.inView()));
  }

  private Optional<Inquiry.Question<Filled>> next() {
    List<WhatIfReport.Row> open =
        rows.stream()
            .filter(row -> row.obstacle().isEmpty() && row.searchedAgain().isEmpty())
            .toList();
    WhatIfs whatIfs = answerer.orElseThrow();
    Optimizer.Limit limit = search.briefLimit();
    Object asked = basis;
    return Stream.concat(open.stream().filter(this::needsQuickAnswer), open.stream())
        .findFirst()
        .map(
            row ->
                new Inquiry.Question<>(
                    List.of(asked, row),
                    progress -> new Filled(asked, row, filled(row, whatIfs, limit, progress))));
  }

  private boolean needsQuickAnswer(WhatIfReport.Row row) {
    return kind == Kind.QUESTIONS && row.asItStands().isEmpty();
  }

  private WhatIfReport.Row filled(
      WhatIfReport.Row row, WhatIfs whatIfs, Optimizer.Limit limit, Progress progress) {
    WhatIf question = row.question();
    try {
      return needsQuickAnswer(row)
          ? new WhatIfReport.Row(
              question,
              Optional.of(whatIfs.asItStands(question, progress).change()),
              Optional.empty(),
              Optional.empty())
          : new WhatIfReport.Row(
              question,
              row.asItStands(),
              Optional.of(whatIfs.searchedAgain(question, limit, progress).change()),
              Optional.empty());
    } catch (Refusal refusal) {
      return new WhatIfReport.Row(
          question,
          row.asItStands(),
          Optional.empty(),
          Optional.of(refusal.problems().get(0).sentence()));
    }
  }

  private void accept(Filled filled) {
    int index = rows.indexOf(filled.before());
    if (filled.basis().equals(basis) && index >= 0) {
      rows.set(index, filled.after());
      follow();
      inquiry.update();
    }
  }
}
