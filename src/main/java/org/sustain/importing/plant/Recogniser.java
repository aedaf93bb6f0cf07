package org.sustain.importing.plant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.importing.sheets.StatedColumns;
import org.sustain.project.Keys;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.tables.Moments;
import org.sustain.tables.Sheet;
import org.sustain.text.Words;

/** Tells what a sheet holds, and which column is which, from its headers and its first rows. */
final class Recogniser {
  private static final int ROWS_LOOKED_AT = 2_000;
  private static final int CELLS_LOOKED_AT = 40;
  private static final int WEIGHT_OF_NAME = 3;
  private static final int WEIGHT_OF_READINGS = 2;
  private static final int LEAST_SCORE = 2;

  /**
   * Added to the rank of a header that any table may have, so that headers of this kind of table
   * win.
   */
  private static final int GENERAL = 100;

  private static final Pattern NUMBER =
      Pattern.compile(
          "[^\\p{L}\\d]*(\\p{L}{1,6}[.$]? ?)?\\d.*|(?i).*(ly|annual|stock|(?i:(next|same)["
              + " -]day))");
  private static final Pattern BARE_NUMBER = Pattern.compile("[-+−]?[\\d.,]+([eE][-+]?\\d+)?");

  private static final Pattern EXPONENT = Pattern.compile("[\\d.,]+[eE][-+]?\\d+");

  private record Match(Role role, int column, int rank) {}

  private final String name;
  private final Sheet sheet;

  /** By column, its first cells that are not empty. */
  private final List<List<String>> samples;

  Recogniser(String name, Sheet sheet) {
    this.name = name;
    this.sheet = sheet;
    samples =
        IntStream.range(0, sheet.columnCount())
            .mapToObj(column -> cells(sheet, column).limit(CELLS_LOOKED_AT).toList())
            .toList();
  }

  /**
   * The tags and part numbers of these tables, by which a column with a strange header is known.
   */
  static Map<Role, Set<String>> namesIn(List<PlantTable> tables, Optional<Project> started) {
    List<Position> positions = started.map(Project::positions).orElse(List.of());
    return new TreeMap<>(
        Map.of(
            Role.TAG,
                keys(
                    List.of(
                        cells(tables, Role.TAG),
                        cells(tables, Role.FITS).flatMap(list -> PartRows.items(list).stream()),
                        positions.stream().map(Position::id))),
            Role.PART,
                keys(
                    List.of(
                        cells(tables, Role.PART), positions.stream().map(Position::component)))));
  }

  /**
   * The names as keys to look for. Numbers of up to four digits are left out, since any column may
   * have them.
   */
  private static Set<String> keys(List<Stream<String>> names) {
    return names.stream()
        .flatMap(some -> some)
        .map(Names::looseKey)
        .filter(key -> !key.matches("\\d{0,4}"))
        .collect(Collectors.toSet());
  }

  PlantTable best(Map<Role, Set<String>> names) {
    PlantTable best = as(TableContent.NOTHING, names);
    int most = LEAST_SCORE - 1;
    for (TableContent holds : TableContent.values()) {
      PlantTable table = as(holds, names);
      int score = score(table);
      if (score > most) {
        most = score;
        best = table;
      }
    }
    return best;
  }

  PlantTable as(TableContent holds, Map<Role, Set<String>> names) {
    List<Match> matches = new ArrayList<>();
    for (int column = 0; column < samples.size(); column++) {
      List<String> spellings = spellings(column);
      for (Role role : holds.roles()) {
        OptionalInt rank = rank(holds, role, spellings);
        if (rank.isPresent() && suits(role, column)) {
          matches.add(new Match(role, column, rank.getAsInt()));
        }
      }
    }
    matches.sort(Comparator.comparingInt(Match::rank));
    Map<Role, Integer> columns = new EnumMap<>(Role.class);
    for (Match match : matches) {
      if (!columns.containsValue(match.column)) {
        columns.putIfAbsent(match.role, match.column);
      }
    }
    names.forEach(
        (role, known) -> {
          if (holds.roles().contains(role)) {
            fill(
                columns,
                role,
                column ->
                    mostly(
                        column,
                        cell ->
                            !cell.matches("\\d+[.,]\\d+") && known.contains(Names.looseKey(cell))));
          }
        });
    if (holds.roles().contains(Role.DATE) && !columns.containsKey(Role.FINISHED)) {
      fill(
          columns,
          Role.DATE,
          column ->
              suits(Role.DATE, column)
                  && Stream.of(Role.INSTALLED, Role.RENEWED, Role.FINISHED)
                      .allMatch(role -> rank(holds, role, spellings(column)).isEmpty()));
    }
    return new PlantTable(name, sheet, holds, columns);
  }

  /** The column of readings or, where each kind has a column of its own, all of those. */
  List<Integer> readings(PlantTable table) {
    if (table.has(Role.VALUE)) {
      return List.of(table.column(Role.VALUE));
    }
    return IntStream.range(0, samples.size())
        .filter(
            column ->
                !table.columns().containsValue(column)
                    && mostly(column, BARE_NUMBER.asMatchPredicate())
                    && !Vocabulary.COLUMNS.names("not-a-reading", sheet.heading(column)))
        .boxed()
        .toList();
  }

