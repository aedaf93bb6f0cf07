package org.sustain.ui.session;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.project.NumberField;
import org.sustain.project.Place;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.TypedNumber;
import org.sustain.text.Words;

/**
 * One editable value of the project, as text, whether a form or a table cell shows it.
 *
 * @param prompt what an empty field means
 * @param choices the only texts allowed, or none for free typing
 * @param writer gives the project with the text applied, or throws {@link Refusal} if it has no
 *     meaning
 */
public record Field(
    Place place,
    String label,
    String help,
    Function<Units, String> unit,
    String prompt,
    List<String> choices,
    Function<Project, String> reader,
    BiFunction<Project, String, Project> writer) {

  /** A number in the user's locale. One out of range is kept, for validation to point at. */
  public static <T> Field number(Focus<T> owner, NumberField<T> number) {
    return new Field(
        owner.place().in(number.key()),
        number.label(),
        number.help(),
        number::unit,
        number.fallback().isPresent() ? Figures.exact(number.fallback().getAsDouble()) : "",
        List.of(),
        project -> owner.read(project).map(found -> show(number.get(found))).orElse(""),
        (project, text) -> {
          OptionalDouble value =
              text.isBlank() && !number.isRequired()
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(parse(text));
          return owner.change(project, found -> number.set(found, value));
        });
  }

  public static <T> List<Field> numbers(Focus<T> owner, List<NumberField<T>> numbers) {
    return numbers.stream().map(number -> number(owner, number)).toList();
  }

  public static Field text(Focus<String> text, String label, String help) {
    return new Field(
        text.place(),
        label,
        help,
        units -> "",
        "",
        List.of(),
        project -> text.read(project).orElse(""),
        (project, typed) -> text.change(project, old -> typed.strip()));
  }

  public static <C> Field choice(
      Focus<C> choice, String label, String help, List<C> options, Function<C, String> name) {
    List<String> names = options.stream().map(name).toList();
    return new Field(
        choice.place(),
        label,
        help,
        units -> "",
        "",
        names,
        project -> choice.read(project).map(name).orElse(""),
        (project, typed) -> {
          C chosen =
              options.stream()
                  .filter(option -> name.apply(option).equalsIgnoreCase(typed.strip()))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new Refusal(
                              Words.quoted(typed)
                                  + " is not a choice. Use "
                                  + Words.any(names, 8)
                                  + "."));
          return choice.change(project, old -> chosen);
        });
  }

  /** The typed number, or a refusal that shows how numbers are written here. */
  public static double parse(String text) {
    return TypedNumber.parse(text, Locale.getDefault(Locale.Category.FORMAT))
            .orElseThrow(
                () ->
                    new Refusal(
                        (text.isBlank()
                                ? "A number is needed here"
                                : Words.quoted(text) + " is not a number")
                            + ". Write it like "
                            + Figures.exact(1234.5)
                            + "."))
        + 0.0;
  }

  public Field prompting(String text) {
    return new Field(place, label, help, unit, text, choices, reader, writer);
  }

  public String read(Project project) {
    return reader.apply(project);
  }

  public Project write(Project project, String text) {
    // Showing may round, so text left as it was must not overwrite the value behind it.
    return text.equals(read(project)) ? project : writer.apply(project, text);
  }

  /** The label with its unit in brackets. */
  public String title(Units units) {
    return Column.titled(label, unit.apply(units));
  }

  /** The first of these problems that is about this field. */
  public Optional<Problem> problemAmong(List<Problem> problems) {
    return problems.stream()
        .filter(problem -> problem.place().steps().equals(place.steps()))
        .findFirst();
  }

  private static String show(OptionalDouble value) {
    return value.isPresent() ? Figures.grouped(value.getAsDouble()) : "";
  }
}
