package org.sustain.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.importing.sheets.SheetField;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.importing.sheets.SheetMapping;
import org.sustain.project.Keys;
import org.sustain.project.Refusal;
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
  private @Nullable SheetKind kind;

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
  List<SheetMapping> choose(List<Sheet> sheets, List<String> notes) {
    if (sheets.size() == 1) {
      return List.of(mapping(sheets.get(0)));
    }
    List<SheetMapping> found =
        sheets.stream()
            .flatMap(sheet -> SheetMapping.guess(sheet).stream())
            .filter(mapping -> kind == null || mapping.kind() == kind)
            .toList();
    boolean corrected = !columns.isEmpty() || !pairs.isEmpty();
    if (found.isEmpty()
        || found.stream().map(SheetMapping::kind).distinct().count() < found.size()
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
  static String advice(SheetKind kind) {
    return "Match columns with --map FIELD=COLUMN, or all in order with --columns. The fields of "
        + Keys.of(kind)
        + " are "
        + Words.all(keys(kind), Integer.MAX_VALUE)
        + ".";
  }

  private SheetMapping mapping(Sheet sheet) {
    if (!sheet.hasHeader() && columns.isEmpty() && pairs.isEmpty()) {
      throw new Refusal(
          "The table has no header, so its columns must be named. Add, for example, --as components"
              + " --columns id,name,shape,scale; or --header-row if it does have one.");
    }
    if (kind != null) {
      return corrected(SheetMapping.guess(sheet, kind));
    }
    List<SheetKind> named =
        new ArrayList<>(
            Stream.of(SheetKind.values())
                .filter(other -> !columns.isEmpty() && keys(other).containsAll(fieldsNamed()))
                .toList());
    if (named.stream().anyMatch(SheetKind.CATALOGUE::contains)) {
      named.retainAll(SheetKind.CATALOGUE);
    }
    return corrected(
        (named.size() == 1
                ? Optional.of(SheetMapping.guess(sheet, named.get(0)))
                : SheetMapping.guess(sheet))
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
            + Keys.choices(SheetKind.class)
            + "; and --header-row if those are not its headers.");
  }

  private SheetMapping corrected(SheetMapping guess) {
    Sheet sheet = guess.sheet();
    if (columns.size() > sheet.columnCount()) {
      throw new Refusal(
          "--columns names %d columns, but the table has %d. Name each once, in order."
              .formatted(columns.size(), sheet.columnCount()));
    }
    SheetMapping mapping =
        columns.isEmpty() ? guess : new SheetMapping(sheet, guess.kind(), Map.of());
    for (int column = 0; column < columns.size(); column++) {
      Optional<SheetField> field = field(guess.kind(), columns.get(column));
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

  private static Optional<SheetField> field(SheetKind kind, String name) {
    if (name.isEmpty() || name.equals(SKIP)) {
      return Optional.empty();
    }
    return Optional.of(
        kind.field(name)
            .orElseThrow(
                () -> new Refusal(Words.quoted(name) + " is not a field. " + advice(kind))));
  }

  private static List<String> keys(SheetKind kind) {
    return kind.fields().stream().map(SheetField::key).toList();
  }
}