  /** Names each column that has a known header, but was passed over for what it holds. */
  List<String> passedOver(PlantTable table) {
    List<String> notes = new ArrayList<>();
    for (int column = 0; column < samples.size(); column++) {
      if (table.columns().containsValue(column) || samples.get(column).isEmpty()) {
        continue;
      }
      List<String> spellings = spellings(column);
      for (Role role : table.holds().roles()) {
        if (role.form() != Role.Form.TEXT
            && !table.has(role)
            && rank(table.holds(), role, spellings).isPresent()
            && !suits(role, column)) {
          notes.add(
              "%s: column %s was not used, because %s is not a %s."
                  .formatted(
                      name,
                      sheet.describe(column),
                      Words.quoted(samples.get(column).get(0)),
                      Keys.of(role.form())));
        }
      }
    }
    return notes;
  }

  private int score(PlantTable table) {
    TableContent holds = table.holds();
    if (table.lacks().isPresent()
        || (holds == TableContent.READINGS && readings(table).isEmpty())) {
      return 0;
    }
    String own = name.replaceFirst("\\.\\w+$", "").replaceFirst(".*\\.\\w+, ", "");
    return table.columns().keySet().stream().mapToInt(holds::weight).sum()
        + (holds == TableContent.READINGS ? WEIGHT_OF_READINGS : 0)
        + (Vocabulary.COLUMNS.names("called." + Keys.of(holds), own) ? WEIGHT_OF_NAME : 0);
  }

  private void fill(Map<Role, Integer> columns, Role role, IntPredicate fits) {
    if (!columns.containsKey(role)) {
      IntStream.range(0, samples.size())
          .filter(column -> !columns.containsValue(column))
          .filter(fits)
          .findFirst()
          .ifPresent(column -> columns.put(role, column));
    }
  }

  /**
   * The header as it is, without its unit, and without the table's name that a query puts first.
   */
  private List<String> spellings(int column) {
    String heading = sheet.heading(column);
    return Stream.of(
            heading,
            heading.replace("#", " no"),
            StatedColumns.withoutUnit(heading),
            heading.replaceFirst("^[A-Z_]{4,}[.-](?=[A-Z_0-9]{4,}$)", ""))
        .map(Vocabulary::plain)
        .distinct()
        .toList();
  }

  private static OptionalInt rank(TableContent holds, Role role, List<String> spellings) {
    for (int i = 0; i < spellings.size(); i++) {
      OptionalInt own =
          Vocabulary.COLUMNS.rank(Keys.of(holds) + "." + Keys.of(role), spellings.get(i));
      OptionalInt general = Vocabulary.COLUMNS.rank(Keys.of(role), spellings.get(i));
      if (own.isPresent() || general.isPresent()) {
        return OptionalInt.of(
            2 * GENERAL * i + (own.isPresent() ? own.getAsInt() : GENERAL + general.getAsInt()));
      }
    }
    return OptionalInt.empty();
  }

  private boolean suits(Role role, int column) {
    if (samples.get(column).isEmpty()) {
      // An empty column of finishing dates still says that no order is finished.
      return role == Role.FINISHED || sheet.rowCount() == 0 || sheet.rowCount() > ROWS_LOOKED_AT;
    }
    return switch (role.form()) {
      case DATE ->
          mostly(column, cell -> isDate(cell) || TableCells.firstOfMonth(cell).isPresent());
      case NUMBER ->
          samples.get(column).stream().anyMatch(NUMBER.asMatchPredicate())
              && !mostly(column, Recogniser::isDate);
      case TEXT ->
          switch (role) {
            case BREAKDOWN, PREFERRED ->
                mostly(column, cell -> cell.matches("(?i).|yes|no|true|false|ja|nein"));
            case STATUS -> !mostly(column, Recogniser::isDate);
            case UNIT ->
                !mostly(
                    column,
                    cell -> cell.matches("(?i).*/.*|°.*|ea|each|pcs?|h|hrs?|bar|psi|g|mm|ppm|%"));
            default -> true;
          };
    };
  }

  private static boolean isDate(String cell) {
    return Moments.isDate(cell) && !EXPONENT.matcher(cell).matches();
  }

  private boolean mostly(int column, Predicate<String> test) {
    return 2 * samples.get(column).stream().filter(test).count() > samples.get(column).size();
  }

  private static Stream<String> cells(List<PlantTable> tables, Role role) {
    return tables.stream()
        .filter(table -> table.has(role))
        .flatMap(table -> cells(table.sheet(), table.column(role)));
  }

  private static Stream<String> cells(Sheet sheet, int column) {
    return IntStream.range(0, Math.min(sheet.rowCount(), ROWS_LOOKED_AT))
        .mapToObj(row -> sheet.text(row, column))
        .filter(cell -> !TableCells.isBlank(cell));
  }
}
