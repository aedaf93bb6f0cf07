package org.sustain.project;

import java.util.Collections;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/**
 * What the user has decided by hand about one trigger.
 *
 * @param time its age, instead of the policy's
 * @param replace whether the part is replaced here, whatever the stopping rules say
 * @param skipped the ids of conditions that this maintenance leaves as they are
 */
public record TriggerPick(OptionalDouble time, boolean replace, Set<String> skipped) {
  public static final TriggerPick NONE = new TriggerPick(OptionalDouble.empty(), false, Set.of());

  public TriggerPick {
    skipped = Collections.unmodifiableSet(new TreeSet<>(skipped));
  }

  public static TriggerPick at(double time) {
    return NONE.withTime(OptionalDouble.of(time));
  }

  public TriggerPick withTime(OptionalDouble value) {
    return new TriggerPick(value, replace, skipped);
  }

  public TriggerPick withReplace(boolean value) {
    return new TriggerPick(time, value, skipped);
  }

  public TriggerPick withSkipped(Set<String> value) {
    return new TriggerPick(time, replace, value);
  }
}
