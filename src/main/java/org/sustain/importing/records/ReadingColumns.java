package org.sustain.importing.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.fitting.Lives;
import org.sustain.fitting.Term;
import org.sustain.fitting.Traces;
import org.sustain.project.RecordsField;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** The columns of readings, as the terms of a model. A reading that is missing is NaN. */
final class ReadingColumns {
  private static final int MOST_TERMS = 100;
  private static final int MOST_LEVELS = 50;

  /** The share of all memory that readings may take, beside the table and the fit. */
  private static final double MEMORY_SHARE = 0.4;

  private final RecordRows table;
  private final List<Term> terms = new ArrayList<>();
  private final List<IntToDoubleFunction> readers = new ArrayList<>();

  /**
   * Works out which columns are numbers and which are categories.
   *
   * @param known the terms of a model that these rows must fit into; empty to find them here
   */
  ReadingColumns(RecordRows table, List<Term> known) {
    this.table = table;
    List<Integer> categories =
        table.set.list(RecordsField.CATEGORIES).stream().map(table.sheet::column).toList();
    List<String> knownColumns = known.stream().map(Term::column).distinct().toList();
    for (int i = 0; i < table.readings().size(); i++) {
      int column = table.readings().get(i);
      String name = known.isEmpty() ? ColumnGuess.name(table.sheet, column) : knownColumns.get(i);
      List<Term> own = known.stream().filter(term -> term.column().equals(name)).toList();
      if (own.isEmpty()) {
        own =
            categories.contains(column) || !isNumeric(column)
                ? levels(column)
                : List.of(Term.numeric(name));
      }
      add(column, own);
    }
    if (terms.size() > MOST_TERMS) {
      throw RecordsField.COVARIATES.refusal(
          "The readings need %d coefficients, and the limit is %d. Use fewer columns."
              .formatted(terms.size(), MOST_TERMS));
    }
    // Inspection histories take more memory: each reading is also kept in a trace, with its unit
    // and two ages.
    boolean traced = table.has(RecordsField.UNIT) && !table.has(RecordsField.DATE);
    int bytes =
        terms.stream().mapToInt(term -> Double.BYTES * (traced && !term.isLevel() ? 5 : 1)).sum();
    if ((double) bytes * table.rows.length
        > MEMORY_SHARE * (double) Runtime.getRuntime().maxMemory()) {
      throw RecordsField.COVARIATES.refusal(
          "%s for each of %s need more memory than Sustain was given. Use fewer readings, or fewer rows."
              .formatted(
                  Figures.count(terms.size(), "coefficient"),
                  Figures.count(table.rows.length, "row")));
    }
  }

  List<Term> terms() {
    return terms;
  }

  /** One value for each term. */
  double[] at(int row) {
    double[] values = new double[terms.size()];
    for (int term = 0; term < values.length; term++) {
      values[term] = readers.get(term).applyAsDouble(row);
    }
    return values;
  }

  static boolean isComplete(double[] values) {
    for (double value : values) {
      if (Double.isNaN(value)) {
        return false;
      }
    }
    return true;
  }

  /** The columns that are missing from these values. */
  Stream<String> missingFrom(double[] values) {
    return IntStream.range(0, values.length)
        .filter(term -> Double.isNaN(values[term]))
        .mapToObj(term -> Words.quoted(terms.get(term).column()))
        .distinct();
  }

  /** Each numeric reading against the age in this column, without those that are missing. */
  List<Traces> traces(Collection<List<Integer>> units, RecordsField age, IntPredicate isFailure) {
    return IntStream.range(0, terms.size())
        .filter(term -> !terms.get(term).isLevel())
        .mapToObj(term -> traces(term, units, age, isFailure))
        .toList();
  }

