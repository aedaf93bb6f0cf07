package org.sustain.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sustain.progress.Progress;

/** Reads CSV and its relatives. */
final class DelimitedReader {
  private static final int SAMPLE = 1 << 16;
  private static final int ROWS_BETWEEN_REPORTS = 1 << 13;
  private static final Pattern DECLARED =
      Pattern.compile("\\x{FEFF}?(?:\"?(?i:sep)=([,;|\\t])\"?[,;\\t]*\\R)?");

  private static final Pattern FOOTER =
      Pattern.compile("(?i)\\(?\\d+ (rows?|records?)( selected| affected)?\\.?\\)?");
  private static final int LONGEST_FOOTER = 3;
  private static final int HEADER_ROWS = 5;

  private final Map<Setting, String> settings;
  private final Progress progress;
  private final Rows rows = new Rows();
  private final List<String> notes = new ArrayList<>();
  private long lines = 1;
  private long fileSize;
  private boolean ruled;

  DelimitedReader(Map<Setting, String> given, Progress progress) {
    this.settings = new HashMap<>(given);
    this.progress = progress;
  }

  Sheet read(Path file, byte[] head) throws IOException {
    TableLimits.size("The file is", Files.size(file), TableLimits.TEXT_MEGABYTES);
    Charset charset = charset(file, head);
    settings.put(Setting.ENCODING, charset.name());
    fileSize = Files.size(file);
    try (BufferedReader text = Files.newBufferedReader(file, charset)) {
      return read(text);
    }
  }

  Sheet read(String pasted) throws IOException {
    if (!pasted.contains("\t") || settings.containsKey(Setting.SEPARATOR)) {
      return read(new BufferedReader(new StringReader(pasted)));
    }
    int number = 0;
    for (List<String> cells : Pasted.cells(pasted)) {
      rows.add(++number, cells.stream().map(Cells::tidy).toList(), new BitSet());
    }
    return sheet(Separator.TAB);
  }

  private Sheet read(BufferedReader text) throws IOException {
    String sample = sample(text);
    if (sample.chars().filter(letter -> letter < '\t').count() > 2 + sample.length() / 50) {
      throw notText();
    }
    // Excel obeys a first line of "sep=;" and does not show it.
    Matcher declared = DECLARED.matcher(sample);
    sample = sample.substring((int) text.skip(declared.lookingAt() ? declared.end() : 0));
    String named = settings.getOrDefault(Setting.SEPARATOR, declared.group(1));
    Separator separator = named == null ? Separator.of(sample) : Separator.named(named);
    TableLimits.memory(fileSize, lines, separator.cellsPerLine(sample));
    int number = 0;
    try {
      for (Line line : separator.records(text, sample)) {
        number++;
        if (!isDecoration(line)) {
          rows.add(number, line);
        }
        if (number % ROWS_BETWEEN_REPORTS == 1) {
          progress.report("Reading the table", Math.min(1, (double) number / lines));
        }
      }
    } catch (CsvParseException misplacedQuote) {
      throw new UnreadableTable(
          "Row "
              + (number + 1)
              + " has a quotation mark that does not enclose a whole cell. Close it or remove it,"
              + " or save the file again from your spreadsheet.");
    }
    return sheet(separator);
  }

  /** Whether the line is what a report, a database or a chat puts around a table. */
  private boolean isDecoration(Line line) {
    if (line.isRule()) {
      ruled = true;
      return true;
    }
    if (line.size() == 1 && line.start(1) > 0 && line.letters()[0] == '`') {
      return line.cells().get(0).startsWith("```");
    }
    if (!ruled) {
      return false;
    }
    List<String> cells = line.cells();
    if (line.size() <= LONGEST_FOOTER && FOOTER.matcher(String.join(" ", cells)).matches()) {
      return true;
    }
    // A printed list repeats its header on every page.
    return rows.size() > 0
        && IntStream.range(0, Math.min(rows.size(), HEADER_ROWS))
            .anyMatch(row -> repeats(cells, row));
  }

  private boolean repeats(List<String> cells, int row) {
    return cells.size() == rows.width(row)
        && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(rows.text(row, i)))
        && cells.stream().noneMatch(Layout::isValue);
  }

  private Sheet sheet(Separator separator) {
    settings.put(Setting.SEPARATOR, separator.answer().value());
    return new Sheet("", rows, settings, notes);
  }

  private static String sample(BufferedReader text) throws IOException {
    char[] buffer = new char[SAMPLE];
    text.mark(SAMPLE + 1);
    int length = 0;
    for (int count; length < SAMPLE && (count = text.read(buffer, length, SAMPLE - length)) > 0; ) {
      length += count;
    }
    text.reset();
    return new String(buffer, 0, length);
  }

  private Charset charset(Path file, byte[] head) throws IOException {
    Optional<Charset> known =
        Optional.ofNullable(settings.get(Setting.ENCODING))
            .map(Encodings::named)
            .or(() -> Encodings.marked(head));
    Charset charset = known.orElse(StandardCharsets.UTF_8);
    if (spells(file, charset)) {
      return charset;
    }
    if (known.isPresent()) {
      throw Setting.ENCODING.ask(
          "Line %d has bytes that are not %s. Retype that line, or choose another encoding."
              .formatted(lines, charset.name()));
    }
    if (IntStream.range(0, head.length).filter(i -> head[i] >= 0 && head[i] < '\t').count() > 2) {
      throw notText();
    }
    charset = Encodings.codePage(file, lines);
    if (!spells(file, charset)) {
      throw Setting.ENCODING.ask("Line " + lines + " is in another encoding than those above it.");
    }
    notes.add(
        "The file does not name its encoding. It was read as "
            + charset.name()
            + ", which makes the likeliest words of it.");
    return charset;
  }

  /** Counts the lines, up to the first byte that is wrong in this encoding if there is one. */
  private boolean spells(Path file, Charset charset) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(SAMPLE);
    CharBuffer letters = CharBuffer.allocate(2 * SAMPLE);
    lines = 1;
    char previous = 0;
    try (FileChannel channel = FileChannel.open(file)) {
      for (boolean ended = false; !ended; bytes.compact()) {
        ended = channel.read(bytes) < 0;
        CoderResult result = decoder.decode(bytes.flip(), letters.clear(), ended);
        lines += lineEnds(previous, letters.array(), letters.position());
        previous = letters.position() == 0 ? previous : letters.get(letters.position() - 1);
        TableLimits.rows(lines - 1);
        if (result.isError()) {
          return false;
        }
        progress.report("Checking the file", (double) channel.position() / (channel.size() + 1));
      }
    }
    return true;
  }

  private static int lineEnds(char before, char[] letters, int count) {
    int ends = 0;
    for (int i = 0; i < count; i++) {
      if (letters[i] == '\r'
          || (letters[i] == '\n' && (i == 0 ? before : letters[i - 1]) != '\r')) {
        ends++;
      }
    }
    return ends;
  }

  private static UnreadableTable notText() {
    return new UnreadableTable(
        "The file is neither text nor an xlsx workbook. Save the table as xlsx or CSV.");
  }
}
