package org.sustain.ui.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixFrontier;
import org.sustain.acquisition.Timing;
import org.sustain.charts.OrderAgeCharts;
import org.sustain.export.ChartImage;
import org.sustain.plot.Box;
import org.sustain.plot.Chart;
import org.sustain.plot.Drag;
import org.sustain.plot.Frame;
import org.sustain.plot.Layer;
import org.sustain.plot.Pointer;
import org.sustain.plot.Range;
import org.sustain.plot.Viewport;
import org.sustain.project.Choice;
import org.sustain.project.MixRules;
import org.sustain.project.Offer;
import org.sustain.reports.OrderAgeReport;
import org.sustain.storage.Sample;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

/** The view models that set rules, change positions and keep mixes. */
class MixDecisionsTest {
  private final Workspace workspace =
      new Workspace(new ScriptedDialogs().immediateServices(), Sample.REPORT_SUPPLIERS.project());
  private final Document document = workspace.document();
  private final AcquisitionViewModel page = new AcquisitionViewModel(workspace);
  private final RulesViewModel rules = new RulesViewModel(document);

  @Test
  void aLimitTakesThePlaceOfAPickAndUndoBringsItBack() {
    page.pickPoint(0);

    rules.limitFields().get(1).enter(document, "0.95");
    assertThat(shown().summary().detail())
        .startsWith("This is the cheapest mix that reaches 95.00%");

    document.undo();
    assertThat(shown().sourcing().chosen()).isEqualTo(shown().sourcing().frontier().mix(0));
  }

  @Test
  void aDraggedLineSetsARoundLimitAndIsClearedAtTheEdge() {
    Frame frame =
        new Frame(new Box(0, 0, 500, 300), new Viewport(new Range(14e6, 19e6), new Range(0.85, 1)));

    grab(frame, 490, 332).drop(new Pointer<>(frame, 200.4, 100, Optional.empty()));
    assertThat(rules.rules().budget()).hasValue(16e6);

    grab(frame, 20, 332).drop(new Pointer<>(frame, 50, 140.3, Optional.empty()));
    assertThat(rules.rules().availability()).hasValue(0.93);

    grab(frame, 202, 50).drop(new Pointer<>(frame, 510, 50, Optional.empty()));
    assertThat(rules.rules().budget()).isEmpty();
  }

  @Test
  void anExclusionIsPricedAgainstTheFreeFrontier() {
    MixFrontier free = shown().sourcing().frontier();

    rules.allow("s2", false);
    rules.setLimit(MixRules.AVAILABILITY, OptionalDouble.of(0.93));

    Mix ruled = shown().sourcing().chosen();
    double unruled =
        IntStream.range(0, free.size())
            .filter(i -> free.availability(i) >= ruled.availability())
            .mapToDouble(free::cost)
            .min()
            .orElseThrow();
    assertThat(shown().summary().detail())
        .contains("locks cost " + Figures.number(ruled.cost() - unruled) + " USD");
    assertThat(shown().chart().layers())
        .extracting(Layer::label)
        .contains("Without your rules", "All 4,096 mixes");
  }

  @Test
  void theNextStepSaysWhatItChanges() {
    page.pickPoint(0);

    assertThat(shown().nextStep())
        .matches(
            "The next step up costs [\\d,]+ USD more and reaches [\\d.]+%, by changing C2."
                + " \\(Supplier 1, early\\)\\.");
  }

  @Test
  void changingAPositionLeavesTheOthersAlone() {
    PositionsViewModel positions = new PositionsViewModel(page);
    Map<String, Choice> expected = shown().sourcing().choices(shown().sourcing().chosen());
    expected.put("C12", new Choice("s1", Timing.LATE));

    positions.selection().set(List.of(List.of(1, 0)));
    positions.choose(positions.alternatives().get(1).choice());

    assertThat(document.project().decisions().mix()).isEqualTo(expected);
    assertThat(
            PositionsViewModel.looks(shown())
                .apply(positions.selected().orElseThrow().position())
                .caption())
        .isEqualTo("Supplier 1");
    assertThat(shown().weakest()).containsExactlyInAnyOrder("C11", "C12", "C13");
  }

