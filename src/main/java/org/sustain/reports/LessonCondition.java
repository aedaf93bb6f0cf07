package org.sustain.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sustain.project.Place;
import org.sustain.project.Refusal;
import org.sustain.text.Words;

/** A comparison of two figures, or of a figure and a number: "risk <= 10%". */
public final class LessonCondition {
  private static final Pattern FORM = Pattern.compile("([^<>=!]+)(<=|>=|!=|<|>|=)([^<>=!]+)");
  private static final Pattern NUMBER = Pattern.compile("(-?\\d*\\.?\\d+) ?(%?)");

  private final Function<LessonFigures, Optional<Double>> left;
  private final String sign;
  private final Function<LessonFigures, Optional<Double>> right;

  private LessonCondition(Matcher parts, LessonNames names, Place place) {
    left = side(parts.group(1).strip(), names, place);
    sign = parts.group(2);
    right = side(parts.group(3).strip(), names, place);
  }

  /**
   * Reads comparisons joined by "and".
   *
   * @throws Refusal at this place, if one is malformed or names an unknown figure
   */
  public static List<LessonCondition> parse(String text, LessonNames names, Place place) {
    List<LessonCondition> tests = new ArrayList<>();
    for (String clause : text.replace("≤", "<=").replace("≥", ">=").split(" and ", -1)) {
      Matcher parts = FORM.matcher(clause);
      if (!parts.matches()) {
        throw new Refusal(
            place,
            Words.quoted(clause)
                + " is not a comparison. Write one such as \"slider <= 0.5\", with <, <=, =, !=,"
                + " >= or >, and join several with \"and\".");
      }
      tests.add(new LessonCondition(parts, names, place));
    }
    return tests;
  }

  /** False if either figure does not exist just now. */
  boolean holds(LessonFigures figures) {
    return left.apply(figures)
        .flatMap(a -> right.apply(figures).map(b -> LessonFigure.compare(a, b)))
        .filter(this::allows)
        .isPresent();
  }

  private boolean allows(int order) {
    if (sign.equals("!=")) {
      return order != 0;
    }
    return sign.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }

  private static Function<LessonFigures, Optional<Double>> side(
      String text, LessonNames names, Place place) {
    Matcher number = NUMBER.matcher(text);
    if (number.matches()) {
      double value = Double.parseDouble(number.group(1)) / (number.group(2).isEmpty() ? 1 : 100);
      return figures -> Optional.of(value);
    }
    if (text.matches("[-\\d.,% ]+")) {
      throw new Refusal(
          place,
          Words.quoted(text)
              + " is not a number. Write it with a decimal point, and no thousands separator.");
    }
    names.require(text, place);
    return figures -> figures.get(text).map(LessonFigure::value);
  }
}
