package org.sustain.importing.plant;

import java.util.Locale;

/**
 * A type of work, or a word in the descriptions, that the finished work orders have.
 *
 * @param column the header that it was found under
 * @param example the description of one such order; may be empty
 * @param mark what it is taken to mean, unless {@link PlantAnswers#marks} says otherwise
 * @param mustAsk whether that mark is only a guess
 */
public record WorkWord(
    boolean isType,
    String text,
    String column,
    int orders,
    String example,
    Work mark,
    boolean mustAsk) {
  /** What {@link PlantAnswers#marks} knows it by. */
  public String key() {
    return key(isType, text);
  }

  static String key(boolean isType, String text) {
    return (isType ? "type " : "word ") + text.toLowerCase(Locale.ROOT);
  }
}
