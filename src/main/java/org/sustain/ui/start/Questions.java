package org.sustain.ui.start;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.sustain.importing.plant.PlantAnswers;
import org.sustain.importing.plant.Work;
import org.sustain.importing.plant.WorkWord;
import org.sustain.project.NumberField;
import org.sustain.project.Operations;
import org.sustain.project.Refusal;
import org.sustain.project.SchedulingSettings;
import org.sustain.text.Figures;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.TypedDate;

/** What the planner is asked, as they have typed it. Only the date may not be left empty. */
final class Questions {
  static final String TODAY = "Today's date";
  static final String DOWNTIME = "Cost of a day of downtime";
  static final String CREWS = "Crews";

  final StringProperty today = new SimpleStringProperty("");
  final StringProperty downtimeCost = new SimpleStringProperty("");
  final StringProperty crews = new SimpleStringProperty("");

  private final Map<String, StringProperty> rates = new HashMap<>();
  private final Map<WorkWord, Work> marks = new HashMap<>();

  Questions(LocalDate date) {
    today.set(Figures.date(date));
  }

  /** What one of this currency is worth in the project's. */
  StringProperty rate(String currency) {
    return rates.computeIfAbsent(currency, same -> new SimpleStringProperty(""));
  }

  Work markOf(WorkWord word) {
    return marks.entrySet().stream()
        .filter(mark -> mark.getKey().key().equals(word.key()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(word.mark());
  }

  void mark(WorkWord word, Work mark) {
    marks.keySet().removeIf(old -> old.key().equals(word.key()));
    marks.put(word, mark);
  }

  /**
   * The answers. A guess that the user has seen and left unchanged counts as their answer.
   *
   * @throws Refusal naming the question whose answer means nothing
   */
  PlantAnswers answers(List<WorkWord> seen) {
    PlantAnswers answers = PlantAnswers.on(read(TODAY, today, TypedDate::parse));
    if (!downtimeCost.get().isBlank()) {
      answers =
          answers.withDowntimeCost(
              read(DOWNTIME, downtimeCost, within(SchedulingSettings.DOWNTIME_PENALTY)));
    }
    if (!crews.get().isBlank()) {
      answers = answers.withCrews(read(CREWS, crews, within(Operations.CREWS)).intValue());
    }
    for (WorkWord word : seen) {
      if (word.mustAsk() || markOf(word) != word.mark()) {
        answers = answers.withMark(word, markOf(word));
      }
    }
    Map<String, Double> given = new HashMap<>();
    rates.forEach(
        (currency, text) -> {
          if (!text.get().isBlank()) {
            given.put(currency, read("One " + currency, text, Questions::positive));
          }
        });
    return answers.withRates(given);
  }

  private static <T> T read(String question, StringProperty text, Function<String, T> parser) {
    try {
      return parser.apply(text.get().strip());
    } catch (Refusal refusal) {
      throw new Refusal(question + ": " + refusal.getMessage());
    }
  }

  private static Function<String, Double> within(NumberField<?> field) {
    return text -> {
      double value = Field.parse(text);
      if (field.fault(value).isPresent()) {
        throw new Refusal(field.fault(value).orElseThrow().replace(field.label(), "It"));
      }
      return value;
    };
  }

  private static double positive(String text) {
    double value = Field.parse(text);
    if (value <= 0) {
      throw new Refusal("It is " + text + ". Make it more than 0.");
    }
    return value;
  }
}
