package org.sustain.project;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.sustain.text.Internal;

/**
 * The officer's limits on the supplier mix.
 *
 * @param excluded suppliers that no position may use
 * @param locked by position id, the one supplier that it must use
 * @param budget the most that the mix should cost
 * @param availability the least availability that it should reach
 */
public record MixRules(
    Set<String> excluded,
    Map<String, String> locked,
    OptionalDouble budget,
    OptionalDouble availability) {
  public static final MixRules NONE =
      new MixRules(Set.of(), Map.of(), OptionalDouble.empty(), OptionalDouble.empty());

  public static final NumberField<MixRules> BUDGET =
      NumberField.named(
              "budget",
              "Budget",
              Units.Measure.MONEY,
              Bounds.NOT_NEGATIVE,
              "Choose the most available mix that costs no more than this.")
          .optional(MixRules::budget);
  public static final NumberField<MixRules> AVAILABILITY =
      NumberField.named(
              "availability",
              "Availability needed",
              Units.Measure.PLAIN,
              Bounds.SHARE,
              "Choose the cheapest mix that is at least this available, such as 0.95.")
          .optional(MixRules::availability);
  public static final List<NumberField<MixRules>> NUMBERS = List.of(BUDGET, AVAILABILITY);

  public MixRules {
    excluded = Collections.unmodifiableSet(new TreeSet<>(excluded));
    locked = Collections.unmodifiableMap(new TreeMap<>(locked));
  }

  public MixRules withExcluded(Set<String> value) {
    return Copy.with(this, "excluded", value);
  }

  public MixRules withLocked(Map<String, String> value) {
    return Copy.with(this, "locked", value);
  }

  /** Whether the position may be bought from the supplier. */
  @Internal
  public boolean allows(String position, String supplier) {
    return !excluded.contains(supplier) && locked.getOrDefault(position, supplier).equals(supplier);
  }

  /** These rules with the supplier excluded, or allowed again. */
  public MixRules excluding(String supplier, boolean exclude) {
    Set<String> changed = new HashSet<>(excluded);
    if (exclude) {
      changed.add(supplier);
    } else {
      changed.remove(supplier);
    }
    return withExcluded(changed);
  }

  /** These rules with the position locked to the supplier or, given none, unlocked. */
  public MixRules locking(String position, Optional<String> supplier) {
    Map<String, String> changed = new HashMap<>(locked);
    supplier.ifPresentOrElse(id -> changed.put(position, id), () -> changed.remove(position));
    return withLocked(changed);
  }
}
