package org.sustain.ui.editing;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.project.NumberField;
import org.sustain.project.Place;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Units;
import org.sustain.tables.Pasted;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import org.sustain.ui.session.Document;

/**
 * One value of the project, as text, whether a form or a table cell shows it.
 *
 * @param writer gives the project with the text applied, or throws {@link Refusal} if it has no
 *     meaning
 */
public record Field(
    Place place,
    Look look,
    Function<Project, String> reader,
    BiFunction<Project, String, Project> writer) {
  /** What sort of text a field holds. */
  public enum Kind {
    NUMBER,
    /** A length of calendar time. It names its own unit in a project that has a use per day. */
    DURATION,
    /** A day, which can be picked from a calendar. The ends of a span take a time instead. */
    DATE,
    /** An age, or the day that it counts from. */
    NUMBER_OR_DATE,
    TEXT,
    PARAGRAPH,
    /** A figure that is worked out, and cannot be typed. */
    DERIVED
  }

  /**
   * How a field presents itself.
   *
   * @param prompt what an empty field means
   * @param choices the only texts allowed, or none for free typing
   */
  public record Look(
      Kind kind,
      String label,
      String help,
      Function<Units, String> unit,
      String prompt,
      List<String> choices) {
    public static Look of(Kind kind, String label, String help) {
      return new Look(kind, label, help, units -> "", "", List.of());
    }

    /** The unit to show beside it; empty if what it shows is a date, or names its own. */
    public String unitIn(Project project) {
      boolean own =
          kind == Kind.DATE
              ? project.calendar().isSet()
              : kind == Kind.DURATION && project.calendar().usePerDay().isPresent();
      return own ? "" : unit.apply(project.units());
    }

    public boolean isNumeric() {
      return kind == Kind.NUMBER || kind == Kind.DURATION || kind == Kind.NUMBER_OR_DATE;
    }

    public boolean takesDates() {
      return kind == Kind.DATE || kind == Kind.NUMBER_OR_DATE;
    }

    /** The label with its unit in brackets. */
    public String title(Project project) {
      String name = unitIn(project);
      return label.endsWith(")") && !name.isEmpty()
          ? label + ", " + name
          : Column.titled(label, name);
    }

    public Look prompting(String text) {
      return new Look(kind, label, help, unit, text, choices);
    }

    public Look in(Function<Units, String> measure) {
      return new Look(kind, label, help, measure, prompt, choices);
    }

    public Look among(List<String> names) {
      return new Look(kind, label, help, unit, prompt, names);
    }
  }

  /** A number in the user's locale. One out of range is kept, for validation to point at. */
  public static <T> Field number(Focus<T> owner, NumberField<T> number) {
    return new Field(
        owner.place().in(number.key()),
        Look.of(
                number.isCalendarTime() ? Kind.DURATION : Kind.NUMBER,
                number.label(),
                number.help() + hint(number))
            .in(number::unit)
            .prompting(number.about().whenEmpty()),
        project -> owner.read(project).map(found -> show(number, found, project)).orElse(""),
        (project, text) -> {
          OptionalDouble value =
              text.isBlank() && !number.isRequired()
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(Quantities.parse(text, number, project));
          return owner.change(project, found -> number.set(found, value));
        });
  }

  public static <T> List<Field> numbers(Focus<T> owner, List<NumberField<T>> numbers) {
    return numbers.stream().map(number -> number(owner, number)).toList();
  }

  public static Field text(Focus<String> text, String label, String help) {
    return new Field(
        text.place(),
        Look.of(Kind.TEXT, label, help),
        project -> text.read(project).orElse("").replaceAll("\\p{Cntrl}+", " "),
        (project, typed) -> text.change(project, old -> typed.strip()));
  }

  public static Field paragraph(Focus<String> text, String label, String help) {
    return new Field(
        text.place(),
        Look.of(Kind.PARAGRAPH, label, help),
        project -> text.read(project).orElse("").replace("\r", ""),
        (project, typed) -> text.change(project, old -> typed.strip()));
  }

  public static <T> Field derived(
      Focus<T> owner, String label, String help, Function<T, String> text) {
    return new Field(
        owner.place().in(label),
        Look.of(Kind.DERIVED, label, help),
        project -> owner.read(project).map(text).orElse(""),
        (project, typed) -> project);
  }

  public static <C> Field choice(
      Focus<C> choice, String label, String help, List<C> options, Function<C, String> name) {
    List<String> names = options.stream().map(name).toList();
    return new Field(
        choice.place(),
        Look.of(Kind.TEXT, label, help).among(names),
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
    return tryParse(text)
            .orElseThrow(
                () ->
                    new Refusal(
                        (text.isBlank()
                                ? "A number is needed here"
                                : Words.quoted(text) + " is not a number")
                            + ". Write it like "
                            + Figures.grouped(1234.5)
                            + "."))
        + 0.0;
  }

  public Field prompting(String text) {
    return new Field(place, look.prompting(text), reader, writer);
  }

  /** The same field under a shorter name, for a column heading. */
  public Field labelled(String label) {
    return new Field(
        place,
        new Look(look.kind(), label, look.help(), look.unit(), look.prompt(), look.choices()),
        reader,
        writer);
  }

  /** The same field, applying text in another way. */
  public Field writing(BiFunction<Project, String, Project> other) {
    return new Field(place, look, reader, other);
  }

  public String read(Project project) {
    return reader.apply(project);
  }

  Project write(Project project, String text) {
    // Showing may round, so text left as it was must not overwrite the value behind it.
    String shown = read(project);
    boolean same =
        text.equals(shown)
            || (look.isNumeric()
                && tryParse(text).isPresent()
                && tryParse(text).equals(tryParse(shown)));
    return same ? project : writer.apply(project, text);
  }

  /**
   * Applies the text as one undoable edit. Text with no meaning is kept aside, and changes nothing.
   */
  public void enter(Document document, String text) {
    Typing.enter(document, "change " + look.label(), typing -> typing.type(this, text));
  }

  /** What the user should see here: text kept aside if there is any, or else the value. */
  public String shown(Document document) {
    return document
        .rejectionAt(place)
        .map(Document.Rejection::text)
        .orElseGet(() -> read(document.project()));
  }

  /** What is wrong here, or empty. */
  public String fault(Document document) {
    return document.problems().get().stream()
        .filter(problem -> problem.place().steps().equals(place.steps()))
        .findFirst()
        .map(Problem::message)
        .orElse("");
  }

  static OptionalDouble tryParse(String text) {
    return Pasted.number(text, Locale.getDefault(Locale.Category.FORMAT));
  }

  private static <T> String show(NumberField<T> number, T owner, Project project) {
    OptionalDouble value = number.get(owner);
    return value.isPresent() ? Quantities.show(value.getAsDouble(), number, project) : "";
  }

  private static String hint(NumberField<?> number) {
    if (number.measure() != Units.Measure.TIME) {
      return "";
    }
    return number.isCalendarTime()
        ? " Type calendar time, such as 6 weeks or 4 h; a number alone is in the project's unit."
        : " It may be typed with a unit, such as 410:30 or 2 years.";
  }
}
