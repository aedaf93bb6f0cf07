package org.sustain.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sustain.acquisition.LeadTime;
import org.sustain.acquisition.Option;
import org.sustain.logbook.Logbook;
import org.sustain.progress.Progress;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Costs;
import org.sustain.project.NumberField;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.scheduling.RecurringJob;
import org.sustain.scheduling.Schedule;
import org.sustain.scheduling.Shutdown;
import org.sustain.simulation.Programme;
import org.sustain.simulation.SimulationProblem;
import org.sustain.simulation.Slot;
import org.sustain.text.Words;
import org.sustain.triggers.Trigger;

/**
 * Builds the simulation problem for a plan. The plan's mix and schedule may each cover only some of
 * the project's positions, so they are matched by id.
 */
final class SimulationProblemBuilder {
  private record Kind(String component, double beta) {}

  private final Plan plan;
  private final Project project;
  private final Progress progress;
  private final List<Position> positions;
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<String, Component> components = new HashMap<>();
  private final Map<String, Option> options;
  private final Map<String, RecurringJob> jobs = new HashMap<>();
  private final Map<LeadTime, Double> notices = new HashMap<>();
  private final Map<Kind, Lifecycle> lives = new HashMap<>();
  private final TriggerSolver triggerSolver = new TriggerSolver();

  SimulationProblemBuilder(Plan plan, Progress progress) {
    this.plan = plan;
    this.progress = progress;
    project = plan.project();
    positions = Logbook.positions(project);
    positions.forEach(position -> indices.put(position.id(), indices.size()));
    project.components().forEach(component -> components.put(component.id(), component));
    options = plan.sourcing().map(Sourcing::chosenByPosition).orElse(Map.of());
    plan.timetable()
        .ifPresent(
            timetable -> {
              for (int i = 0; i < timetable.positions().size(); i++) {
                jobs.put(timetable.positions().get(i).id(), timetable.problem().jobs().get(i));
              }
            });
  }

  /** Its programmes are in the order of {@link StressTest.Policy}. */
  SimulationProblem build() {
    List<Slot> slots = new ArrayList<>();
    for (Position position : positions) {
      progress.report("Preparing the simulation", (double) slots.size() / positions.size());
      slots.add(slot(position));
    }
    SchedulingSettings settings = project.scheduling();
    return new SimulationProblem(
        project.horizon(),
        layout(project.diagram()),
        slots,
        plan.timetable()
            .map(
                timetable ->
                    List.of(
                        programme(timetable, timetable.schedule()),
                        programme(timetable, timetable.baseline()),
                        Programme.RUN_TO_FAILURE))
            .orElse(List.of(Programme.RUN_TO_FAILURE)),
        settings.setupPenalty().orElse(0),
        settings.downtimePenalty().orElse(0),
        settings.gamma());
  }

  /** A sentence for each kind of input that is missing, with what is assumed instead. */
  List<String> gaps() {
    List<String> gaps = new ArrayList<>();
    lacking(position -> !options.containsKey(position.id()))
        .ifPresent(
            names ->
                gaps.add(
                    "No supplier is chosen for "
                        + names
                        + ", so a spare is taken to be always on the shelf, and to be paid for"
                        + " within the replacement or failure cost."));
    lacking(position -> !jobs.containsKey(position.id()))
        .ifPresent(
            names ->
                gaps.add(
                    "No jobs are scheduled for " + names + ", so each part runs until it fails."));
    lacking(position -> component(position).maintenance().duration().isEmpty())
        .ifPresent(
            names ->
                gaps.add(
                    "No job duration is given for "
                        + names
                        + ", so fitting a part takes no time."));
    List<String> costs = new ArrayList<>();
    uncosted(Costs.FAILURE, Component::failureCost, position -> true).ifPresent(costs::add);
    uncosted(
            Costs.REPLACEMENT,
            Component::replacementCost,
            position -> jobs.containsKey(position.id()))
        .ifPresent(costs::add);
    uncosted(
            Costs.MAINTENANCE,
            component -> component.costs().maintenance(),
            position ->
                jobs.containsKey(position.id())
                    && requireNonNull(jobs.get(position.id())).cycle().size() > 1)
        .ifPresent(costs::add);
    Stream.of(SchedulingSettings.SETUP_PENALTY, SchedulingSettings.DOWNTIME_PENALTY)
        .filter(field -> field.get(project.scheduling()).isEmpty())
        .forEach(field -> costs.add(field.label().toLowerCase(Locale.ROOT)));
    if (!costs.isEmpty()) {
      gaps.add("The cost leaves out what is not given: " + String.join("; ", costs) + ".");
    }
    return gaps;
  }

  private Optional<String> uncosted(
      NumberField<Costs> cost,
      Function<Component, OptionalDouble> amount,
      Predicate<Position> needed) {
    return lacking(needed.and(position -> amount.apply(component(position)).isEmpty()))
        .map(names -> cost.label().toLowerCase(Locale.ROOT) + " for " + names);
  }

