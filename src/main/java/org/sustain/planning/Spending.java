package org.sustain.planning;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.project.Project;
import org.sustain.text.Figures;

/**
 * What the plan pays for parts, counted when each is ordered.
 *
 * @param suppliers their ids, the best paid first
 */
public record Spending(List<String> suppliers, List<Slice> slices) {
  private static final double DAYS_A_MONTH = 30.44;
  private static final int USUAL_SLICES = 18;
  private static final int MOST_SLICES = 240;

  /** How finely a plan with a calendar is sliced. */
  public enum Period {
    MONTH(1),
    QUARTER(3),
    YEAR(12);

    private final int months;

    Period(int months) {
      this.months = months;
    }

    /** The finest that gives a handful of slices. */
    public static Period suiting(Project project) {
      return !project.calendar().isSet()
          ? YEAR
          : Stream.of(values())
              .filter(period -> monthsIn(project) <= (long) USUAL_SLICES * period.months)
              .findFirst()
              .orElse(YEAR);
    }
  }

  /**
   * The spend in one stretch of time in use.
   *
   * @param amounts by supplier, in the order of {@link Spending#suppliers}
   */
  public record Slice(String label, double from, double to, List<Double> amounts) {
    public double total() {
      return amounts.stream().mapToDouble(Double::doubleValue).sum();
    }
  }

  private record Span(String label, double from, double to) {}

  /** A horizon too long for this period is sliced by time in use, as one with no calendar is. */
  public static Spending of(Plan plan, Period period) {
    Project project = plan.project();
    List<Payment> payments = plan.payments();
    Map<String, Double> totals =
        payments.stream()
            .collect(
                Collectors.groupingBy(
                    Payment::supplier, TreeMap::new, Collectors.summingDouble(Payment::amount)));
    List<String> suppliers =
        totals.entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    boolean dated =
        project.calendar().isSet() && monthsIn(project) <= (long) MOST_SLICES * period.months;
    List<Span> spans = dated ? byDate(project, period) : byUse(project.horizon());
    List<Slice> slices = new ArrayList<>();
    int next = 0;
    for (Span span : spans) {
      boolean last = slices.size() == spans.size() - 1;
      Map<String, Double> paid = new HashMap<>();
      for (; next < payments.size() && (last || payments.get(next).time() < span.to()); next++) {
        paid.merge(payments.get(next).supplier(), payments.get(next).amount(), Double::sum);
      }
      slices.add(
          new Slice(
              span.label(),
              span.from(),
              span.to(),
              suppliers.stream().map(id -> paid.getOrDefault(id, 0.0)).toList()));
    }
    return new Spending(suppliers, slices);
  }

  private static long monthsIn(Project project) {
    return (long)
        Math.ceil(project.horizon() / project.calendar().usePerDay().orElseThrow() / DAYS_A_MONTH);
  }

  private static List<Span> byDate(Project project, Period period) {
    LocalDate start = project.calendar().dateAt(0);
    LocalDate end = project.calendar().dateAt(project.horizon());
    ToDoubleFunction<LocalDate> use =
        date ->
            (date.toEpochDay() - start.toEpochDay()) * project.calendar().usePerDay().orElseThrow();
    DateTimeFormatter label =
        DateTimeFormatter.ofPattern(
            switch (period) {
              case MONTH -> "LLL uuuu";
              case QUARTER -> "uuuu 'Q'Q";
              case YEAR -> "uuuu";
            });
    LocalDate first =
        start
            .withDayOfMonth(1)
            .withMonth((start.getMonthValue() - 1) / period.months * period.months + 1);
    return Stream.iterate(
            first,
            date -> !date.isAfter(end) && use.applyAsDouble(date) < project.horizon(),
            date -> date.plusMonths(period.months))
        .map(
            date ->
                new Span(
                    label.format(date),
                    Math.max(0, use.applyAsDouble(date)),
                    Math.min(project.horizon(), use.applyAsDouble(date.plusMonths(period.months)))))
        .toList();
  }

  private static List<Span> byUse(double horizon) {
    double step = Figures.roundStep(horizon / 12);
    return IntStream.range(0, (int) Math.ceil(horizon / step - 1e-9))
        .mapToObj(
            i -> {
              double to = Math.min(horizon, (i + 1) * step);
              return new Span(Figures.number(i * step) + " to " + Figures.number(to), i * step, to);
            })
        .toList();
  }
}
