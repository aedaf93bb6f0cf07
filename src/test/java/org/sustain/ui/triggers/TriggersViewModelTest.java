package org.sustain.ui.triggers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.editing.Lists;
import org.sustain.planning.PolicyOption;
import org.sustain.plot.Bands;
import org.sustain.plot.Layer;
import org.sustain.plot.Marks;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Costs;
import org.sustain.project.Decisions;
import org.sustain.project.Life;
import org.sustain.project.Maintenance;
import org.sustain.project.TriggerSettings;
import org.sustain.project.WearPath;
import org.sustain.reports.PolicyReport;
import org.sustain.storage.Sample;
import org.sustain.triggers.Trigger;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

class TriggersViewModelTest {
  private final Workspace workspace =
      new Workspace(new ScriptedDialogs().immediateServices(), Sample.REPORT_ENGINE.project());
  private final Document document = workspace.document();
  private final TriggersViewModel model = new TriggersViewModel(workspace);

  @Test
  void aDragMovesTheLaterTriggersAndUndoesAsOne() {
    double second = triggers().get(1).time();
    Object drag = new Object();

    DoubleStream.of(450, 420, 400.2).forEach(age -> model.picks().pick(age, drag));

    assertThat(shown().summary().headline()).isEqualTo("Maintain Engine at 400 flight hours.");
    assertThat(triggers().get(1).time()).isLessThan(second);
    document.undo();
    assertThat(document.unsaved().get()).isFalse();
  }

  @Test
  void slidingAnEffectMovesTheTriggersFromTheirGhostAndUndoesAsOne() {
    model.tab().set(TabContent.Tab.EFFECTS);
    assertThat(((TabContent.Effects) shown().tabContent()).moved().layers())
        .extracting(Layer::label)
        .doesNotContain("Before");
    Object drag = new Object();

    DoubleStream.of(0.5, 0.8, 1)
        .forEach(
            share -> model.slideEffect(0, model.effects().levers().get(0).betaAt(share), drag));

    assertThat(model.effects().levers().get(0).beta()).isEqualTo(0.12);
    assertThat(triggers().get(0).time()).isLessThan(430);
    assertThat(triggers().get(0).reliabilityBefore()).isCloseTo(0.68364, within(1e-5));
    assertThat(shown().summary().detail()).contains("sooner than before", "keeps its shape");
    assertThat(((TabContent.Effects) shown().tabContent()).moved().layers())
        .extracting(Layer::label)
        .contains("Before");
    document.undo();
    assertThat(document.unsaved().get()).isFalse();
  }

  @Test
  void everyEffectIsPutBackInOneStep() {
    model.tab().set(TabContent.Tab.EFFECTS);
    model.slideEffect(0, 0, new Object());
    model.slideEffect(3, 0.2, new Object());

    model.effects().putBack();

    assertThat(document.unsaved().get()).isFalse();
    document.undo();
    assertThat(model.effects().levers())
        .extracting(EffectsViewModel.Lever::beta)
        .containsExactly(0.0, 0.0471, 0.0667, 0.2, 0.0878);
  }

  @Test
  void noTriggerIsDrawnInsideWhatIsTooRisky() {
    model.limitFields().get(0).enter(document, "0.04");

    List<Layer> layers =
        ((TabContent.Choosing) shown().tabContent()).frontier().orElseThrow().layers();

    double edge = ((Bands) layers.get(0)).spans().get(0).start();
    assertThat(layers)
        .filteredOn(
            layer -> layer instanceof Marks && !List.of("Peak", "Balanced").contains(layer.label()))
        .isNotEmpty()
        .allSatisfy(
            layer ->
                assertThat(((Marks) layer).points().allX().filter(index -> index < edge - 1e-9))
                    .isEmpty());
  }

  @Test
  void theArrowsWalkTheFrontierOfTheTriggerInViewAndStopAtItsPeak() {
    model.showTrigger(3);

    IntStream.range(0, 60).forEach(i -> model.picks().step(1));

    assertThat(document.project().decisions().picksFor("engine")).containsOnlyKeys(3);
    assertThat(triggers().get(2).time()).isCloseTo(659.16, within(0.1));
  }

  @Test
  void anyTriggerCanBeTheReplacementOrRestoreOnlySomeConditions() {
    double restored = triggers().get(0).reliabilityAfter();
    model.picks().restore("x1", false);
    assertThat(triggers().get(0).reliabilityAfter())
        .isCloseTo(
            Math.pow(restored, Math.exp(0.04 * Math.cbrt(triggers().get(0).time()))),
            within(1e-12));

    model.showTrigger(2);
    model.picks().replaceHere(true);

    assertThat(triggers())
        .extracting(Trigger::action)
        .containsExactly(Trigger.Action.MAINTAIN, Trigger.Action.REPLACE);
  }

