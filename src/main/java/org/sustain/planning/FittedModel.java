package org.sustain.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sustain.fitting.Estimate;
import org.sustain.fitting.Fit;
import org.sustain.fitting.Term;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Life;
import org.sustain.project.Mark;
import org.sustain.project.Marks;
import org.sustain.project.Offer;
import org.sustain.project.Origin;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.RecordsSet;
import org.sustain.project.Refusal;
import org.sustain.project.Supplier;
import org.sustain.project.Units;
import org.sustain.project.Validation;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/**
 * A fit as a component holds it, and its way into a project.
 *
 * @param suppliers each supplier's effect by its name in the records, if they are a category
 * @param notes what the user should know before relying on it
 */
public record FittedModel(
    Life life,
    List<Condition> conditions,
    Map<String, Estimate> suppliers,
    String source,
    List<String> notes) {

  private static final Pattern SUPPLIER =
      Pattern.compile("(?i).*(supplier|vendor|manufacturer|maker|brand).*|make");

  /**
   * The model, with the best path for each reading.
   *
   * @param name what the records are called
   * @throws Refusal if there is no fit, or no component could hold it
   */
  public static FittedModel of(Study study, String name, Project project, Progress progress) {
    Fit fit = study.fit(progress);
    List<String> notes = new ArrayList<>();
    FittedWear wear = FittedWear.of(study, progress);
    Map<String, Estimate> suppliers = new LinkedHashMap<>();
    for (String column : study.lives().columns()) {
      List<Term> levels =
          fit.terms().stream()
              .filter(term -> term.isLevel() && term.column().equals(column))
              .toList();
      if (!levels.isEmpty() && suppliers.isEmpty() && namesSuppliers(levels, project)) {
        suppliers.put(levels.get(0).reference(), new Estimate(0, 0));
        levels.forEach(level -> suppliers.put(level.level(), fit.coefficient(level)));
      } else if (!levels.isEmpty()) {
        notes.add(
            "The life is that of %s %s. For another, keep only its rows and fit again."
                .formatted(column, Words.quoted(levels.get(0).reference())));
      }
    }
    if (!study.records().traces().isEmpty()) {
      notes.add(
          "Records do not show whether maintenance restores a reading. Check that on the Conditions"
              + " page.");
    }
    if (wear.aligned()) {
      notes.add(
          "The wear paths are those of a unit with the median life. Units wear at different speeds,"
              + " so act on each one's own readings as well as on its age.");
    }
    if (wear.misleading()) {
      notes.add(
          "A unit on the fitted wear paths has a very different life from the typical unit in the"
              + " records. Act on each unit's own readings, not on the trigger's age.");
    }
    String source =
        "Fitted to %s: %s and %s."
                .formatted(
                    name,
                    Figures.count(study.lives().failures(), "failure"),
                    Figures.count(study.lives().suspensions(), "suspension"))
            + fit.prior()
                .map(
                    prior ->
                        (prior.isFixed()
                                ? " The shape was held at %s."
                                : " The shape started from a typical %s.")
                            .formatted(Figures.number(prior.typical())))
                .orElse("");
    return new FittedModel(
        wear.life(),
        wear.conditions(),
        Collections.unmodifiableMap(suppliers),
        source,
        List.copyOf(notes));
  }

  /** An id for a new component: the value that the rows are kept by, or else the file's name. */
  public static String idFor(RecordsSet set) {
    return set.filters().stream()
        .filter(filter -> !filter.negated())
        .map(RecordsSet.Filter::value)
        .findFirst()
        .orElseGet(() -> set.table().name().replaceFirst("(?<=.)\\.[^.]*$", ""));
  }

  /**
   * The project with this model on the component of this id, which is added if there is none. Its
   * costs and prices stay; triggers picked for its old model do not.
   *
   * @throws Refusal if that would break one of the project's rules
   */
  public Project appliedTo(Project project, String id) {
    Project next =
        project.component(id).isPresent()
            ? project
            : project.fitting(List.of(Component.of(id, life)));
    next =
        next.withComponent(
                id,
                part ->
                    part.withLife(life)
                        .withConditions(
                            conditions.stream()
                                .map(fitted -> keepingChoices(part, fitted))
                                .toList())
                        .withSource(source))
            .withDecisions(project.decisions().withPicks(id, Map.of()));
    for (var supplier : suppliers.entrySet()) {
      next = withOffer(next, id, supplier.getKey(), supplier.getValue());
    }
    Component refitted = next.component(id).orElseThrow();
    if (!project.marks().isEmpty()) {
      next =
          Marks.added(
              next,
              Life.NUMBERS.stream()
                  .map(field -> Mark.of(refitted, field, Origin.RECORDS))
                  .toList());
    }
    Set<Problem> before = Set.copyOf(Validation.problems(project));
    List<Problem> added =
        Validation.problems(next).stream().filter(problem -> !before.contains(problem)).toList();
    if (!added.isEmpty()) {
      throw new Refusal(added);
    }
    return next;
  }

  /** What a component gets from it, in a sentence. */
  public String contents(Units units) {
    List<String> parts = new ArrayList<>(List.of("the fitted life"));
    if (!conditions.isEmpty()) {
      parts.add(Figures.count(conditions.size(), "condition"));
    }
    if (!suppliers.isEmpty()) {
      parts.add("the effects of " + Figures.count(suppliers.size(), "supplier"));
    }
    return "It gets %s. The ages are taken to be in %s."
        .formatted(Words.all(parts, parts.size()), units.time());
  }

  /** What applying it to this component would take away or leave out of step. */
  public List<String> consequences(Project project, String id) {
    List<String> found = new ArrayList<>();
    Component part = project.component(id).orElseGet(() -> Component.of(id, life));
    List<String> kept = conditions.stream().map(Condition::id).toList();
    List<String> lost =
        part.conditions().stream().map(Condition::id).filter(old -> !kept.contains(old)).toList();
    if (!lost.isEmpty()) {
      found.add("Conditions that the fit does not have are removed: " + Words.all(lost, 5) + ".");
    }
    if (!project.decisions().picksFor(id).isEmpty()) {
      found.add("Triggers picked for the old model are reset.");
    }
    List<String> fitted =
        suppliers.keySet().stream().map(name -> supplierId(project, name).orElse(name)).toList();
    List<String> others =
        part.offers().stream()
            .filter(offer -> offer.beta() != 0 && !fitted.contains(offer.supplier()))
            .map(offer -> project.supplierLabel(offer.supplier()))
            .toList();
    if (!others.isEmpty()) {
      found.add(
          "The effects of "
              + Words.all(others, 3)
              + " were not fitted, and now apply to the new life.");
    }
    return found;
  }

  private static boolean namesSuppliers(List<Term> levels, Project project) {
    return SUPPLIER.matcher(levels.get(0).column()).matches()
        || levels.stream()
            .flatMap(term -> Stream.of(term.level(), term.reference()))
            .allMatch(name -> supplierId(project, name).isPresent());
  }

  private static Optional<String> supplierId(Project project, String name) {
    return project.suppliers().stream()
        .filter(known -> known.id().equalsIgnoreCase(name) || known.name().equalsIgnoreCase(name))
        .map(Supplier::id)
        .findFirst();
  }

  private static Project withOffer(Project project, String id, String name, Estimate effect) {
    Optional<String> known = supplierId(project, name);
    String supplier = known.orElse(name);
    Project listed =
        known.isPresent()
            ? project
            : project.withSuppliers(appended(project.suppliers(), new Supplier(name, "")));
    return listed.withComponent(
        id,
        part ->
            part.withOffers(
                (part.offerFrom(supplier).isPresent()
                        ? part.offers()
                        : appended(part.offers(), Offer.from(supplier)))
                    .stream()
                        .map(
                            offer ->
                                offer.supplier().equals(supplier)
                                    ? Offer.STANDARD_ERROR.set(
                                        Offer.BETA.set(offer, effect.value()),
                                        effect.standardError())
                                    : offer)
                        .toList()));
  }

  /** The records cannot say what a reading is measured in, or whether maintenance restores it. */
  private static Condition keepingChoices(Component part, Condition fitted) {
    return part.conditions().stream()
        .filter(old -> old.id().equals(fitted.id()))
        .findFirst()
        .map(old -> fitted.withUnit(old.unit()).withRestored(old.restored()))
        .orElse(fitted);
  }

  private static <T> List<T> appended(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
