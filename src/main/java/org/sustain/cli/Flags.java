package org.sustain.cli;

import java.util.Optional;
import org.sustain.project.Refusal;

/** Checks on flag values that commands share. */
final class Flags {
  private Flags() {}

  static void refuseIf(Optional<String> fault) {
    if (fault.isPresent()) {
      throw new Refusal(fault.get());
    }
  }
}
