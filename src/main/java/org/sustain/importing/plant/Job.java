package org.sustain.importing.plant;

import java.time.LocalDate;
import java.util.List;

/**
 * A finished work order. Days count from 1970.
 *
 * @param stopped the day that the old part stopped, which is the day that the job finished unless
 *     an earlier failure is given
 * @param hours how long it took, or NaN
 * @param cost with the part, or NaN
 */
record Job(
    int day,
    int stopped,
    Wording wording,
    double hours,
    double cost,
    String currency,
    PlantTable table,
    int row) {
  /** A type of work and the known words of a description. Many jobs share one. */
  record Wording(String type, List<String> words) {}

  String reference() {
    return table.text(row, Role.ORDER);
  }

  /** With whatever it lacks taken from another record of the same job. */
  Job joined(Job other) {
    Job costed = Double.isNaN(cost) ? other : this;
    return new Job(
        Math.max(day, other.day),
        Math.min(stopped, other.stopped),
        wording,
        Double.isNaN(hours) ? other.hours : hours,
        costed.cost,
        costed.currency,
        table,
        row);
  }

  Unmatched unmatched(String reason) {
    return new Unmatched(
        table.name(),
        table.sheet().rowNumber(row),
        reference().isEmpty() ? LocalDate.ofEpochDay(day).toString() : reference(),
        reason);
  }
}
