package org.sustain.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sustain.project.Place;
import org.sustain.project.Refusal;
import org.sustain.text.Words;

/** Words with figures to fill in: "The risk is {risk}, {change.risk}." */
public record LessonText(String template) {
  private static final Pattern BLANK = Pattern.compile("\\{([^{}]*)}");
  private static final Pattern MINUS = Pattern.compile(" [-−–] ");
  private static final String CHANGE = "change.";

  /** A stretch of the finished text: the lesson's own words, or a figure. */
  public record Run(String text, boolean isFigure) {}

  /**
   * Checks the text against the names that its step has.
   *
   * @throws Refusal at this place, if a brace is unmatched or a name is unknown
   */
  public static LessonText parse(String template, LessonNames names, Place place) {
    String rest = BLANK.matcher(template).replaceAll("");
    int stray = Math.max(rest.indexOf('{'), rest.indexOf('}'));
    if (stray >= 0) {
      throw new Refusal(
          place,
          "A brace has no partner, near %s. Write each figure as {name}."
              .formatted(Words.quoted(rest.substring(Math.max(0, stray - 20)))));
    }
    for (String blank :
        BLANK.matcher(template).results().map(found -> found.group(1).strip()).toList()) {
      if (blank.startsWith(CHANGE)) {
        names.require(LessonNames.START + blank.substring(CHANGE.length()), place);
      } else {
        Stream.of(MINUS.split(blank, 2)).forEach(name -> names.require(name.strip(), place));
      }
    }
    return new LessonText(template);
  }

  /** The finished text; nothing if it names a figure that does not exist just now. */
  public Optional<List<Run>> filled(LessonFigures figures) {
    List<Run> runs = new ArrayList<>();
    Matcher blanks = BLANK.matcher(template);
    int done = 0;
    while (blanks.find()) {
      Optional<Run> figure = fill(blanks.group(1).strip(), figures);
      if (figure.isEmpty()) {
        return Optional.empty();
      }
      runs.add(new Run(template.substring(done, blanks.start()), false));
      runs.add(figure.get());
      done = blanks.end();
    }
    runs.add(new Run(template.substring(done), false));
    return Optional.of(runs);
  }

  private static Optional<Run> fill(String blank, LessonFigures figures) {
    if (blank.startsWith(CHANGE)) {
      String name = blank.substring(CHANGE.length());
      return figures
          .get(name)
          .flatMap(now -> figures.get(LessonNames.START + name).map(now::changeFrom))
          .map(text -> new Run(text, false));
    }
    List<String> names = Stream.of(MINUS.split(blank, 2)).map(String::strip).toList();
    Optional<LessonFigure> first = figures.get(names.get(0));
    return (names.size() == 1 ? first : first.flatMap(a -> figures.get(names.get(1)).map(a::less)))
        .map(figure -> new Run(figure.text(), true));
  }
}
