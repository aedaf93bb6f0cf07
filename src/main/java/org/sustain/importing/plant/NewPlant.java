package org.sustain.importing.plant;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.sustain.progress.Progress;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Decisions;
import org.sustain.project.KeptStrategy;
import org.sustain.project.Limits;
import org.sustain.project.Maintenance;
import org.sustain.project.Mark;
import org.sustain.project.Marks;
import org.sustain.project.Operations;
import org.sustain.project.Origin;
import org.sustain.project.PartState;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.StrategyLine;
import org.sustain.project.Supplier;
import org.sustain.project.Unit;
import org.sustain.project.UseCalendar;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Puts the learnt parts together as a project: its diagram, its fleet and how it is run today. */
final class NewPlant {
  private static final double HORIZON_DAYS = 365;
  private static final double PERIOD_DAYS = 3_650;
  private static final double USUAL_DOWNTIME_COST = 10_000;
  private static final double HOURS_A_DAY = 24;

  private final PlantFiles files;
  private final PlantAnswers answers;
  private final ImportContext context;
  private final Plant plant;

  /** By unit, and then by position. */
  private final Map<String, Map<String, PartState>> states = new LinkedHashMap<>();

  private final Set<Tag> backedUp = new HashSet<>();

  NewPlant(PlantFiles files, PlantAnswers answers) {
    this.files = files;
    this.answers = answers;
    context = new ImportContext(files, answers);
    plant = files.plant();
  }

  PlantImport build(String name, Progress progress) {
    checkSize();
    Names<String> suppliers = new Names<>();
    List<Part> parts = plant.fitted();
    List<PlantImport.Learnt> learnt = new ArrayList<>();
    Map<String, StrategyLine> strategy = new HashMap<>();
    for (Part part : parts) {
      double done = (double) learnt.size() / parts.size();
      Progress step = (stage, fraction) -> progress.report("Learning from the records", done);
      step.report("", 0);
      LearntPart one = new LearntPart(part, context, suppliers, step);
      learnt.add(one.summary());
      strategy.put(part.id, one.today());
      one.history.fitted.forEach(
          fitted ->
              states
                  .computeIfAbsent(fitted.unit(), same -> new HashMap<>())
                  .put(fitted.position(), state(fitted.spell(), one.component())));
    }
    Block diagram = diagram();
    Project project =
        Project.ID
            .set(
                Project.empty(name, context.converter.days(HORIZON_DAYS)),
                UUID.randomUUID().toString())
            .withDescription(
                "Started from "
                    + Words.all(
                        plant.tables.stream()
                            .filter(table -> table.holds() != TableContent.NOTHING)
                            .map(PlantTable::name)
                            .toList(),
                        10)
                    + ".")
            .withUnits(context.converter.units())
            .withCalendar(
                new UseCalendar(
                    Optional.of(answers.today()),
                    OptionalDouble.of(context.converter.usePerDay()),
                    Optional.empty()))
            .withSuppliers(suppliers.all().stream().map(id -> new Supplier(id, "")).toList())
            .withComponents(
                IntStream.range(0, parts.size())
                    .mapToObj(i -> online(parts.get(i), learnt.get(i).component()))
                    .toList())
            .withSystem(Optional.of(diagram))
            .withDecisions(
                Decisions.STRATEGY
                    .set(Decisions.NONE, strategy)
                    .withKeptStrategies(List.of(new KeptStrategy(KeptStrategy.TODAY, strategy))))
            .withOperations(operations());
    return context.result(withSettings(project), learnt, 0, 0);
  }

  private void checkSize() {
    if (files.positions() == 0) {
      throw new Refusal(
          "No tags or parts were found. Give an asset register or work orders, with a header such"
              + " as \"Tag\" or \"Equipment\" over the tags.");
    }
    if (files.positions() > Limits.POSITIONS
        || (long) files.positions() * plant.fleet().size() > Limits.FLEET_POSITIONS) {
      throw new Refusal(
          "The files have %s in %s. Sustain takes %s in a unit and %s in all, so export one area at a time."
              .formatted(
                  Figures.count(files.positions(), "position"),
                  Figures.count(plant.fleet().size(), "unit"),
                  Figures.number(Limits.POSITIONS),
                  Figures.number(Limits.FLEET_POSITIONS)));
    }
  }

  private PartState state(PartHistory.Spell spell, Component component) {
    Map<String, Double> latest = new HashMap<>();
    for (Condition condition : component.conditions()) {
      spell.readings().stream()
          .filter(reading -> reading.series().name().equals(condition.id()))
          .reduce((first, last) -> last)
          .ifPresent(reading -> latest.put(condition.id(), reading.value()));
    }
    return PartState.AGE
        .set(PartState.NEW, context.converter.days(spell.days()))
        .withReadings(latest);
  }

