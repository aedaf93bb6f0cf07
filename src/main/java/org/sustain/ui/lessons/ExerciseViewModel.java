package org.sustain.ui.lessons;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.lessons.Exercise;
import org.sustain.lessons.GoalFigure;
import org.sustain.lessons.LessonInputs;
import org.sustain.lessons.LessonInputs.Input;
import org.sustain.planning.Planner;
import org.sustain.project.Bounds;
import org.sustain.project.Component;
import org.sustain.project.NumberField;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.LessonFigures;
import org.sustain.storage.LessonFile;
import org.sustain.text.Figures;
import org.sustain.text.TypedNumber;
import org.sustain.text.Words;
import org.sustain.ui.session.Background;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Services;

/** An exercise as the trainer fills it in. Saving tries it first, and then starts it. */
final class ExerciseViewModel {
  final StringProperty title = new SimpleStringProperty("");
  final StringProperty question = new SimpleStringProperty("");
  final StringProperty explanation = new SimpleStringProperty("");

  /** The id of the component whose inputs are on offer; empty for the project's own. */
  final ObjectProperty<Optional<String>> owner = new SimpleObjectProperty<>();

  final ObjectProperty<Input> input = new SimpleObjectProperty<>();
  final StringProperty from = new SimpleStringProperty("");
  final StringProperty to = new SimpleStringProperty("");
  final ObjectProperty<GoalFigure> figure = new SimpleObjectProperty<>();
  final ObjectProperty<Boolean> atLeast = new SimpleObjectProperty<>();
  final StringProperty level = new SimpleStringProperty("");

  private final Services services;
  private final Exercise.Scene scene;
  private final Path folder;
  private final Consumer<Path> onSaved;
  private final Background background;
  private final List<Input> inputs;
  private final ObjectProperty<Map<String, String>> figures = new SimpleObjectProperty<>(Map.of());
  private final StringProperty fault = new SimpleStringProperty("");
  private final BooleanProperty saving = new SimpleBooleanProperty();
  private final BooleanProperty saved = new SimpleBooleanProperty();

  ExerciseViewModel(
      Services services,
      Exercise.Scene scene,
      Planner planner,
      Path folder,
      Consumer<Path> onSaved) {
    this.services = services;
    this.scene = scene;
    this.folder = folder;
    this.onSaved = onSaved;
    inputs = new LessonInputs(scene.project()).all();
    input.addListener(
        (property, before, now) -> Optional.ofNullable(now).ifPresent(this::suggestEnds));
    figure.addListener((property, before, now) -> atLeast.set(now.name().equals("availability")));
    figure.set(goalFigures().get(0));
    owner.set(likeliest().component());
    input.set(likeliest());
    owner.addListener((property, before, now) -> input.set(inputsOf(now).get(0)));
    background = services.background().beside();
    background.submit(
        progress ->
            LessonFigures.quoted(
                scene.topic(), scene.component(), scene.project(), planner, progress),
        outcome -> whenReady(outcome, figures::set));
  }

  String page() {
    return StepViewModel.pageOf(scene.topic()).title();
  }

  List<Optional<String>> owners() {
    return inputs.stream().map(Input::component).distinct().toList();
  }

  String nameOf(Optional<String> component) {
    return component
        .flatMap(scene.project()::component)
        .map(Component::label)
        .orElse("The whole project");
  }

  List<Input> inputsOf(Optional<String> component) {
    return inputs.stream().filter(each -> each.component().equals(component)).toList();
  }

  List<GoalFigure> goalFigures() {
    return GoalFigure.on(scene.topic());
  }

  /** Where the slider will start. */
  ObservableValue<String> inputNow() {
    return input.map(
        chosen -> {
          String unit = chosen.field().unit(scene.project().units());
          return chosen.field().get(scene.project()).stream()
              .mapToObj(value -> "Starts at " + Figures.with(value, unit))
              .findFirst()
              .orElse(unit.isEmpty() ? "Starts at the left" : "Starts at the left, in " + unit);
        });
  }

  ObservableValue<String> levelUnit() {
    return figure.map(chosen -> chosen.unit(scene.project().units()));
  }

  /** What the goal's figure is on the page now. */
  ObservableValue<String> figureNow() {
    return Bindings.createStringBinding(
        () ->
            Optional.ofNullable(figures.get().get(figure.get().name()))
                .map(text -> "Now " + text)
                .orElse(""),
        figures,
        figure);
  }

  /** Why the exercise was not saved, or empty. */
  ObservableValue<String> fault() {
    return fault;
  }

  ObservableValue<Boolean> saving() {
    return saving;
  }

  ObservableValue<Boolean> saved() {
    return saved;
  }

