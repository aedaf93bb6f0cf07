package org.sustain.ui.spreadsheets;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.sustain.importing.sheets.Question;
import org.sustain.project.Limits;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.project.UseCalendar;
import org.sustain.text.TypedNumber;

/**
 * What has been typed for an import's questions. One that is no answer leaves its question open.
 */
record ImportAnswers(Map<Question, String> typed) {
  static final ImportAnswers NONE = new ImportAnswers(Map.of());

  ImportAnswers with(Question question, String text) {
    Map<Question, String> changed = new LinkedHashMap<>(typed);
    changed.put(question, text.strip());
    return new ImportAnswers(Collections.unmodifiableMap(changed));
  }

  /** The project with the settings that were asked for. */
  Project appliedTo(Project project) {
    Project answered = project;
    for (Map.Entry<Question, String> answer : typed.entrySet()) {
      Question.Kind kind = answer.getKey().kind();
      String text = answer.getValue();
      if (kind == Question.Kind.TIME_UNIT && isUnit(text)) {
        answered = answered.withUnits(new Units(text, answered.units().currency()));
      } else if (kind == Question.Kind.USE_PER_DAY && positive(text).isPresent()) {
        answered =
            answered.withCalendar(UseCalendar.USE_PER_DAY.set(answered.calendar(), positive(text)));
      }
    }
    return answered;
  }

  Question.Rates rates() {
    Map<String, Double> rates = new HashMap<>();
    typed.forEach(
        (question, text) -> {
          if (question.kind() == Question.Kind.RATE) {
            positive(text).ifPresent(rate -> rates.put(question.currency(), rate));
          }
        });
    return new Question.Rates(rates);
  }

  private static boolean isUnit(String text) {
    return text.length() <= Limits.NAME_LENGTH && text.chars().anyMatch(Character::isLetter);
  }

  private static OptionalDouble positive(String text) {
    return TypedNumber.parse(text, Locale.getDefault(Locale.Category.FORMAT)).stream()
        .filter(value -> UseCalendar.USE_PER_DAY.fault(value).isEmpty())
        .findFirst();
  }
}
