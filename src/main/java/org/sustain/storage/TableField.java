package org.sustain.storage;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.project.NumberField;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** What one column of an imported or exported table holds. */
public final class TableField {
  private static final Pattern BRACKETS = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*]");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private final String key;
  private final String label;
  private final String help;
  private final boolean identifies;
  private final @Nullable NumberField<?> number;
  private final List<String> names;

  private TableField(
      String key,
      String label,
      String help,
      boolean identifies,
      @Nullable NumberField<?> number,
      String synonyms) {
    this.key = key;
    this.label = label;
    this.help = help;
    this.identifies = identifies;
    this.number = number;
    this.names =
        Stream.concat(Stream.of(label, key), Stream.of(synonyms.split(",")))
            .map(TableField::plain)
            .filter(name -> !name.isEmpty())
            .toList();
  }

  /** Text that says which thing a row is about. Synonyms are separated by commas, best first. */
  static TableField id(String key, String label, String help, String synonyms) {
    return new TableField(key, label, help, true, null, synonyms);
  }

  static TableField text(String key, String label, String help, String synonyms) {
    return new TableField(key, label, help, false, null, synonyms);
  }

  static TableField of(NumberField<?> number, String synonyms) {
    return new TableField(number.key(), number.label(), number.help(), false, number, synonyms);
  }

  /** A number that is not stored, in the same unit as one that is. */
  static TableField like(
      NumberField<?> number, String key, String label, String help, String synonyms) {
    return new TableField(key, label, help, false, number, synonyms);
  }

  /** Letters and digits alone, in lower case, without what is in brackets. */
  static String plain(String text) {
    return PUNCTUATION
        .matcher(BRACKETS.matcher(text).replaceAll(""))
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
    return identifies;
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

  Column<Map<TableField, Object>> column(Units units) {
    if (number == null) {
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
