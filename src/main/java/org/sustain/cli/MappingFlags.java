package org.sustain.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.project.Keys;
import org.sustain.project.Refusal;
import org.sustain.storage.ColumnMapping;
import org.sustain.storage.TableField;
import org.sustain.storage.TableKind;
import org.sustain.tables.Sheet;
import org.sustain.text.Words;
import picocli.CommandLine.Option;

/** The flags that say what a table holds, where its headers do not. */
final class MappingFlags {
  private static final String SKIP = "-";

  @Option(
      names = "--as",
      paramLabel = "KIND",
      converter = Converters.ToTableKind.class,
      description =
          "What the table holds: components, conditions, offers, system, operations, units,"
              + " outages, blackouts or strategy.")
  private @Nullable TableKind kind;

  @Option(
      names = "--columns",
      paramLabel = "FIELD",
      split = ",",
      description =
          "The field in each column, in order, with - to skip one: id,name,-,shape,scale.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--map",
      paramLabel = "FIELD=COLUMN",
      description = "Fill a field from a column, given by header or by number from 1. Repeatable.")
  private List<String> pairs = new ArrayList<>();

  /** The sheets to import. Each of the others is named in {@code notes}. */
  List<ColumnMapping> choose(List<Sheet> sheets, List<String> notes) {
    if (sheets.size() == 1) {
      return List.of(mapping(sheets.get(0)));
    }
    List<ColumnMapping> found =
        sheets.stream()
            .flatMap(sheet -> ColumnMapping.guess(sheet).stream())
            .filter(mapping -> kind == null || mapping.kind() == kind)
            .toList();
    boolean corrected = !columns.isEmpty() || !pairs.isEmpty();
    if (found.isEmpty()
        || found.stream().map(ColumnMapping::kind).distinct().count() < found.size()
        || (corrected && found.size() > 1)) {
      throw new Refusal(
          "It is not clear which sheet to import. Add --sheet with "
              + Words.any(sheets.stream().map(sheet -> Words.quoted(sheet.name())).toList(), 20)
              + ".");
    }
    sheets.stream()
        .filter(sheet -> found.stream().noneMatch(mapping -> mapping.sheet().equals(sheet)))
        .forEach(sheet -> notes.add("Not imported: the sheet " + Words.quoted(sheet.name()) + "."));
    return found.stream().map(this::corrected).toList();
  }

  /** How to match a column by flag, for a refusal that says one is missing. */
  static String advice(TableKind kind) {
    return "Match columns with --map FIELD=COLUMN, or all in order with --columns. The fields of "
        + Keys.of(kind)
        + " are "
        + Words.all(keys(kind), Integer.MAX_VALUE)
        + ".";
  }

  private ColumnMapping mapping(Sheet sheet) {
    if (!sheet.hasHeader() && columns.isEmpty() && pairs.isEmpty()) {
      throw new Refusal(
          "The table has no header, so its columns must be named. Add, for example, --as components"
              + " --columns id,name,shape,scale; or --header-row if it does have one.");
    }
    if (kind != null) {
      return corrected(ColumnMapping.guess(sheet, kind));
    }
    List<TableKind> named =
        new ArrayList<>(
            Stream.of(TableKind.values())
                .filter(other -> !columns.isEmpty() && keys(other).containsAll(fieldsNamed()))
                .toList());
    if (named.stream().anyMatch(TableKind.CATALOGUE::contains)) {
      named.retainAll(TableKind.CATALOGUE);
    }
    return corrected(
        (named.size() == 1
                ? Optional.of(ColumnMapping.guess(sheet, named.get(0)))
                : ColumnMapping.guess(sheet))
            .orElseThrow(() -> unclear(sheet)));
  }

  private List<String> fieldsNamed() {
    return columns.stream().filter(name -> !name.isEmpty() && !name.equals(SKIP)).toList();
  }

  private static Refusal unclear(Sheet sheet) {
    List<String> headings =
        IntStream.range(0, sheet.columnCount())
            .mapToObj(i -> Words.quoted(sheet.heading(i)))
            .toList();
    return new Refusal(
        "The columns ("
            + Words.all(headings, 8)
            + ") do not say what the table holds. Add --as with "
            + Keys.choices(TableKind.class)
            + "; and --header-row if those are not its headers.");
  }

  private ColumnMapping corrected(ColumnMapping guess) {
    Sheet sheet = guess.sheet();
    if (columns.size() > sheet.columnCount()) {
      throw new Refusal(
          "--columns names %d columns, but the table has %d. Name each once, in order."
              .formatted(columns.size(), sheet.columnCount()));
    }
    ColumnMapping mapping =
        columns.isEmpty() ? guess : new ColumnMapping(sheet, guess.kind(), Map.of());
    for (int column = 0; column < columns.size(); column++) {
      Optional<TableField> field = field(guess.kind(), columns.get(column));
      if (field.filter(mapping.columns()::containsKey).isPresent()) {
        throw new Refusal(
            "--columns names " + field.get().key() + " twice. Put - for one of them.");
      }
      mapping = mapping.with(column, field);
    }
    for (String pair : pairs) {
      int equals = pair.indexOf('=');
      if (equals < 0) {
        throw new Refusal("--map is " + Words.quoted(pair) + ". Write it like --map shape=3.");
      }
      mapping =
          mapping.with(
              sheet.column(pair.substring(equals + 1)),
              field(guess.kind(), pair.substring(0, equals)));
    }
    return mapping;
  }

  private static Optional<TableField> field(TableKind kind, String name) {
    if (name.isEmpty() || name.equals(SKIP)) {
      return Optional.empty();
    }
    return Optional.of(
        kind.field(name)
            .orElseThrow(
                () -> new Refusal(Words.quoted(name) + " is not a field. " + advice(kind))));
  }

  private static List<String> keys(TableKind kind) {
    return kind.fields().stream().map(TableField::key).toList();
  }
}