  @Test
  void aCeilingOnRiskBindsThePolicyAndThePicksAndSaysSo() {
    model.picks().pick(500, new Object());

    model.limitFields().get(0).enter(document, "0.1");

    assertThat(triggers().get(0).failureProbability()).isCloseTo(0.1, within(1e-9));
    assertThat(shown().summary().notes())
        .singleElement()
        .asString()
        .contains("500 flight hours", "over the ceiling");
    model.picks().pick(590, new Object());
    assertThat(triggers().get(0).origin()).isEqualTo(Trigger.Origin.PICKED);
    assertThat(triggers().get(0).failureProbability()).isCloseTo(0.1, within(1e-3));
  }

  @Test
  void anEditThatMovesAPickOffItsFrontierIsReported() {
    model.picks().pick(590, new Object());

    document.edit(
        "edit",
        project -> project.withComponent("engine", part -> part.withLife(new Life(4, 500))));

    assertThat(shown().summary().notes())
        .singleElement()
        .asString()
        .contains("590 flight hours", "off its frontier");
  }

  @Test
  void adoptingAPolicyMakesItTheSchedulesAndClearsThePicks() {
    model.picks().pick(400, new Object());
    IntStream.range(0, 3)
        .forEach(i -> model.costFields().get(i).enter(document, List.of("1", "20", "100").get(i)));
    model.tab().set(TabContent.Tab.POLICIES);
    List<PolicyOption> options = ((TabContent.Policies) shown().tabContent()).table().rows();
    assertThat(options)
        .extracting(PolicyReport::name)
        .containsExactly(
            "Your picks",
            "Balanced",
            "Threshold 0.5",
            "Threshold 0.6",
            "Threshold 0.7",
            "Threshold 0.8",
            "Least cost",
            "Age replacement",
            "Run to failure");

    model.adopt(options.get(6));

    assertThat(shown().life().costRate().orElseThrow())
        .isEqualTo(
            options.stream()
                .mapToDouble(option -> option.life().costRate().orElseThrow())
                .min()
                .orElseThrow());
    assertThat(document.project().components().get(0).maintenance().due())
        .isEqualTo(Maintenance.Due.TRIGGERS);
    assertThat(model.picks().hasPicks()).isFalse();
  }

  @Test
  void anotherPageCanAskForAComponent() {
    document.edit(
        "add",
        project ->
            project.withComponents(
                Lists.plus(project.components(), Component.of("pump", Life.TYPICAL))));

    workspace.reveal(Decisions.TRIGGERS.in("pump"));

    assertThat(shown().summary().headline()).startsWith("Replace pump");
  }

  @Test
  void todaysReadingsCanMakeAPartOverdue() {
    model.tab().set(TabContent.Tab.IN_SERVICE);
    model.service().fields().get(0).enter(document, "450");
    assertThat(shown().summary().headline()).isEqualTo("Maintain engine in 29 flight hours.");

    model.service().fields().get(3).enter(document, "30");

    assertThat(shown().summary().headline()).matches("engine is overdue by .* Maintain it now.");
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 1e-3, 0, 1",
    "1, 1e9, 0, 1",
    "4, 1e9, 1, 5",
    "200, 1e-3, 3, 0.5",
    "2, 100, -0.2, 0.001",
    "0.05, 1, 1e9, 1e9"
  })
  void edgeCasesGetAnAnswerOrAnExplanationOnEveryTabAndPolicy(
      double shape, double scale, double beta, double rate) {
    Condition wear =
        Condition.NOISE
            .set(Condition.BETA.set(Condition.named("wear"), beta), 1)
            .withPath(new WearPath(WearPath.Model.EXPONENTIAL, 1, rate, List.of()));
    Costs costs =
        Costs.FAILURE.set(Costs.REPLACEMENT.set(Costs.MAINTENANCE.set(Costs.NONE, 2), 5), 20);
    for (TriggerSettings.Rule rule : TriggerSettings.Rule.values()) {
      document.edit(
          "edit",
          project ->
              project.withComponent(
                  "engine",
                  part ->
                      part.withLife(new Life(shape, scale))
                          .withConditions(beta == 0 ? List.of() : List.of(wear))
                          .withCosts(costs)
                          .withTriggers(part.triggers().withPolicy(rule))));
      for (TabContent.Tab tab : TabContent.Tab.values()) {
        model.tab().set(tab);

        assertThat(model.live().outcome().get())
            .isInstanceOfAny(Outcome.Ready.class, Outcome.Refused.class);
        model
            .live()
            .current()
            .ifPresent(shown -> assertThat(shown.summary().toString()).doesNotContain("NaN", "∞"));
      }
    }
  }

  private List<Trigger> triggers() {
    return shown().life().triggers();
  }

  private Question.Shown shown() {
    return model.live().current().orElseThrow();
  }
}