  /** The components of the positions that lack something, if any do. */
  private Optional<String> lacking(Predicate<Position> lacks) {
    List<String> names =
        positions.stream()
            .filter(lacks)
            .map(position -> component(position).label())
            .distinct()
            .toList();
    return names.isEmpty() ? Optional.empty() : Optional.of(Words.all(names, 3));
  }

  private Slot slot(Position position) {
    Component component = component(position);
    Costs costs = component.costs();
    ProportionalHazards fresh = TriggerSolver.part(component, beta(position));
    Option option = options.get(position.id());
    Slot.Supply supply = option == null ? Slot.Supply.AT_HAND : supply(option, costs);
    return new Slot(
        fresh,
        today(fresh, component, position),
        position.age(),
        component.maintenance().duration().orElse(0),
        routine(position),
        supply,
        charges(component, option != null));
  }

  /** With no supplier's price to count, the part is paid for within the job. */
  private static Slot.Charges charges(Component component, boolean supplied) {
    return new Slot.Charges(
        component.costs().maintenance().orElse(0),
        (supplied ? component.fittingCost() : component.replacementCost()).orElse(0),
        (supplied ? component.breakdownCost() : component.failureCost()).orElse(0));
  }

  private Slot.Supply supply(Option option, Costs costs) {
    LeadTime lead = option.bid().leadTime();
    return new Slot.Supply(
        lead.mean(),
        lead.deviation(),
        notices.computeIfAbsent(lead, law -> law.quantile(project.acquisition().serviceLevel())),
        option.orderAge(),
        option.bid().price(),
        costs.holding().orElse(0),
        costs.stockout().orElse(0));
  }

  private static ProportionalHazards today(
      ProportionalHazards fresh, Component component, Position position) {
    return fresh
        .maintainedAt(position.maintainedAt().orElse(0))
        .with(
            (index, covariate) -> {
              Condition condition = component.conditions().get(index);
              Double reading = position.readings().get(condition.id());
              return reading == null
                  ? covariate
                  : covariate.seenAt(position.age(), reading - condition.nominal());
            });
  }

  private Slot.Routine routine(Position position) {
    RecurringJob job = jobs.get(position.id());
    if (job == null) {
      return Slot.Routine.NONE;
    }
    List<Slot.Service> services = new ArrayList<>();
    double age = job.cycle().get(0);
    for (int i = 1; i < job.cycle().size(); i++) {
      services.add(new Slot.Service(age, skipped(position, false, i - 1)));
      age += job.cycle().get(i);
    }
    return new Slot.Routine(services, age, job.maxTardiness());
  }

  private Programme programme(Timetable timetable, Schedule schedule) {
    Map<Integer, List<Programme.Job>> planned = new HashMap<>();
    int[] lifeStart = new int[positions.size()];
    // An adopted schedule can outlast a horizon that was shortened since.
    List<Shutdown> shutdowns =
        schedule.shutdowns().stream().filter(stop -> stop.time() <= project.horizon()).toList();
    for (int stop = 0; stop < shutdowns.size(); stop++) {
      for (Shutdown.Job job : shutdowns.get(stop).jobs()) {
        Position position = timetable.position(job);
        int index = index(position);
        List<Programme.Job> own = planned.computeIfAbsent(index, first -> new ArrayList<>());
        if (job.replacement()) {
          own.add(new Programme.Job(stop, true, Set.of()));
          lifeStart[index] = own.size();
        } else {
          own.add(
              new Programme.Job(
                  stop,
                  false,
                  skipped(position, lifeStart[index] == 0, own.size() - lifeStart[index])));
        }
      }
    }
    return new Programme(shutdowns.stream().map(Shutdown::time).toList(), planned);
  }

  /** The conditions that a maintenance leaves alone, by its place among those ahead of the part. */
  private Set<Integer> skipped(Position position, boolean fittedNow, int place) {
    Component component = component(position);
    if (project.decisions().picksFor(component.id()).values().stream()
        .allMatch(pick -> pick.skipped().isEmpty())) {
      return Set.of();
    }
    Lifecycle life =
        lives.computeIfAbsent(
            new Kind(component.id(), beta(position)),
            kind -> triggerSolver.lifecycle(project, component, kind.beta(), progress));
    List<Trigger> ahead =
        fittedNow && position.hasHistory() ? life.outlook(position).triggers() : life.triggers();
    return place < ahead.size() ? ahead.get(place).skipped() : Set.of();
  }

  private SimulationProblem.Layout layout(Block block) {
    return block instanceof Block.Group group
        ? new SimulationProblem.Group(
            group.needed(), group.members().stream().map(this::layout).toList())
        : new SimulationProblem.Leaf(index((Position) block));
  }

  private double beta(Position position) {
    Option option = options.get(position.id());
    return option == null ? 0 : option.bid().beta();
  }

  private int index(Position position) {
    return requireNonNull(indices.get(position.id()));
  }

  private Component component(Position position) {
    return requireNonNull(components.get(position.component()));
  }
}