  /**
   * The block diagram: everything in series, except that tags which back each other up are in
   * parallel.
   */
  private Block diagram() {
    List<Block> members = new ArrayList<>();
    Set<Tag> placed = new HashSet<>();
    for (Tag tag : plant.tags.all()) {
      if (tag.part == null || !placed.add(tag)) {
        continue;
      }
      List<Tag> group = new ArrayList<>(List.of(tag));
      for (int i = 0; i < group.size(); i++) {
        group.get(i).partners.stream()
            .filter(other -> other.part != null)
            .filter(placed::add)
            .forEach(group::add);
      }
      if (group.size() == 1) {
        members.addAll(positions(tag));
      } else {
        backedUp.addAll(group);
        int standbys = (int) group.stream().filter(each -> each.isStandby).count();
        int needed = standbys == 0 ? 1 : Math.max(1, group.size() - standbys);
        members.add(
            new Block.Group(
                needed == 1 ? Block.Arrangement.PARALLEL : Block.Arrangement.AT_LEAST,
                needed,
                group.stream()
                    .map(this::positions)
                    .map(own -> own.size() == 1 ? own.get(0) : Block.Group.series(own))
                    .toList()));
      }
    }
    context.assume(
        backedUp.isEmpty()
            ? "No standby is given, so any failure stops the plant."
            : "A failure stops the plant unless the tag has a standby. Duty and standby age alike.",
        "");
    return Block.Group.series(members);
  }

  private List<Block> positions(Tag tag) {
    Map<String, PartState> own = states.getOrDefault("", Map.of());
    return tag.positions.stream()
        .<Block>map(
            id ->
                Position.of(id, requireNonNull(tag.part).id)
                    .withPart(own.getOrDefault(id, PartState.NEW)))
        .toList();
  }

  private Component online(Part part, Component component) {
    boolean online = backedUp.containsAll(part.tags);
    if (!online && part.tags.stream().anyMatch(backedUp::contains)) {
      context.assume(
          "Planned work stops the plant where only some of a part's tags have a standby", part.id);
    }
    return component.withMaintenance(Maintenance.ONLINE.set(component.maintenance(), online));
  }

  private Operations operations() {
    Map<String, String> kept =
        new HashMap<>(Map.of(SavedAnswers.STARTED, answers.today().toString()));
    for (Tag tag : plant.tags.all()) {
      if (tag.positions.size() > 1) {
        tag.positions.forEach(position -> kept.put(SavedAnswers.TAG_OF + position, tag.id));
      }
      if (plant.usesPlaces && !tag.place.isEmpty() && !tag.place.equals(tag.id)) {
        kept.put(SavedAnswers.PLACE_OF + tag.id, tag.place);
      }
    }
    return files
        .remembered()
        .plus(kept)
        .with(files.words(), context.meanings)
        .keptIn(Operations.DEFAULT)
        .withPeriod(OptionalDouble.of(context.converter.days(PERIOD_DAYS)))
        .withUnits(
            plant.units.all().stream()
                .map(unit -> new Unit(unit, states.getOrDefault(unit, Map.of())))
                .toList());
  }

  private Project withSettings(Project project) {
    double perDay = answers.downtimeCost().orElse(USUAL_DOWNTIME_COST);
    SchedulingSettings stops =
        SchedulingSettings.SETUP_PENALTY.set(
            project.scheduling(), Figures.rounded(perDay / HOURS_A_DAY, 4));
    Project set =
        project.withScheduling(
            SchedulingSettings.DOWNTIME_PENALTY.set(stops, perDay / context.converter.usePerDay()));
    context.marks.add(Mark.of(set, SchedulingSettings.SETUP_PENALTY, Origin.ASSUMED));
    context.marks.add(Mark.of(set, SchedulingSettings.DOWNTIME_PENALTY, Origin.ASSUMED));
    context.assume("Stopping and starting again costs as much as an hour of downtime.", "");
    if (answers.downtimeCost().isEmpty()) {
      context.assume("A day of downtime costs " + project.units().money(perDay) + ".", "");
    }
    if (answers.crews().isEmpty()) {
      context.assume("There is always a crew free.", "");
    }
    if (answers.usePerDay().isEmpty()) {
      context.assume("The plant runs round the clock.", "");
    }
    context.assume("The plan looks a year ahead, and costs are compared over ten years.", "");
    return withTyped(Marks.added(set, context.marks), answers);
  }

  /** The project with the cost of downtime and the crews, where those were answered. */
  static Project withTyped(Project project, PlantAnswers answers) {
    Project typed = project;
    List<Mark> marks = new ArrayList<>();
    if (answers.downtimeCost().isPresent()) {
      typed =
          typed.withScheduling(
              SchedulingSettings.DOWNTIME_PENALTY.set(
                  typed.scheduling(),
                  answers.downtimeCost().getAsDouble()
                      / project.calendar().usePerDay().orElseThrow()));
      marks.add(Mark.of(typed, SchedulingSettings.DOWNTIME_PENALTY, Origin.TYPED));
    }
    if (answers.crews().isPresent()) {
      typed =
          typed.withOperations(
              typed
                  .operations()
                  .orElseThrow()
                  .withCrews(OptionalDouble.of(answers.crews().getAsInt())));
      marks.add(Mark.of(typed, Operations.CREWS, Origin.TYPED));
    }
    return Marks.added(typed, marks);
  }
}
