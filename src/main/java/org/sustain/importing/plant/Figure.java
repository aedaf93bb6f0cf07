package org.sustain.importing.plant;

import java.util.OptionalDouble;

/**
 * A number, with the assumption behind it if it is a default. The assumption is empty if the number
 * is from the records.
 */
record Figure(double value, String assumption) {
  static Figure or(OptionalDouble recorded, double usual, String assumption) {
    return recorded.isPresent()
        ? new Figure(recorded.getAsDouble(), "")
        : new Figure(usual, assumption);
  }
}
