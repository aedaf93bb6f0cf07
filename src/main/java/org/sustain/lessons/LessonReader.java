package org.sustain.lessons;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.json.JsonText;
import org.sustain.json.Value;
import org.sustain.project.Component;
import org.sustain.project.Keys;
import org.sustain.project.NumberField;
import org.sustain.project.Place;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Validation;
import org.sustain.reports.Lesson;
import org.sustain.reports.LessonCondition;
import org.sustain.reports.LessonFigures;
import org.sustain.reports.LessonNames;
import org.sustain.reports.LessonText;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Turns JSON into a lesson, refusing now whatever would otherwise fail in front of a class. */
public final class LessonReader {
  static final int FORMAT = 1;
  private static final int MOST_STEPS = 20;
  private static final int MOST_SETTINGS = 101;
  static final int LONGEST_TITLE = 80;
  static final int LONGEST_TEXT = 1000;

  private final Project project;
  private final LessonInputs inputs;

  private LessonReader(Project project) {
    this.project = project;
    this.inputs = new LessonInputs(project);
  }

  /**
   * Reads a lesson that is known to work, without solving anything.
   *
   * @throws Refusal if it is not a lesson
   */
  public static Lesson read(byte[] bytes, ProjectSource projects) {
    return read(new JsonText(bytes).parse(), projects);
  }

  /**
   * Reads a trainer's lesson, and solves the start of each step.
   *
   * @throws Refusal with the line, the field, the value and the fix
   */
  public static Lesson readAndCheck(byte[] bytes, ProjectSource projects) {
    if (bytes.length == 0) {
      throw new Refusal(
          "The file is empty. Save a copy of a lesson from the Lessons page, and start from that.");
    }
    JsonText text = new JsonText(bytes);
    try {
      Lesson lesson = read(text.parse(), projects);
      for (int i = 0; i < lesson.steps().size(); i++) {
        rehearse(lesson.steps().get(i), Place.PROJECT.in("steps").at(i).in("page"));
      }
      return lesson;
    } catch (Refusal refusal) {
      throw new Refusal(text.describe(refusal.problems()).get(0));
    }
  }

  private static void rehearse(Lesson.Step step, Place place) {
    try {
      LessonFigures.rehearse(step);
    } catch (Refusal refusal) {
      throw new Refusal(
          place,
          "The project cannot be shown on the "
              + Keys.of(step.topic())
              + " page. "
              + refusal.getMessage());
    }
  }

  private static Lesson read(JsonNode json, ProjectSource projects) {
    Value top = new Value(json, Place.PROJECT);
    if (json.has("components")) {
      throw new Refusal("This is a project, not a lesson. Open it with File > Open.");
    }
    Value format = top.required("format");
    if (format.number() != FORMAT) {
      throw format.mismatch(
          FORMAT + ", the only format of lesson that this version of Sustain reads");
    }
    top.allowing(List.of(), "format", "title", "summary", "project", "steps", "takeaway");
    String title = words(top.required("title"), LONGEST_TITLE);
    LessonReader reader = new LessonReader(project(top.required("project"), projects));
    Value steps = top.required("steps");
    requireCount(steps, steps.list(step -> step).size(), 1, MOST_STEPS, "step");
    return new Lesson(
        title,
        top.optional("summary").map(text -> words(text, LONGEST_TEXT)).orElse(""),
        steps.list(reader::step),
        top.listOrEmpty("takeaway", text -> words(text, LONGEST_TEXT)));
  }

  private static Project project(Value value, ProjectSource projects) {
    if (value.json().isObject()) {
      try {
        return projects.embedded(value.json());
      } catch (Refusal refusal) {
        Problem problem = refusal.problems().get(0);
        Place place = value.place();
        for (String step : problem.place().steps()) {
          place = place.in(step);
        }
        throw new Refusal(place, problem.sentence());
      }
    }
    String name = value.json().asText();
    if (!name.toLowerCase(Locale.ROOT).endsWith(".json")) {
      Supplier<Project> sample = projects.samples().get(name);
      if (sample == null) {
        List<String> samples = List.copyOf(projects.samples().keySet());
        throw value.mismatch(
            "a project in { }, the name of a .json file beside the lesson, or one of the samples "
                + Words.any(samples, samples.size()));
      }
      return sample.get();
    }
    try {
      return projects.beside(name);
    } catch (Refusal refusal) {
      throw new Refusal(value.place(), Words.quoted(name) + ": " + refusal.getMessage());
    }
  }

