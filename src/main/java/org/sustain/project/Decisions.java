package org.sustain.project;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the user has picked by hand.
 *
 * @param triggers by component id, the picked age of each trigger number
 * @param mix by position id; a position that is not here follows the frontier's knee
 */
public record Decisions(Map<String, Map<Integer, Double>> triggers, Map<String, Choice> mix) {
  public static final Decisions NONE = new Decisions(Map.of(), Map.of());

  public Decisions {
    // Sorted, so that a saved file does not change when nothing in it has.
    Map<String, Map<Integer, Double>> picked = new TreeMap<>();
    triggers.forEach(
        (component, picks) -> {
          if (!picks.isEmpty()) {
            picked.put(component, Collections.unmodifiableMap(new TreeMap<>(picks)));
          }
        });
    triggers = Collections.unmodifiableMap(picked);
    mix = Collections.unmodifiableMap(new TreeMap<>(mix));
  }

  public Map<Integer, Double> picksFor(String component) {
    return triggers.getOrDefault(component, Map.of());
  }

  public Decisions withPicks(String component, Map<Integer, Double> picks) {
    Map<String, Map<Integer, Double>> changed = new HashMap<>(triggers);
    changed.put(component, picks);
    return new Decisions(changed, mix);
  }

  public Decisions withMix(Map<String, Choice> value) {
    return new Decisions(triggers, value);
  }
}
