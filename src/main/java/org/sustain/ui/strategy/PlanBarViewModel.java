package org.sustain.ui.strategy;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.sustain.project.Component;
import org.sustain.project.Project;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.text.Words;
import org.sustain.ui.session.Aside;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** What a page with a method of its own says about the whole plan, and about its part in it. */
final class PlanBarViewModel {
  private final Workspace workspace;
  private final Page page;
  private final ObservableValue<Project> project;
  private final ObservableValue<Optional<String>> component;
  private final Aside<String> figures;

  /** The page's choices are for the component with this id or, given none, for them all. */
  PlanBarViewModel(Workspace workspace, Page page, ObservableValue<Optional<String>> component) {
    this.workspace = workspace;
    this.page = page;
    this.component = component;
    project = workspace.document().projectProperty();
    figures =
        new Aside<>(
            workspace,
            page,
            now ->
                progress ->
                    isShown(now)
                        ? ScoreWords.expectation(workspace.planner().figures(now, progress))
                        : "");
  }

  ObservableValue<Boolean> shown() {
    return project.map(this::isShown);
  }

  /** The plan's one availability and cost, or why there are none yet. */
  ObservableValue<String> figures() {
    return figures.outcome().map(PlanBarViewModel::said);
  }

  /** What the page's own figures leave out. */
  ObservableValue<String> scope() {
    return project.map(now -> now.operations().isPresent() ? scopeWithOperations() : plainScope());
  }

  /** The page that decides the whole plan. */
  ObservableValue<Page> home() {
    return project.map(
        now -> now.operations().isPresent() && page != Page.TODAY ? Page.STRATEGY : Page.PLAN);
  }

  private String plainScope() {
    return switch (page) {
      case TODAY -> "";
      case TRIGGERS ->
          "This page's own figures are for one part alone. They leave out waiting for spares, and"
              + " stops shared with other jobs.";
      case SCHEDULE ->
          "This page's own figures leave out parts, the cost of failures and waiting for spares.";
      default ->
          "This page's own figures are for supply alone, with parts run to failure. They leave out"
              + " planned work, wear and the price of downtime.";
    };
  }

  private String scopeWithOperations() {
    return switch (page) {
      case TODAY -> "";
      case TRIGGERS ->
          "This page's own figures are for one part alone. They leave out waiting for spares and"
              + " crews, and stops shared with other jobs.";
      case SCHEDULE ->
          "This page's own figures leave out waiting for spares and crews, and outages. Only pinned"
              + " and adopted shutdowns feed the plan.";
      default ->
          "This page's own figures are for one unit run to failure. They leave out planned work,"
              + " crews, outages, shared spares and the price of downtime.";
    };
  }

  /** Which of the page's choices a saved line has taken the place of; empty if none. */
  ObservableValue<String> overruled() {
    return Bindings.createStringBinding(this::overruledNow, project, component);
  }

  void goHome() {
    workspace.page().set(home().getValue());
  }

  private boolean isShown(Project now) {
    boolean planned =
        now.operations().isPresent()
            || now.scheduling().setupPenalty().isPresent()
            || now.components().stream().anyMatch(part -> !part.offers().isEmpty());
    return planned && workspace.lessonView().isEmpty();
  }

  private String overruledNow() {
    Project now = project.getValue();
    List<String> saved =
        now.components().stream()
            .filter(part -> component.getValue().map(part.id()::equals).orElse(true))
            .filter(part -> now.decisions().strategy().containsKey(part.id()))
            .map(Component::label)
            .toList();
    if (saved.isEmpty() || page == Page.TODAY || now.operations().isEmpty()) {
      return "";
    }
    boolean one = saved.size() == 1;
    String who =
        one
            ? saved.get(0) + " has a saved strategy line"
            : (saved.size() == now.components().size() ? "All components" : Words.all(saved, 2))
                + " have saved strategy lines";
    String whose = one ? "its" : "their";
    return switch (page) {
      case TRIGGERS -> who + ", so the triggers chosen here no longer feed the plan.";
      case SCHEDULE -> who + ", so the plan no longer uses " + whose + " due dates on this page.";
      default -> who + ", so the plan no longer uses " + whose + " suppliers on this page.";
    };
  }

  private static String said(Outcome<String> outcome) {
    if (outcome instanceof Outcome.Ready<String> ready) {
      return ready.value();
    }
    if (outcome instanceof Outcome.Refused<String> refused) {
      return "No figures yet. " + refused.refusal().problems().get(0).sentence();
    }
    return outcome instanceof Outcome.Failed<String> failed ? failed.message() : "Simulating…";
  }
}
