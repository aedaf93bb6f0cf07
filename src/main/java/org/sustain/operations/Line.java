package org.sustain.operations;

/**
 * What is done for one component, at all its positions in all units. An infinite age means never.
 *
 * @param source the index of its supplier's terms
 * @param stock the spares to keep beyond those that positions have claimed
 * @param orderAge when a part's successor is ordered
 * @param window the share by which a job may be early if its unit is stopped anyway
 */
public record Line(
    int source, int stock, double orderAge, double maintainEvery, double replaceAt, double window) {

  public static final double NEVER = Double.POSITIVE_INFINITY;

  public Line withSource(int value) {
    return new Line(value, stock, orderAge, maintainEvery, replaceAt, window);
  }

  public Line withStock(int value) {
    return new Line(source, value, orderAge, maintainEvery, replaceAt, window);
  }

  public Line withOrderAge(double value) {
    return new Line(source, stock, value, maintainEvery, replaceAt, window);
  }

  public Line withMaintainEvery(double value) {
    return new Line(source, stock, orderAge, value, replaceAt, window);
  }

  public Line withReplaceAt(double value) {
    return new Line(source, stock, orderAge, maintainEvery, value, window);
  }

  public Line withWindow(double value) {
    return new Line(source, stock, orderAge, maintainEvery, replaceAt, value);
  }

  /** The age from which a position claims a spare. */
  public double claimAge() {
    return Math.min(orderAge, replaceAt);
  }
}
