package org.sustain.tables;

import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.sustain.text.Internal;
import org.sustain.text.Words;

/**
 * Reads one column of a sheet as dates, with or without times of day. It first settles whether the
 * day or the month comes first.
 */
public final class Moments {
  /** A long log has few different days, and reading one takes several patterns. */
  private static final int MOST_REMEMBERED = 50_000;

  private final Map<String, Optional<LocalDateTime>> known = new ConcurrentHashMap<>();
  private final Sheet sheet;
  private final int column;
  private final DateOrder order;

  /**
   * Settles the order from the sheet's settings, or from a date that only one order can read.
   *
   * @throws UnreadableTable if it matters and nothing settles it
   */
  public Moments(Sheet sheet, int column) {
    this.sheet = sheet;
    this.column = column;
    order = sheet.setting(Setting.DATE_ORDER).map(DateOrder::named).orElseGet(this::survey);
  }

  /** The date in this text, unless it is none or depends on the order of day and month. */
  public static Optional<LocalDateTime> unambiguous(String text) {
    List<LocalDateTime> readings =
        Stream.of(DateOrder.values())
            .flatMap(order -> DateText.read(text.strip(), order).stream())
            .distinct()
            .toList();
    return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
  }

  /** Whether the text is a date with the day first, or with the month first. */
  @Internal
  public static boolean isDate(String text) {
    return DateText.read(text, DateOrder.DAY_FIRST).isPresent()
        || DateText.read(text, DateOrder.MONTH_FIRST).isPresent();
  }

  /** The cell's date, or nothing if it is empty or is not one. */
  public Optional<LocalDateTime> get(int row) {
    String text = sheet.text(row, column);
    return DateText.isIso(text) || (known.size() >= MOST_REMEMBERED && !known.containsKey(text))
        ? DateText.read(text, order)
        : known.computeIfAbsent(text, same -> DateText.read(text, order));
  }

  private DateOrder survey() {
    Map<DateOrder, Integer> only = new EnumMap<>(DateOrder.class);
    Set<String> seen = new HashSet<>();
    int doubtful = -1;
    for (int row = 0; row < sheet.rowCount(); row++) {
      String text = sheet.text(row, column);
      if (DateText.isIso(text)
          || (seen.size() < MOST_REMEMBERED ? !seen.add(text) : seen.contains(text))) {
        continue;
      }
      Optional<LocalDateTime> dayFirst = DateText.read(text, DateOrder.DAY_FIRST);
      Optional<LocalDateTime> monthFirst = DateText.read(text, DateOrder.MONTH_FIRST);
      if (dayFirst.isPresent() != monthFirst.isPresent()) {
        only.putIfAbsent(dayFirst.isPresent() ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST, row);
      } else if (doubtful < 0 && !dayFirst.equals(monthFirst)) {
        doubtful = row;
      }
    }
    if (only.size() > 1) {
      throw Setting.DATE_ORDER.ask(
          "Column %s has dates in both orders: %s. Write them all one way."
              .formatted(
                  sheet.describe(column),
                  Words.all(only.values().stream().map(this::at).toList(), 2)));
    }
    if (only.isEmpty() && doubtful >= 0) {
      throw Setting.DATE_ORDER.ask(
          "Column %s has %s, which could have the day or the month first, and no other date settles it. Choose the order."
              .formatted(sheet.describe(column), at(doubtful)));
    }
    return only.keySet().stream().findFirst().orElse(DateOrder.DAY_FIRST);
  }

  private String at(int row) {
    return Words.quoted(sheet.text(row, column)) + " in row " + sheet.rowNumber(row);
  }
}