  private Lesson.Step step(Value value) {
    value.allowing(
        List.of(),
        "page",
        "view",
        "component",
        "ghost",
        "set",
        "question",
        "terms",
        "slider",
        "goal",
        "explain");
    Lesson.Topic topic = value.required("page").oneOf(Lesson.Topic.class);
    String view = value.textOr("view", topic.views().get(0));
    if (!topic.views().contains(view)) {
      throw value.required("view").mismatch(Words.any(topic.views(), topic.views().size()));
    }
    Project start = project;
    for (Map.Entry<String, Value> set :
        value.optional("set").map(Value::fields).orElse(Map.of()).entrySet()) {
      start = with(start, set.getKey(), set.getValue());
    }
    Lesson.Slider slider = slider(value.required("slider"), start);
    Value first = value.required("slider").required("start");
    if (!slider.values().contains(first.number())) {
      throw first.mismatch(
          "one of the slider's values, "
              + Words.any(slider.values().stream().map(String::valueOf).toList(), 12));
    }
    LessonNames names = new LessonNames(topic, start);
    Value explain = value.required("explain");
    List<Lesson.Passage> explanation = explain.list(each -> passage(each, names));
    requireCount(explain, explanation.size(), 1, MOST_STEPS, "passage");
    // A goal with no test would be reached before it was read.
    value.optional("goal").ifPresent(goal -> goal.required("when"));
    return new Lesson.Step(
        slider.input().set(start, first.number()),
        topic,
        view,
        value.optional("ghost").map(Value::flag).orElse(true),
        words(value.required("question"), LONGEST_TEXT),
        slider,
        value.optional("goal").map(goal -> passage(goal, names)),
        explanation,
        value.optional("component").map(this::component),
        value.optional("terms").map(LessonReader::terms).orElse(List.of()));
  }

  private static List<Lesson.Term> terms(Value value) {
    return value.fields().entrySet().stream()
        .map(term -> new Lesson.Term(term.getKey(), words(term.getValue(), LONGEST_TEXT)))
        .toList();
  }

  private String component(Value id) {
    if (project.component(id.text()).isEmpty()) {
      List<String> ids = project.components().stream().map(Component::id).toList();
      throw id.mismatch("the id of a component: " + Words.any(ids, 8));
    }
    return id.text();
  }

  private Lesson.Slider slider(Value value, Project start) {
    value.allowing(List.of(), "input", "label", "start", "values", "from", "to", "by");
    Value name = value.required("input");
    NumberField<Project> input = inputs.named(name.text(), name.place());
    List<Double> values = value.optional("values").isPresent() ? listed(value) : stepped(value);
    values.forEach(each -> with(start, input, each, value.place()));
    return new Lesson.Slider(
        value.optional("label").map(label -> words(label, LONGEST_TITLE)).orElse(input.label()),
        input,
        values);
  }

  private static List<Double> listed(Value slider) {
    if (Stream.of("from", "to", "by").anyMatch(slider.json()::has)) {
      throw new Refusal(
          slider.place(),
          "The slider has both \"values\" and a range. Keep \"values\", or keep \"from\", \"to\""
              + " and \"by\".");
    }
    Value list = slider.required("values");
    List<Double> values = list.list(Value::number);
    requireCount(list, values.size(), 2, MOST_SETTINGS, "value");
    for (int i = 1; i < values.size(); i++) {
      if (values.get(i) <= values.get(i - 1)) {
        throw list.list(each -> each)
            .get(i)
            .mismatch("more than the value before it, " + values.get(i - 1));
      }
    }
    return values;
  }

  /** In decimals, so that three steps of 0.1 are 0.3. */
  private static List<Double> stepped(Value slider) {
    BigDecimal from = BigDecimal.valueOf(slider.required("from").number());
    BigDecimal span = BigDecimal.valueOf(slider.required("to").number()).subtract(from);
    BigDecimal by = BigDecimal.valueOf(slider.required("by").number());
    if (span.signum() <= 0) {
      throw slider.required("to").mismatch("more than \"from\", " + from);
    }
    if (by.signum() <= 0
        || span.remainder(by).signum() != 0
        || span.doubleValue() / by.doubleValue() > MOST_SETTINGS - 0.5) {
      throw slider
          .required("by")
          .mismatch(
              "a step that divides the range of "
                  + span.stripTrailingZeros().toPlainString()
                  + " into at most "
                  + (MOST_SETTINGS - 1)
                  + " equal parts");
    }
    return IntStream.rangeClosed(0, span.divideToIntegralValue(by).intValue())
        .mapToObj(i -> from.add(by.multiply(BigDecimal.valueOf(i))).doubleValue())
        .toList();
  }

  private Project with(Project start, String name, Value value) {
    return inputs
        .flag(name)
        .map(flag -> flag.set(start, value.flag()))
        .orElseGet(
            () -> with(start, inputs.named(name, value.place()), value.number(), value.place()));
  }

  private static Project with(
      Project project, NumberField<Project> input, double value, Place place) {
    try {
      return Validation.require(input.set(project, value));
    } catch (Refusal refusal) {
      throw new Refusal(place, refusal.problems().get(0).sentence());
    }
  }

  private static Lesson.Passage passage(Value value, LessonNames names) {
    boolean bare = !value.json().isObject();
    Value text = bare ? value : value.allowing(List.of(), "text", "when").required("text");
    Optional<Value> when = bare ? Optional.empty() : value.optional("when");
    return new Lesson.Passage(
        LessonText.parse(words(text, LONGEST_TEXT), names, text.place()),
        when.map(test -> LessonCondition.parse(words(test, LONGEST_TEXT), names, test.place()))
            .orElse(List.of()));
  }

  private static String words(Value value, int longest) {
    if (value.text().isBlank() || value.text().length() > longest) {
      throw value.mismatch("text of 1 to " + longest + " characters");
    }
    return value.text();
  }

  private static void requireCount(Value list, int count, int least, int most, String noun) {
    if (count < least || count > most) {
      throw new Refusal(
          list.place(),
          "The list has %s. Give it from %d to %d."
              .formatted(Figures.count(count, noun), least, most));
    }
  }
}
