package org.sustain.plot;

import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.text.Figures;

/** An axis of days since a start date, with ticks on days, months or years. */
public record DateAxis(String title, Range extent, LocalDate start, double valuesPerDay)
    implements Axis {
  private static final List<Integer> DAY_STEPS = List.of(1, 2, 7, 14);
  private static final double DAYS_A_MONTH = 30.44;

  @Override
  public Range home(double pixels) {
    return extent;
  }

  @Override
  public Range zoom(Range shown, double factor, double about) {
    Range zoomed = shown.zoomed(factor, about).inside(extent);
    return factor > 1 && zoomed.length() < 2 * valuesPerDay ? shown : zoomed;
  }

  @Override
  public List<Tick> ticks(Range shown, int most) {
    LocalDate first = start.plusDays((long) Math.ceil(shown.low() / valuesPerDay));
    double days = shown.length() / valuesPerDay / Math.max(2, most);
    Optional<Integer> dayStep = DAY_STEPS.stream().filter(step -> step >= days).findFirst();
    if (dayStep.isPresent()) {
      return ticks(shown, first, Period.ofDays(dayStep.get()), Figures::date);
    }
    int months =
        IntStream.of(1, 2, 3, 6)
            .filter(step -> step * DAYS_A_MONTH >= days)
            .findFirst()
            .orElse(12 * (int) Figures.roundStep(Math.max(1, days / DAYS_A_MONTH / 12)));
    int month = (first.getYear() * 12 + first.getMonthValue() - 1) / months * months;
    DateTimeFormatter format = DateTimeFormatter.ofPattern(months < 12 ? "LLL uuuu" : "uuuu");
    return ticks(
        shown,
        LocalDate.of(month / 12, month % 12 + 1, 1),
        Period.ofMonths(months),
        format::format);
  }

  @Override
  public String title(Range shown) {
    return title;
  }

  private List<Tick> ticks(
      Range shown, LocalDate first, Period step, Function<LocalDate, String> label) {
    return Stream.iterate(first, date -> date.plus(step))
        .map(
            date ->
                new Tick(
                    (date.toEpochDay() - start.toEpochDay()) * valuesPerDay, label.apply(date)))
        .takeWhile(tick -> tick.value() <= shown.high())
        .filter(tick -> tick.value() >= shown.low())
        .toList();
  }
}
