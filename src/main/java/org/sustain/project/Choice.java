package org.sustain.project;

import java.util.Optional;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.Timing;

/** Whom a position is supplied by, and when its orders are placed. */
public record Choice(String supplier, Timing timing) {
  public static Choice of(Option option) {
    return new Choice(option.bid().supplier(), option.timing());
  }

  /** Reads a {@link #key}. */
  public static Optional<Choice> parse(String key) {
    int colon = key.lastIndexOf(':');
    return colon < 0
        ? Optional.empty()
        : Keys.parse(Timing.class, key.substring(colon + 1))
            .map(timing -> new Choice(key.substring(0, colon), timing));
  }

  /** As files and flags spell it: "s1:early". */
  public String key() {
    return supplier + ":" + Keys.of(timing);
  }
}
