package org.sustain.ui.acquisition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.sustain.acquisition.SupplyModel;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Component;
import org.sustain.project.Decisions;
import org.sustain.project.MixRules;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Supplier;
import org.sustain.text.Figures;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.session.Document;

/** The officer's limits, exclusions and locks. They need no answer, so a conflict can be undone. */
final class RulesViewModel {
  private static final Focus<MixRules> RULES =
      Focus.PROJECT
          .in("decisions", Project::decisions, Project::withDecisions)
          .in("rules", Decisions::rules, Decisions::withRules);

  /** One change to the rules that gives a part a supplier again. */
  record Remedy(String label, Runnable action) {}

  private final Document document;

  RulesViewModel(Document document) {
    this.document = document;
  }

  MixRules rules() {
    return document.project().decisions().rules();
  }

  List<Field> limitFields() {
    return List.of(
        limitField(MixRules.BUDGET).prompting("no limit"),
        limitField(MixRules.AVAILABILITY).prompting("such as " + Figures.exact(0.95)));
  }

  List<Field> orderingFields() {
    return List.of(
        Field.number(Focus.ACQUISITION, AcquisitionSettings.ORDER_RELIABILITY),
        Field.number(Focus.ACQUISITION, AcquisitionSettings.CONFIDENCE)
            .labelled("Confidence in the effect"));
  }

  /** What the budget limits, which is far less than what the plan spends. */
  ObservableValue<String> budgetHint() {
    return document
        .projectProperty()
        .map(
            project ->
                "The budget covers "
                    + (project.acquisition().model() == SupplyModel.RENEWAL
                        ? "parts that fail"
                        : "one part for each position")
                    + (project.fleet().size() > 1 ? " in one unit" : "")
                    + ", with holding and stock-outs. It does not limit the plan's orders or"
                    + " work.");
  }

  /** What the supply model in use assumes. */
  ObservableValue<String> modelHint() {
    return document
        .projectProperty()
        .map(
            project ->
                project.acquisition().model() == SupplyModel.RENEWAL
                    ? "Lead times vary, and ordering sooner buys availability."
                    : "Lead times are fixed, and timing changes only the cost.");
  }

  void setLimit(NumberField<MixRules> limit, OptionalDouble value) {
    document.edit(
        "change " + limit.label(),
        project -> answering(limit, RULES.change(project, rules -> limit.set(rules, value))));
  }

  /** The project's suppliers, and any id that is excluded though no supplier has it. */
  List<Supplier> suppliers() {
    Map<String, Supplier> all = new LinkedHashMap<>();
    document.project().suppliers().forEach(supplier -> all.put(supplier.id(), supplier));
    rules().excluded().forEach(id -> all.putIfAbsent(id, new Supplier(id, "")));
    return List.copyOf(all.values());
  }

  /** The names of the components that have offers, but none that the rules allow somewhere. */
  List<String> stranded() {
    return strandedPositions().map(this::componentAt).map(Component::label).distinct().toList();
  }

  List<Remedy> remedies() {
    Map<String, Remedy> byLabel = new LinkedHashMap<>();
    strandedPositions()
        .flatMap(this::remediesFor)
        .forEach(remedy -> byLabel.putIfAbsent(remedy.label(), remedy));
    return List.copyOf(byLabel.values());
  }

  void allow(String supplier, boolean allowed) {
    change(
        allowed ? "allow supplier" : "exclude supplier",
        rules -> rules.excluding(supplier, !allowed));
  }

  /** Locks the position to the supplier or, given none, unlocks it. */
  void lock(String position, Optional<String> supplier) {
    change(
        supplier.isPresent() ? "lock position" : "unlock position",
        rules -> rules.locking(position, supplier));
  }

  private Stream<Position> strandedPositions() {
    return document.project().positions().stream()
        .filter(
            position ->
                document
                    .project()
                    .component(position.component())
                    .map(Component::offers)
                    .filter(offers -> !offers.isEmpty())
                    .filter(
                        offers ->
                            offers.stream()
                                .noneMatch(
                                    offer -> rules().allows(position.id(), offer.supplier())))
                    .isPresent());
  }

  private Stream<Remedy> remediesFor(Position position) {
    Optional<String> lock = Optional.ofNullable(rules().locked().get(position.id()));
    Stream<Remedy> allowing =
        componentAt(position).offers().stream()
            .map(Offer::supplier)
            .filter(supplier -> lock.orElse(supplier).equals(supplier))
            .map(
                supplier ->
                    new Remedy(
                        "Allow " + document.project().supplierLabel(supplier),
                        () -> allow(supplier, true)));
    return Stream.concat(
        allowing,
        lock.stream()
            .map(
                held ->
                    new Remedy(
                        "Unlock " + position.id(), () -> lock(position.id(), Optional.empty()))));
  }

  private Component componentAt(Position position) {
    return document.project().component(position.component()).orElseThrow();
  }

  private void change(String label, UnaryOperator<MixRules> change) {
    document.edit(label, project -> RULES.change(project, change));
  }

  private static Field limitField(NumberField<MixRules> limit) {
    Field field = Field.number(RULES, limit);
    return field.writing((project, text) -> answering(limit, field.writer().apply(project, text)));
  }

  /** Setting a limit asks for a mix, so its answer takes the place of any earlier pick. */
  private static Project answering(NumberField<MixRules> limit, Project project) {
    return limit.get(project.decisions().rules()).isPresent()
        ? project.withDecisions(project.decisions().withMix(Map.of()))
        : project;
  }
}
