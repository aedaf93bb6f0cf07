package org.sustain.fitting;

/**
 * One coefficient of the model: a numeric column, or one level of a category.
 *
 * @param level empty for a numeric column
 * @param reference the level that this one is measured against
 */
public record Term(String column, String level, String reference) {
  public static Term numeric(String column) {
    return new Term(column, "", "");
  }

  public boolean isLevel() {
    return !level.isEmpty();
  }

  /** "vibration", or "supplier=Acme". */
  public String name() {
    return isLevel() ? column + "=" + level : column;
  }
}
