package org.sustain.project;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sustain.text.Internal;

/**
 * What the user has decided by hand.
 *
 * @param triggers by component id, the picks for each trigger number
 * @param mix by position id; a position that is not here follows the frontier's knee
 * @param comparisons mixes kept to be seen side by side
 * @param strategy by component id; it counts only with {@link Operations}
 * @param keptStrategies strategies kept to be seen side by side
 */
public record Decisions(
    Map<String, Map<Integer, TriggerPick>> triggers,
    Map<String, Choice> mix,
    MixRules rules,
    List<NamedMix> comparisons,
    ScheduleDecisions schedule,
    Map<String, StrategyLine> strategy,
    Aim aim,
    List<KeptStrategy> keptStrategies) {
  public static final Decisions NONE =
      new Decisions(
          Map.of(),
          Map.of(),
          MixRules.NONE,
          List.of(),
          ScheduleDecisions.NONE,
          Map.of(),
          Aim.LEAST_COST,
          List.of());

  /**
   * Under these are the triggers by component id, the mix by position id, and the shutdowns by
   * index.
   */
  public static final Place TRIGGERS = Place.PROJECT.in("decisions").in("triggers");

  public static final Place MIX = Place.PROJECT.in("decisions").in("mix");
  public static final Place SHUTDOWNS = Place.PROJECT.in("decisions").in("schedule").in("adopted");

  @Internal
  public static final MapField<Decisions, StrategyLine> STRATEGY =
      About.named(
              "strategy", "Strategy", "By component id, how it is bought, stocked and worked on.")
          .forOperations()
          .map(StrategyLine.FIELDS, Decisions::strategy);

  @Internal
  public static final PartField<Decisions, Aim> AIM =
      About.named("aim", "Aim", "What the search for a strategy is after.")
          .forOperations()
          .part(Aim.FIELDS, Decisions::aim);

  @Internal
  public static final ListField<Decisions, KeptStrategy> KEPT_STRATEGIES =
      About.named(
              "keptStrategies",
              "Kept strategies",
              "Strategies kept to be compared. The plan follows none of them.")
          .forOperations()
          .list(KeptStrategy.FIELDS, Limits.KEPT_STRATEGIES, Decisions::keptStrategies);

  /** The decisions that descriptors read, write and compare. */
  @Internal
  public static final List<Descriptor<Decisions>> DESCRIBED =
      List.of(STRATEGY, AIM, KEPT_STRATEGIES);

  public Decisions { // Sorted and without empty entries, so that equal decisions are equal files.
    Map<String, Map<Integer, TriggerPick>> picked = new TreeMap<>();
    triggers.forEach(
        (component, picks) -> {
          Map<Integer, TriggerPick> made = new TreeMap<>(picks);
          made.values().removeIf(TriggerPick.NONE::equals);
          if (!made.isEmpty()) {
            picked.put(component, Collections.unmodifiableMap(made));
          }
        });
    triggers = Collections.unmodifiableMap(picked);
    mix = Collections.unmodifiableMap(new TreeMap<>(mix));
    comparisons = List.copyOf(comparisons);
    keptStrategies = List.copyOf(keptStrategies);
    strategy = Collections.unmodifiableMap(new TreeMap<>(strategy));
  }

  /** Decisions with no strategy. */
  public Decisions(
      Map<String, Map<Integer, TriggerPick>> triggers,
      Map<String, Choice> mix,
      MixRules rules,
      List<NamedMix> comparisons,
      ScheduleDecisions schedule) {
    this(triggers, mix, rules, comparisons, schedule, Map.of(), Aim.LEAST_COST, List.of());
  }

  public Map<Integer, TriggerPick> picksFor(String component) {
    return triggers.getOrDefault(component, Map.of());
  }

  public Decisions withPicks(String component, Map<Integer, TriggerPick> picks) {
    Map<String, Map<Integer, TriggerPick>> changed = new HashMap<>(triggers);
    changed.put(component, picks);
    return withTriggers(changed);
  }

  public Decisions withTriggers(Map<String, Map<Integer, TriggerPick>> value) {
    return Copy.with(this, "triggers", value);
  }

  public Decisions withMix(Map<String, Choice> value) {
    return Copy.with(this, "mix", value);
  }

  public Decisions withSchedule(ScheduleDecisions value) {
    return Copy.with(this, "schedule", value);
  }

  public Decisions withStrategy(Map<String, StrategyLine> value) {
    return Copy.with(this, "strategy", value);
  }

  /** The intervals and stock that the planner's own files gave, if they are still kept. */
  @Internal
  public Optional<KeptStrategy> howYouWorkToday() {
    return keptStrategies.stream()
        .filter(kept -> kept.name().equals(KeptStrategy.TODAY))
        .findFirst();
  }

  public Decisions withKeptStrategies(List<KeptStrategy> value) {
    return Copy.with(this, "keptStrategies", value);
  }

  /** These decisions with the same change made to the strategy and to each that is kept. */
  @Internal
  public Decisions mapStrategies(UnaryOperator<Map<String, StrategyLine>> change) {
    return withStrategy(change.apply(strategy))
        .withKeptStrategies(
            keptStrategies.stream()
                .map(kept -> new KeptStrategy(kept.name(), change.apply(kept.strategy())))
                .toList());
  }

  public Decisions withAim(Aim value) {
    return Copy.with(this, "aim", value);
  }

  public Decisions withRules(MixRules value) {
    return Copy.with(this, "rules", value);
  }

  public Decisions withComparisons(List<NamedMix> value) {
    return Copy.with(this, "comparisons", value);
  }

  /**
   * These decisions with each position and supplier under its new id, or dropped if it has none.
   */
  public Decisions renamed(
      Function<String, Optional<String>> positions, Function<String, Optional<String>> suppliers) {
    Function<Choice, Optional<Choice>> choices =
        choice -> suppliers.apply(choice.supplier()).map(id -> new Choice(id, choice.timing()));
    return new Decisions(
            triggers,
            renamed(mix, positions, choices),
            rules
                .withLocked(renamed(rules.locked(), positions, suppliers))
                .withExcluded(
                    rules.excluded().stream()
                        .flatMap(id -> suppliers.apply(id).stream())
                        .collect(Collectors.toSet())),
            comparisons.stream()
                .map(named -> new NamedMix(named.name(), renamed(named.mix(), positions, choices)))
                .toList(),
            schedule.renamed(positions),
            strategy,
            aim,
            keptStrategies)
        .mapStrategies(
            lines ->
                renamed(
                    lines,
                    Optional::of,
                    line -> suppliers.apply(line.supplier()).map(line::withSupplier)));
  }

  private static <V> Map<String, V> renamed(
      Map<String, V> map,
      Function<String, Optional<String>> keys,
      Function<V, Optional<V>> values) {
    Map<String, V> changed = new HashMap<>();
    map.forEach(
        (key, value) ->
            keys.apply(key)
                .ifPresent(id -> values.apply(value).ifPresent(kept -> changed.put(id, kept))));
    return changed;
  }
}
