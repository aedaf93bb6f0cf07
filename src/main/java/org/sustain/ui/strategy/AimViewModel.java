package org.sustain.ui.strategy;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.project.Aim;
import org.sustain.project.Decisions;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.session.Document;

/** What the search is after. */
final class AimViewModel {
  static final Focus<Aim> AIM =
      Focus.PROJECT.in("decisions", Project::decisions, Project::withDecisions).in(Decisions.AIM);

  /** Placeholders, for a project that has no figures yet. */
  private static final double SOME_AVAILABILITY = 0.95;

  private static final double SOME_SPEND = 1e6;

  /** The kinds of aim. */
  enum Kind {
    LEAST_COST("Least cost"),
    TARGET("Target availability"),
    BUDGET("Budget for the period"),
    YEARLY("Budget for each year");

    final String title;

    Kind(String title) {
      this.title = title;
    }

    static Kind of(Aim aim) {
      return aim.availability().isPresent()
          ? TARGET
          : aim.budget().isEmpty() ? LEAST_COST : aim.yearly() ? YEARLY : BUDGET;
    }
  }

  private final Document document;
  private final ObservableValue<Optional<Shown>> shown;
  private final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.LEAST_COST);

  AimViewModel(Document document, ObservableValue<Optional<Shown>> shown) {
    this.document = document;
    this.shown = shown;
    kind.set(saved());
    document.onChange(() -> kind.set(saved()));
    kind.addListener((property, before, now) -> choose(now));
  }

  /** Choosing another starts its target or budget at the figures of the strategy in view. */
  ObjectProperty<Kind> kind() {
    return kind;
  }

  /** The target or the budget, whichever the aim has. Emptying it asks for the least cost. */
  Field amount() {
    if (saved() != Kind.TARGET) {
      return Field.number(AIM, Aim.BUDGET);
    }
    Field plain = Field.number(AIM, Aim.AVAILABILITY);
    return new Field(
        plain.place(),
        plain.look(),
        project ->
            project.decisions().aim().availability().stream()
                .mapToObj(LineFields::percent)
                .findFirst()
                .orElse(""),
        (project, typed) -> {
          if (typed.isBlank()) {
            return AIM.change(project, aim -> Aim.LEAST_COST);
          }
          double share = LineFields.share(typed);
          if (Aim.AVAILABILITY.fault(share).isPresent()) {
            throw new Refusal(
                Words.quoted(typed.strip())
                    + " is out of range. Make it more than 0% and less than 100%.");
          }
          return AIM.change(project, aim -> Aim.target(share));
        });
  }

  private Kind saved() {
    return Kind.of(document.project().decisions().aim());
  }

  private void choose(Kind chosen) {
    if (chosen == saved()) {
      return;
    }
    Optional<Shown> now = shown.getValue();
    double availability =
        now.map(each -> Math.floor(1000 * each.viewed().availability()) / 1000)
            .map(share -> Math.max(0.001, Math.min(0.999, share)))
            .orElse(SOME_AVAILABILITY);
    double spend =
        now.map(each -> each.viewed().spend()).filter(amount -> amount > 0).orElse(SOME_SPEND);
    double years =
        now.map(each -> each.present().setup())
            .map(setup -> setup.period() / setup.yearLength().orElse(setup.period()))
            .orElse(1.0);
    Aim aim =
        switch (chosen) {
          case LEAST_COST -> Aim.LEAST_COST;
          case TARGET -> Aim.target(availability);
          case BUDGET -> Aim.within(Figures.rounded(spend, 2), false);
          case YEARLY -> Aim.within(Figures.rounded(spend / years, 2), true);
        };
    document.edit("change the aim", project -> AIM.change(project, old -> aim));
  }
}
