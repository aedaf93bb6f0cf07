package org.sustain.project;

import java.time.LocalDate;
import java.util.Optional;
import org.sustain.text.Internal;

/**
 * The dates that may stand for a part's age, and whether an age was given at all.
 *
 * @param givenAsNew whether an age of 0 was entered, as against none at all
 * @param fitted the day that it was fitted, which stands for its age
 * @param maintained the day that it was last maintained, which stands for its age then
 */
@Internal
public record Dating(
    boolean givenAsNew, Optional<LocalDate> fitted, Optional<LocalDate> maintained) {
  public static final Dating NONE = new Dating(false, Optional.empty(), Optional.empty());

  static final DateField<Dating> FITTED =
      About.named("fitted", "Fitted on", "The day that the part was fitted, in place of its age.")
          .date(Dating::fitted);
  static final DateField<Dating> MAINTAINED =
      About.named(
              "maintained",
              "Last maintained on",
              "The day that the part was last maintained. With no age, it counts as new from then.")
          .date(Dating::maintained);

  public boolean hasDate() {
    return fitted.isPresent() || maintained.isPresent();
  }
}
