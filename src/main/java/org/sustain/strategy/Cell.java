package org.sustain.strategy;

import org.sustain.operations.Line;

/** One of the six choices in a line of a strategy. */
public enum Cell {
  SUPPLIER,
  STOCK,
  ORDER_AGE,
  MAINTAIN_EVERY,
  REPLACE_AT,
  WINDOW;

  /** The line, with this choice as the other line has it. */
  Line copied(Line line, Line other) {
    return switch (this) {
      case SUPPLIER -> line.withSource(other.source());
      case STOCK -> line.withStock(other.stock());
      case ORDER_AGE -> line.withOrderAge(other.orderAge());
      case MAINTAIN_EVERY -> line.withMaintainEvery(other.maintainEvery());
      case REPLACE_AT -> line.withReplaceAt(other.replaceAt());
      case WINDOW -> line.withWindow(other.window());
    };
  }
}