  @Test
  void fourMixesAreKeptUnderNamesOfTheirOwn() {
    ComparisonViewModel comparison = new ComparisonViewModel(page);
    page.comparing().set(true);
    comparison.keep();
    comparison.name().set("mix a");
    comparison.keep();
    assertThat(comparison.fault().get()).contains("already called");

    comparison.name().set("");
    for (int point = 0; point < 4; point++) {
      page.pickPoint(point);
      comparison.keep();
    }

    assertThat(comparison.fault().get()).contains("Remove one first");
    assertThat(shown().compared().orElseThrow().table().columns())
        .extracting(Column::title)
        .containsExactly("Measure", "Mix A", "Mix B", "Mix C", "Mix D", "Current mix");
    assertThat(shown().compared().orElseThrow().notes())
        .singleElement()
        .asString()
        .startsWith("Shutdowns are not compared");
  }

  @ParameterizedTest
  @CsvSource({"0, order on failure", "350, Order at age 870 to 912", "5000, Stock a spare"})
  void aLoneOfferOfAnyLeadTimeIsDrawnAndExplained(double lead, String reason) throws IOException {
    document.edit(
        "narrow",
        project ->
            project.withComponent(
                "c1",
                part ->
                    part.withOffers(
                        List.of(
                            Offer.LEAD_TIME.set(
                                Offer.LEAD_TIME_DEVIATION.set(part.offers().get(0), 0), lead)))));
    page.nines().set(true);

    OrderAgeReport.Row row = shown().orderAges().rows().get(0);
    assertThat(OrderAgeReport.reason(document.project(), row)).contains(reason);
    for (Chart<?> chart :
        List.of(
            shown().chart(),
            shown().outline(),
            shown().systemReliability(),
            OrderAgeCharts.offer(shown().sourcing(), row))) {
      ByteArrayOutputStream picture = new ByteArrayOutputStream();
      new ChartImage(chart, Optional.empty(), 500, 300).writePng(picture);
      assertThat(picture.size()).isPositive();
    }
  }

  @Test
  void excludingEverySupplierNamesThePartsAndEachRemedyBringsTheAnswerBack() {
    List.of("s1", "s2", "s3").forEach(supplier -> rules.allow(supplier, false));

    assertThat(rules.stranded()).containsExactly("Component 1", "Component 2");
    assertThat(rules.remedies())
        .extracting(RulesViewModel.Remedy::label)
        .containsExactly("Allow Supplier 1", "Allow Supplier 2", "Allow Supplier 3");

    rules.remedies().get(1).action().run();
    assertThat(shown().summary().headline()).startsWith("Buy from Supplier 2:");
  }

  @Test
  void neitherABudgetNorTheAdvicePaysForAGainTooSmallToPrint() {
    // Supplier 1 delivers a moment sooner than Supplier 2, for far more.
    document.edit(
        "requote",
        project ->
            project.withComponent(
                "c1",
                part -> {
                  Offer fast = part.offers().get(1);
                  Offer dear = Offer.LEAD_TIME.set(Offer.PRICE.set(fast, 9e6), 199.99);
                  return part.withOffers(List.of(dear.withSupplier("s1"), fast));
                }));
    rules.setLimit(MixRules.BUDGET, OptionalDouble.of(1e9));

    assertThat(shown().sourcing().chosenOptions())
        .allMatch(option -> option.bid().supplier().equals("s2"));
    assertThat(shown().summary().detail()).contains("too little to show");
    assertThat(shown().nextStep()).isEqualTo("No mix is more available by enough to show.");

    MixFrontier frontier = shown().sourcing().frontier();
    double most = frontier.availability(frontier.size() - 1);
    rules.setLimit(MixRules.AVAILABILITY, OptionalDouble.of(most));
    assertThat(shown().sourcing().chosen().availability()).isCloseTo(most, within(1e-12));
  }

  @Test
  void aComponentWithNoOffersIsNamed() {
    document.edit(
        "strip", project -> project.withComponent("c2", part -> part.withOffers(List.of())));

    assertThat(page.live().outcome().get())
        .isInstanceOfSatisfying(
            Outcome.Refused.class,
            refused ->
                assertThat(refused.refusal()).hasMessageContainingAll("Component 2", "No offer"));
  }

  private Drag<Mix> grab(Frame frame, double x, double y) {
    return LimitDrag.at(new Pointer<>(frame, x, y, Optional.empty()), shown(), rules, marks -> {})
        .orElseThrow();
  }

  private Shown shown() {
    return page.live().current().orElseThrow();
  }
}