  void save() {
    Exercise exercise;
    try {
      exercise = exercise();
    } catch (Refusal refusal) {
      fault.set(refusal.getMessage());
      return;
    }
    fault.set("");
    saving.set(true);
    background.submit(
        progress -> LessonFile.bytes(exercise, progress),
        outcome -> whenReady(outcome, bytes -> write(exercise.title(), bytes)));
  }

  void cancel() {
    background.cancel();
  }

  private void write(String name, byte[] bytes) {
    services
        .files()
        .attempt(
            () -> LessonFile.saveNew(folder, name, bytes),
            outcome ->
                whenReady(
                    outcome,
                    file -> {
                      saved.set(true);
                      onSaved.accept(file);
                    }));
  }

  private <T> void whenReady(Outcome<T> outcome, Consumer<T> then) {
    if (outcome instanceof Outcome.Ready<T> ready) {
      then.accept(ready.value());
    } else if (outcome instanceof Outcome.Refused<T> refused) {
      fail(refused.refusal().problems().get(0).sentence());
    } else if (outcome instanceof Outcome.Failed<T> failed) {
      fail(failed.message());
    }
  }

  private void fail(String why) {
    fault.set(why);
    saving.set(false);
  }

  private Exercise exercise() {
    String name = words("The title", title, 1, Exercise.LONGEST_TITLE);
    String asked = words("The question", question, 1, Exercise.LONGEST_TEXT);
    String explained = words("The explanation", explanation, 0, Exercise.LONGEST_TEXT);
    NumberField<Project> field = input.get().field();
    double low = number("the left end of the slider", from.get());
    double high = number("the right end of the slider", to.get());
    if (high <= low) {
      throw new Refusal(
          "The slider runs from %s to %s. Make the second the larger."
              .formatted(from.get(), to.get()));
    }
    Optional<String> outside = field.fault(low).or(() -> field.fault(high));
    if (outside.isPresent()) {
      throw new Refusal("At an end of the slider: " + outside.get());
    }
    GoalFigure aim = figure.get();
    double goal = number("the goal", aim.isShare() ? level.get().replace("%", "") : level.get());
    return new Exercise(
        scene,
        name,
        asked,
        explained,
        input.get(),
        Exercise.settings(field, scene.project(), low, high),
        new Exercise.Goal(aim, atLeast.get(), goal));
  }

  private static String words(String what, StringProperty typed, int shortest, int longest) {
    String text = typed.get().strip();
    if (text.length() < shortest) {
      throw new Refusal(what + " is empty. Type one.");
    }
    if (text.length() > longest) {
      throw new Refusal(
          "%s has %s. Cut it to %s."
              .formatted(what, Figures.count(text.length(), "character"), Figures.number(longest)));
    }
    return text;
  }

  private static double number(String what, String text) {
    return TypedNumber.parse(text, Locale.getDefault(Locale.Category.FORMAT))
        .orElseThrow(
            () ->
                new Refusal(
                    (text.isBlank() ? "" : Words.quoted(text) + " is not a number. ")
                        + "Type a number for "
                        + what
                        + "."));
  }

  /** The input that a class would most likely move on this page. */
  private Input likeliest() {
    String ending =
        switch (scene.topic()) {
          case TRIGGERS -> ".weibull.scale";
          case SCHEDULE -> "scheduling.setupPenalty";
          case ACQUISITION -> ".leadTime";
          case STRATEGY, PLAN -> ".strategy.stock";
        };
    return inputs.stream()
        .filter(each -> scene.component().isEmpty() || each.component().equals(scene.component()))
        .filter(each -> each.name().endsWith(ending))
        .findFirst()
        .orElse(inputs.get(0));
  }

  /** From half of the value to twice it, or from 0 for a small count, within what is allowed. */
  private void suggestEnds(Input chosen) {
    NumberField<Project> field = chosen.field();
    Bounds.Range range = field.bounds().range();
    double now = field.get(scene.project()).orElse(0);
    double half = Figures.rounded(now - Math.abs(now) / 2, 2);
    double twice = range.whole() ? 2 * now + 4 : Figures.rounded(now + Math.abs(now), 2);
    from.set(firstAllowed(field, DoubleStream.of(range.whole() ? range.low() : half, now)));
    to.set(
        firstAllowed(
            field,
            DoubleStream.of(twice, range.high(), now)
                .filter(high -> high > 0 && high <= Math.max(1, twice))));
  }

  private static String firstAllowed(NumberField<Project> field, DoubleStream values) {
    return values
        .filter(value -> field.fault(value).isEmpty())
        .mapToObj(Figures::exact)
        .findFirst()
        .orElse("");
  }
}
