package org.sustain.reports.search;

import java.util.List;
import org.sustain.planning.OperationSetup;
import org.sustain.project.Component;
import org.sustain.strategy.Robustness;
import org.sustain.strategy.Unknown;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/**
 * How a strategy fares if the lives are not quite as entered.
 *
 * @param rival what it is measured against, to stand within a sentence: "your present choices"
 */
public record RobustnessReport(OperationSetup setup, Robustness robustness, String rival) {
  /** How often it still wins, by how much, and which unknown matters most. */
  public String answer() {
    String wins =
        "With the lives drawn from their standard errors, this strategy costs less than %s in %s of %s. In eight draws of ten, the saving is between %s and %s."
            .formatted(
                rival,
                Figures.number(robustness.wins()),
                Figures.count(robustness.draws(), "draw"),
                money(robustness.low()),
                money(robustness.high()));
    return wins
        + robustness.influences().stream()
            .filter(influence -> influence.saving().isClear())
            .findFirst()
            .map(
                most ->
                    " What matters most is the %s of %s, so better records of it are worth the most."
                        .formatted(what(most.unknown()), component(most.unknown()).label()))
            .orElse(" No one unknown clearly moves the saving.");
  }

  public Table<Robustness.Influence> influences() {
    return new Table<>(
        "How the saving changes if an unknown is one standard error higher",
        List.of(
            Column.words("Component", each -> component(each.unknown()).label()),
            Column.words("Unknown", each -> Words.capitalised(what(each.unknown()))),
            Column.number("Standard error", each -> each.unknown().error()),
            Changes.money("Saving", setup.project().units(), Robustness.Influence::saving)),
        robustness.influences());
  }

  private String what(Unknown unknown) {
    Component component = component(unknown);
    return switch (unknown.kind()) {
      case SHAPE -> "shape";
      case SCALE -> "scale";
      case CONDITION ->
          "effect of " + component.conditions().get(unknown.index()).id() + " on the life";
      case SUPPLIER ->
          "effect of "
              + setup.project().supplierLabel(component.offers().get(unknown.index()).supplier())
              + " on the life";
    };
  }

  private Component component(Unknown unknown) {
    return setup.components().get(unknown.item());
  }

  private String money(double amount) {
    return setup.project().units().money(Figures.rounded(amount, 2));
  }
}
