package org.sustain.cli;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.sustain.progress.Progress;
import org.sustain.reports.Summary;
import org.sustain.text.Column;
import org.sustain.text.Table;
import picocli.CommandLine.Model.CommandSpec;

/** Answers go to standard output; progress and warnings go to standard error. */
final class Terminal implements Progress {
  private static final long QUIET_NANOS = 2_000_000_000L;
  private static final int LINE_WIDTH = 100;

  private final PrintWriter out;
  private final PrintWriter err;
  private long lastReport = System.nanoTime();

  Terminal(CommandSpec spec) {
    this.out = spec.commandLine().getOut();
    this.err = spec.commandLine().getErr();
  }

  /** The text without control characters, which could move the cursor or break a row. */
  static String printable(String text) {
    return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
  }

  @Override
  public void report(String stage, double fraction) {
    if (System.nanoTime() - lastReport > QUIET_NANOS) {
      lastReport = System.nanoTime();
      warn(stage + ": " + Math.round(100 * fraction) + "%");
    }
  }

  void warn(String line) {
    out.flush();
    err.println(line);
    err.flush();
  }

  void json(Record answer) {
    try {
      JsonMapper.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build()
          .writerWithDefaultPrettyPrinter()
          .writeValue(out, answer);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    out.println();
  }

  void print(Summary summary) {
    paragraph(summary.headline());
    paragraph(summary.detail());
    summary.notes().forEach(note -> paragraph("Note: " + note));
  }

  void paragraph(String text) {
    String wrapped = printable(text).replaceAll("(.{1," + LINE_WIDTH + "})(?: +|$)", "$1\n");
    wrapped.lines().forEach(out::println);
  }

  <R> void print(Table<R> table) {
    if (table.rows().isEmpty()) {
      return;
    }
    List<Column<R>> columns = table.columns();
    List<List<String>> lines = new ArrayList<>();
    lines.add(columns.stream().map(column -> printable(column.title())).toList());
    table
        .rows()
        .forEach(
            row -> lines.add(columns.stream().map(column -> printable(column.text(row))).toList()));
    int[] widths = new int[columns.size()];
    Arrays.setAll(
        widths,
        i ->
            Math.min(
                LINE_WIDTH / 2,
                lines.stream().mapToInt(line -> line.get(i).length()).max().orElse(0)));
    lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    out.println();
    out.println(printable(table.title()));
    for (List<String> cells : lines) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(Math.max(0, widths[i] - cells.get(i).length()));
        line.add(
            columns.get(i) instanceof Column.Numeric
                ? padding + cells.get(i)
                : cells.get(i) + padding);
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
