package org.sustain.project;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sustain.text.Internal;

/** A strategy kept under a name, to compare with others. Its lines are by component id. */
public record KeptStrategy(String name, Map<String, StrategyLine> strategy) {
  /** The name of the one that savings are measured against, whatever has been adopted since. */
  @Internal public static final String TODAY = "How you work today";

  @Internal
  public static final TextField<KeptStrategy> NAME =
      About.named("name", "Name", "What the kept strategy is called.")
          .required()
          .text(TextField.Kind.LINE, KeptStrategy::name);

  @Internal
  public static final MapField<KeptStrategy, StrategyLine> STRATEGY =
      About.named(
              "strategy", "Strategy", "By component id, how it is bought, stocked and worked on.")
          .map(StrategyLine.FIELDS, KeptStrategy::strategy);

  @Internal
  public static final Shape<KeptStrategy> FIELDS =
      Shape.of("keptStrategy", new KeptStrategy("", Map.of()), List.of(NAME, STRATEGY))
          .called("Kept strategy ", List.of(NAME));

  public KeptStrategy {
    strategy = Collections.unmodifiableMap(new TreeMap<>(strategy));
  }
}
