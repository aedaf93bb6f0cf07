package org.sustain.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sustain.text.Words;

/** What stands between the cells of a text file, in the order that settles a tie. */
enum Separator {
  TAB('\t', "Tab"),
  SEMICOLON(';', "Semicolon"),
  BAR('|', "Bar"),
  COMMA(',', "Comma"),
  SPACES(' ', "Spaces"),
  /** The unit separator, which no text has, leaves each line whole. */
  NONE((char) 0x1F, "None (one column)");

  private static final int SAMPLE_ROWS = 100;
  private static final Pattern DECIMAL_COMMA = Pattern.compile("-?[\\d.]+,\\d+");

  private final char letter;
  private final String label;

  Separator(char letter, String label) {
    this.letter = letter;
    this.label = label;
  }

  static Separator named(String name) {
    for (Separator known : values()) {
      if (known.name().equalsIgnoreCase(name)
          || known.name().equalsIgnoreCase(name + "s")
          || name.replace("\\t", "\t").equals(String.valueOf(known.letter))) {
        return known;
      }
    }
    throw Setting.SEPARATOR.ask(Words.quoted(name) + " is not a separator.");
  }

  /** The one that cuts the start of a file into the most even rows and the most whole numbers. */
  static Separator of(String start) {
    String sample =
        start.lines().filter(line -> !Line.isRule(line)).collect(Collectors.joining("\n"));
    Separator best = NONE;
    double bestScore = 0;
    double bestNumbers = 0;
    boolean bestIsEven = false;
    for (Separator candidate : List.of(TAB, SEMICOLON, BAR, COMMA, SPACES)) {
      List<List<String>> rows = candidate.rows(sample);
      List<List<String>> split = rows.stream().filter(row -> row.size() > 1).toList();
      double numbers = shareOfNumbers(split);
      boolean even = evenRows(split) == rows.size();
      // Spaces are in titles, names and dates too, so they must also uncover more numbers.
      boolean possible =
          candidate == SPACES
              ? 2 * split.size() > rows.size() && numbers > bestNumbers && (even || !bestIsEven)
              : split.size() > 1 || 2 * split.size() >= rows.size();
      double score = (double) (split.size() + evenRows(split)) / rows.size() + 2 * numbers;
      if (possible && score > bestScore) {
        best = candidate;
        bestScore = score;
        bestNumbers = numbers;
        bestIsEven = even;
      }
    }
    if (best == COMMA) {
      refuseIfDecimals(sample);
    }
    return best;
  }

  Setting.Answer answer() {
    return new Setting.Answer(name().toLowerCase(Locale.ROOT), label);
  }

  /** Gives every record, blank ones too, so that counting them gives Excel's row numbers. */
  CsvReader<Line> records(Reader text, String sample) {
    // The parser that allows spaces around quotes is slower, so only files with them get it.
    boolean padded =
        this != SPACES && (sample.contains(letter + " \"") || sample.contains("\" " + letter));
    return CsvReader.builder()
        .fieldSeparator(letter)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(false)
        .trimWhitespacesAroundQuotes(padded)
        .build(new Line(this == SPACES), text);
  }

  double cellsPerLine(String sample) {
    return rows(sample).stream().mapToInt(List::size).average().orElse(1);
  }

  private List<List<String>> rows(String sample) {
    List<List<String>> rows = new ArrayList<>();
    try {
      Iterator<Line> records = records(new StringReader(sample), sample).iterator();
      while (rows.size() < SAMPLE_ROWS && records.hasNext()) {
        List<String> record = records.next().cells();
        if (!record.stream().allMatch(String::isEmpty)) {
          rows.add(record);
        }
      }
    } catch (CsvParseException misplacedQuote) {
      // Either this is the wrong separator or the sample ends inside a cell: count it as a miss.
      rows.add(List.of(""));
    }
    return rows;
  }

  private static long evenRows(List<List<String>> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(List::size, Collectors.counting()))
        .values()
        .stream()
        .reduce(0L, Math::max);
  }

  private static double shareOfNumbers(List<List<String>> rows) {
    return rows.stream()
        .flatMap(List::stream)
        .filter(cell -> !cell.isEmpty())
        .mapToInt(cell -> !cell.endsWith(",") && DecimalMark.isNumber(cell) ? 1 : 0)
        .average()
        .orElse(0);
  }

  private static void refuseIfDecimals(String sample) {
    List<String> lines = sample.lines().limit(SAMPLE_ROWS).filter(line -> !line.isBlank()).toList();
    List<String> cut = lines.stream().filter(line -> line.contains(",")).toList();
    if (cut.size() < lines.size() && cut.stream().allMatch(DECIMAL_COMMA.asMatchPredicate())) {
      throw new UnreadableTable(
          Words.quoted(cut.get(0)) + " could be one number or two. Choose the separator.",
          Setting.SEPARATOR,
          List.of(NONE.answer(), COMMA.answer()));
    }
  }
}
