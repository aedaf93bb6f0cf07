package org.sustain.text;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** One column of a {@link Table} whose rows are of type {@code R}. */
public sealed interface Column<R> {
  String title();

  /** The cell as it is shown. */
  String text(R row);

  Comparator<R> order();

  /** The cell's date, if it holds one. */
  @Internal
  default Optional<LocalDate> date(R row) {
    return Optional.empty();
  }

  static <R> Column<R> words(String title, Function<R, String> value) {
    return new Textual<>(title, value);
  }

  static <R> Column<R> number(String title, ToDoubleFunction<R> value) {
    return number(title, value, Figures::number);
  }

  static <R> Column<R> number(
      String title, ToDoubleFunction<R> value, DoubleFunction<String> format) {
    return new Numeric<>(title, value, format);
  }

  /** A title with its unit in brackets, if it has one. */
  static String titled(String title, String unit) {
    return unit.isBlank() ? title : title + " (" + unit + ")";
  }

  /** Holds text, which stays text wherever the table is written. */
  record Textual<R>(String title, Function<R, String> value) implements Column<R> {
    @Override
    public String text(R row) {
      return value.apply(row);
    }

    @Override
    public Comparator<R> order() {
      return Comparator.comparing(value, String.CASE_INSENSITIVE_ORDER);
    }
  }

  /** Holds numbers, rounded only for showing. */
  record Numeric<R>(String title, ToDoubleFunction<R> value, DoubleFunction<String> format)
      implements Column<R> {
    @Override
    public String text(R row) {
      return format.apply(value.applyAsDouble(row));
    }

    @Override
    public Comparator<R> order() {
      return Comparator.comparingDouble(value);
    }
  }

  /** Holds calendar dates. */
  record Dated<R>(String title, Function<R, LocalDate> value) implements Column<R> {
    @Override
    public String text(R row) {
      return Figures.date(value.apply(row));
    }

    @Override
    public Optional<LocalDate> date(R row) {
      return Optional.of(value.apply(row));
    }

    @Override
    public Comparator<R> order() {
      return Comparator.comparing(value);
    }
  }

  /** Holds calendar dates, and blanks, which sort last. */
  @Internal
  record SometimesDated<R>(String title, Function<R, Optional<LocalDate>> value)
      implements Column<R> {
    @Override
    public String text(R row) {
      return date(row).map(Figures::date).orElse("");
    }

    @Override
    public Optional<LocalDate> date(R row) {
      return value.apply(row);
    }

    @Override
    public Comparator<R> order() {
      return Comparator.comparing(row -> date(row).orElse(LocalDate.MAX));
    }
  }
}
