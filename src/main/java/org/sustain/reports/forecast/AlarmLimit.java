package org.sustain.reports.forecast;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.StrategyLine;
import org.sustain.reliability.DegradationPath;
import org.sustain.text.Figures;

/** The reading at which a monitored part has worn as much as a typical one does by some age. */
public record AlarmLimit(Condition condition, double drift) {
  private static final int STEPS_CHECKED = 100;
  private static final int DRIFT_DIGITS = 2;

  /**
   * By the condition that adds most to the failure rate, of those that can tell this age. Empty if
   * the component is not monitored, or none can.
   */
  static Optional<AlarmLimit> at(Component component, double age, Predicate<Condition> suitable) {
    return component.conditions().stream()
        .filter(condition -> component.monitored() && suitable.test(condition))
        .filter(condition -> isFirstReached(condition.path().curve(), age))
        .map(condition -> new AlarmLimit(condition, condition.path().curve().drift(age)))
        .max(Comparator.comparingDouble(limit -> limit.condition.beta() * limit.drift));
  }

  /** The limits at which a line has its part replaced and maintained, in that order. */
  public static List<AlarmLimit> of(Component component, StrategyLine line) {
    boolean maintained = line.maintainEvery().isPresent();
    return Stream.concat(
            line.replaceAt().stream()
                .mapToObj(
                    age -> at(component, age, condition -> !(maintained && condition.restored()))),
            line.maintainEvery().stream().mapToObj(age -> at(component, age, Condition::restored)))
        .flatMap(Optional::stream)
        .toList();
  }

  public boolean isReachedBy(double reading) {
    return (reading - condition.nominal()) / drift >= 1;
  }

  /** "7.1 mm/s of vibration", with the digits to tell it from the nominal reading. */
  public String text() {
    double reading = condition.nominal() + drift;
    int digits = DRIFT_DIGITS + Math.max(0, magnitude(reading) - magnitude(drift));
    String value = Figures.grouped(Figures.rounded(reading, digits));
    return condition.unit().isBlank()
        ? "a reading of " + value + " for " + condition.id()
        : value + " " + condition.unit() + " of " + condition.id();
  }

  /**
   * Whether the path first reaches its reading at this age. If it is flat, or has been there
   * before, an alarm at that reading would sound too soon.
   */
  private static boolean isFirstReached(DegradationPath path, double age) {
    double limit = path.drift(age);
    return limit != 0
        && Double.isFinite(limit)
        && IntStream.range(0, STEPS_CHECKED)
            .allMatch(step -> path.drift(age * step / STEPS_CHECKED) / limit < 1);
  }

  private static int magnitude(double value) {
    return value == 0 ? Short.MIN_VALUE : (int) Math.floor(Math.log10(Math.abs(value)));
  }
}
