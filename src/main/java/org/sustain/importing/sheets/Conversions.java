package org.sustain.importing.sheets;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.text.Figures;
import org.sustain.text.TypedTime;

/** Turns the units that tables state into the project's, and gathers what it must ask to do so. */
final class Conversions {
  private static final String UNDER_A_DAY = "hours|minutes";
  private static final double KM_A_MILE = 1.609344;
  private static final double DAYS_A_WORKING_DAY = 7.0 / 5;

  /** How one unit turns into the project's. */
  sealed interface Factor {}

  /** The basis is what the factor rests on, such as "10 hours a day", or empty. */
  record Known(double value, String basis) implements Factor {
    static final Known ONE = new Known(1, "");
  }

  /** Why it cannot be converted, and the fix. */
  record Unknown(String reason) implements Factor {}

  private final OptionalDouble usePerDay;
  private final Question.Rates rates;
  private final Set<Question> questions = new LinkedHashSet<>();
  private final List<String> notes = new ArrayList<>();
  private Units units;

  Conversions(Project project, Question.Rates rates) {
    this.units = project.units();
    this.usePerDay = project.calendar().usePerDay();
    this.rates = rates;
  }

  /** The project's units, with any that it lacked and took from the tables. */
  Units units() {
    return units;
  }

  List<Question> questions() {
    return List.copyOf(questions);
  }

  List<String> notes() {
    return notes;
  }

  boolean hasTimeUnit() {
    return !units.time().equals(Units.UNSTATED.time());
  }

  void adopt(UnitWords stated) {
    String clock = stated.clock().orElseThrow();
    String first = stated.words().get(0);
    boolean isQualified = stated.isInUse() && stated.words().size() == 2;
    units = new Units(isQualified ? first + " " + clock : clock, units.currency());
    notes.add("The project now counts time in " + units.time() + ", as the table does.");
  }

  /**
   * How much of the project's time one of the stated unit is.
   *
   * @param onCalendar whether the time passes even when nothing runs, as a lead time does
   */
  Factor time(UnitWords stated, boolean onCalendar) {
    String from = stated.clock().orElseThrow();
    if (!hasTimeUnit()) {
      questions.add(new Question(Question.Kind.TIME_UNIT, "", "The project counts time in"));
      return new Unknown(
          "It is in %s, but the project does not say what it counts time in. Give its unit of time."
              .formatted(from));
    }
    UnitWords own = UnitWords.of(units.time());
    Factor factor = time(stated, own, onCalendar);
    return factor instanceof Known known
        ? new Known(known.value() / own.multiple(), known.basis())
        : factor;
  }

  private Factor time(UnitWords stated, UnitWords own, boolean onCalendar) {
    String from = stated.clock().orElseThrow();
    String to = own.clock().orElse("");
    if (Set.of("km miles", "miles km").contains(from + " " + to)) {
      return new Known(from.equals("km") ? 1 / KM_A_MILE : KM_A_MILE, "");
    }
    Optional<TypedTime.Unit> unit = TypedTime.Unit.of(from);
    boolean areShort = from.matches(UNDER_A_DAY) && to.matches(UNDER_A_DAY);
    boolean isWorkingDays = onCalendar && stated.isWorkingDays();
    // A stated time is of the project's own kind unless it is calendar time and the project counts
    // time in use, such as flight hours.
    boolean isOwnKind = !onCalendar || stated.isInUse() || !own.isInUse();
    if (from.equals(to) && !isWorkingDays && (isOwnKind || unit.isEmpty())) {
      return Known.ONE;
    }
    boolean asUse = !onCalendar || stated.isInUse() || (areShort && isOwnKind);
    Optional<TypedTime> one =
        unit.map(each -> new TypedTime(isWorkingDays ? DAYS_A_WORKING_DAY : 1, each));
    return throughCalendar(one, asUse, isWorkingDays, from, to);
  }

  private Factor throughCalendar(
      Optional<TypedTime> one, boolean asUse, boolean isWorkingDays, String from, String to) {
    OptionalDouble length = length(one, asUse, to, usePerDay);
    if (length.isPresent()) {
      List<String> basis = new ArrayList<>();
      if (isWorkingDays) {
        basis.add("5 working days a week");
      }
      if (!length.equals(length(one, asUse, to, OptionalDouble.empty()))) {
        basis.add(units.use(usePerDay.orElseThrow()));
      }
      return new Known(length.getAsDouble(), String.join(" and ", basis));
    }
    String clash = "It is in %s, but the project counts %s. ".formatted(from, units.time());
    if (length(one, asUse, to, OptionalDouble.of(1)).isEmpty()) {
      return new Unknown(clash + "Work it out in " + units.time() + ", and say so in the header.");
    }
    questions.add(new Question(Question.Kind.USE_PER_DAY, "", "Use per day, in " + units.time()));
    return new Unknown(clash + "Give the use per day, so that it can be converted.");
  }

  private static OptionalDouble length(
      Optional<TypedTime> time, boolean asUse, String clock, OptionalDouble usePerDay) {
    return time.map(
            one -> asUse ? one.asUse(clock, usePerDay) : one.asCalendarTime(clock, usePerDay))
        .orElse(OptionalDouble.empty());
  }

  /**
   * What one of the stated currency is worth in the project's. A project with none takes this one.
   *
   * @param names what the cell, its row and its header call it, the most exact place first
   */
  Factor money(List<String> names) {
    UnitWords own = UnitWords.of(units.currency());
    List<String> nearby = new ArrayList<>(names);
    own.currency().ifPresent(nearby::add);
    String from = Currencies.code(names.get(0), nearby);
    if (units.currency().isBlank()) {
      // "$" alone does not say whose dollars they are.
      String name = nearby.contains(from) ? from : names.get(0);
      units = new Units(units.time(), name);
      notes.add("The project's currency is now " + name + ", as in the table.");
      return Known.ONE;
    }
    String to = own.currency().map(Currencies::code).orElse(units.currency());
    if (from.equals(to)) {
      return new Known(1 / own.multiple(), "");
    }
    Double rate = rates.byCode().get(from);
    if (rate == null) {
      questions.add(new Question(Question.Kind.RATE, from, to + " for 1 " + from));
      return new Unknown(
          "It is in %s, but the project counts in %s. Give the rate of exchange."
              .formatted(from, to));
    }
    return new Known(
        rate / own.multiple(), "%s %s for 1 %s".formatted(Figures.exact(rate), to, from));
  }
}
