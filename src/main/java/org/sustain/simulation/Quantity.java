package org.sustain.simulation;

/** What is recorded of each run. */
public enum Quantity {
  /** The share of time that the system is down, planned or not. */
  UNAVAILABILITY,
  FAILURE_DOWNTIME,
  PLANNED_DOWNTIME,
  /** The sum of the five costs that follow. */
  COST,
  PARTS_COST,
  HOLDING_COST,
  STOCKOUT_COST,
  /** Maintenances, replacements and failures, beyond the price of their parts. */
  WORK_COST,
  /** The setup and downtime penalties. */
  STOPPAGE_COST,
  FAILURES,
  STOCKOUTS,
  /** Planned replacements that were put off because the part had not come. */
  LATE_PARTS,
  /** The shutdowns that had a job left in them. */
  SHUTDOWNS
}