  private Traces traces(
      int term, Collection<List<Integer>> units, RecordsField age, IntPredicate isFailure) {
    int[] owners = new int[table.rows.length];
    double[] ages = new double[owners.length];
    double[] values = new double[owners.length];
    double[] failures = new double[owners.length];
    int size = 0;
    for (List<Integer> rows : units) {
      int first = size;
      boolean failed = false;
      for (int i = 0; i < rows.size(); i++) {
        int row = rows.get(i);
        failed |= isFailure.test(row);
        values[size] = readers.get(term).applyAsDouble(row);
        if (!Double.isNaN(values[size])) {
          ages[size++] =
              age == RecordsField.TIME ? table.amount(row, age) : table.amountOr(row, age, 0);
        }
      }
      Arrays.fill(owners, first, size, rows.get(0));
      Arrays.fill(
          failures,
          first,
          size,
          failed ? table.amount(rows.get(rows.size() - 1), RecordsField.TIME) : Lives.NEVER);
    }
    String column = terms.get(term).column();
    return size == owners.length
        ? new Traces(column, owners, ages, values, failures)
        : new Traces(
            column,
            Arrays.copyOf(owners, size),
            Arrays.copyOf(ages, size),
            Arrays.copyOf(values, size),
            Arrays.copyOf(failures, size));
  }

  private void add(int column, List<Term> own) {
    Set<String> levels = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    own.forEach(term -> levels.addAll(List.of(term.level(), term.reference())));
    for (Term term : own) {
      terms.add(term);
      readers.add(
          row -> term.isLevel() ? indicator(row, column, term, levels) : number(row, column));
    }
  }

  private double number(int row, int column) {
    double plain = table.plain(row, column);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    OptionalDouble value = table.number(row, column);
    if (value.isEmpty() && !RecordRows.isBlank(table.sheet.text(row, column))) {
      throw table.bad(
          row,
          column,
          "is not a number. Correct it, leave the cell empty if the reading is missing, or read the"
              + " column as a category");
    }
    return value.orElse(Double.NaN);
  }

  private double indicator(int row, int column, Term term, Set<String> levels) {
    String text = table.sheet.text(row, column);
    if (isUnnamed(text)) {
      return Double.NaN;
    }
    if (!levels.contains(text)) {
      throw table.bad(
          row,
          column,
          "is not in the past records, so its effect is unknown. Correct it, or leave out the"
              + " column");
    }
    return text.equalsIgnoreCase(term.level()) ? 1 : 0;
  }

  /** "None" is a missing number, but a good name for a category. */
  private static boolean isUnnamed(String text) {
    return RecordRows.isBlank(text) && !text.equalsIgnoreCase("none");
  }

  /** By the majority, so that one mistyped number does not turn a reading into a category. */
  private boolean isNumeric(int column) {
    int[] filled =
        Arrays.stream(table.rows)
            .filter(row -> !RecordRows.isBlank(table.sheet.text(row, column)))
            .limit(1_000)
            .toArray();
    if (filled.length == 0) {
      throw RecordsField.COVARIATES.refusal(
          "Column " + table.sheet.describe(column) + " has no readings. Leave it out.");
    }
    return 2 * Arrays.stream(filled).filter(row -> table.number(row, column).isPresent()).count()
        >= filled.length;
  }

  private List<Term> levels(int column) {
    NavigableSet<String> levels = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (int row : table.rows) {
      String text = table.sheet.text(row, column);
      if (!isUnnamed(text) && levels.add(text) && levels.size() > MOST_LEVELS) {
        throw RecordsField.COVARIATES.refusal(
            "Column %s has more than %d categories, which is the limit. Group them, or leave it out."
                .formatted(table.sheet.describe(column), MOST_LEVELS));
      }
    }
    if (levels.size() < 2) {
      throw RecordsField.COVARIATES.refusal(
          "Column %s is constant: it is always %s, so it can show no effect. Leave it out."
              .formatted(
                  table.sheet.describe(column),
                  levels.isEmpty() ? "empty" : Words.quoted(levels.first())));
    }
    String name = ColumnGuess.name(table.sheet, column);
    return levels.stream().skip(1).map(level -> new Term(name, level, levels.first())).toList();
  }
}
