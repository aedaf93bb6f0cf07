package org.sustain.importing.sheets;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.project.Component;
import org.sustain.project.Descriptor;
import org.sustain.project.NumberField;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** What one column of an imported or exported table holds. */
public final class SheetField {
  private static final Pattern BRACKETS = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*]");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  /** A spread may be more than the whole. */
  private static final double LARGEST_SHARE = 3;

  private final String key;
  private final String label;
  private final String help;
  private final Role role;
  private final @Nullable NumberField<?> number;
  private final List<String> names;

  private enum Role {
    IDENTIFYING,
    ORDINARY,
    OPERATIONAL,
    /** It is read if it is there, but the project does not keep it. */
    EXTRA
  }

  private SheetField(
      String key,
      String label,
      String help,
      Role role,
      @Nullable NumberField<?> number,
      List<String> names) {
    this.key = key;
    this.label = label;
    this.help = help;
    this.role = role;
    this.number = number;
    this.names = names;
  }

  private SheetField(
      String key,
      String label,
      String help,
      Role role,
      @Nullable NumberField<?> number,
      String synonyms) {
    this(
        key,
        label,
        help,
        role,
        number,
        Stream.concat(Stream.of(label, key), Stream.of(synonyms.split(",")))
            .map(SheetField::plain)
            .filter(name -> !name.isEmpty())
            .toList());
  }

  /** Text that says which thing a row is about. Synonyms are separated by commas, best first. */
  static SheetField id(String key, String label, String help, String synonyms) {
    return text(key, label, help, synonyms).identifying();
  }

  static SheetField text(String key, String label, String help, String synonyms) {
    return new SheetField(key, label, help, Role.ORDINARY, null, synonyms);
  }

  static SheetField count(String key, String label, String help, String synonyms) {
    return new SheetField(key, label, help, Role.ORDINARY, Component.ON_HAND, synonyms);
  }

  static SheetField of(NumberField<?> number, String synonyms) {
    return of(number, "", synonyms);
  }

  /** The descriptor's column, with advice on writing it added to its help. */
  static SheetField of(Descriptor<?> descriptor, String advice, String synonyms) {
    return new SheetField(
        descriptor.key(),
        descriptor.label(),
        descriptor.help() + advice,
        descriptor.isOperational() ? Role.OPERATIONAL : Role.ORDINARY,
        descriptor instanceof NumberField<?> number ? number : null,
        synonyms);
  }

  /** A number that is not stored, in the same unit as one that is. */
  static SheetField like(
      NumberField<?> number, String key, String label, String help, String synonyms) {
    return new SheetField(key, label, help, Role.ORDINARY, number, synonyms);
  }

  SheetField extra() {
    return new SheetField(key, label, help, Role.EXTRA, number, names);
  }

  SheetField identifying() {
    return new SheetField(key, label, help, Role.IDENTIFYING, number, names);
  }

  /** The same column under another header, which no longer answers to the old one. */
  SheetField labelled(String other) {
    return new SheetField(
        key,
        other,
        help,
        role,
        number,
        Stream.concat(Stream.of(plain(other)), names.stream().skip(1)).toList());
  }

  /** Letters and digits alone, in lower case, without what is in brackets. */
  static String plain(String text) {
    return PUNCTUATION
        .matcher(BRACKETS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll(""))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** Its name on the command line. */
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  /** Whether every table of its kind must have it. */
  boolean identifies() {
    return role == Role.IDENTIFYING;
  }

  /** Whether it is left out of the tables of a project with no operations, unless it is set. */
  boolean isOperational() {
    return role == Role.OPERATIONAL;
  }

  boolean isExtra() {
    return role == Role.EXTRA;
  }

  /** The project's number that it fills, or one that is measured alike. */
  Optional<NumberField<?>> number() {
    return Optional.ofNullable(number);
  }

  Units.Measure measure() {
    return number == null ? Units.Measure.PLAIN : number.measure();
  }

  /** Whether it is a share or a chance, and so may be written as a percentage. */
  boolean isShare() {
    return number()
        .map(field -> field.bounds().range())
        .filter(range -> range.low() >= 0 && range.high() <= LARGEST_SHARE && !range.whole())
        .isPresent();
  }

  boolean isNumber() {
    return number != null;
  }

  String unit(Units units) {
    return number == null ? "" : number.unit(units);
  }

  /** How well a header names this field: 0 if it does not, and more for an earlier name. */
  int likeness(String heading) {
    int index = names.indexOf(plain(heading));
    if (index < 0 && isNumber()) {
      index = names.indexOf(plain(UnitWords.without(heading)));
    }
    return index < 0 ? 0 : 100 - index;
  }

  /** A column of times that holds a date is written as text, and names no unit. */
  Column<Map<SheetField, Object>> column(Units units, List<Map<SheetField, Object>> rows) {
    if (isNumber() && rows.stream().anyMatch(row -> row.get(this) instanceof String)) {
      return Column.words(
          label,
          row ->
              row.get(this) instanceof Double time
                  ? Figures.exact(time)
                  : row.getOrDefault(this, "").toString());
    }
    if (!isNumber()) {
      return Column.words(label, row -> row.getOrDefault(this, "").toString());
    }
    return Column.number(
        Column.titled(label, unit(units).replaceAll("[()]", "")),
        row -> row.get(this) instanceof Double value ? value : Double.NaN,
        value -> Double.isNaN(value) ? "" : Figures.exact(value));
  }

  @Override
  public String toString() {
    return key;
  }
}
