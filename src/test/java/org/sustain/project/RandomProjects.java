package org.sustain.project;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.sustain.acquisition.SupplyModel;
import org.sustain.acquisition.Timing;
import org.sustain.reliability.DegradationPath;

/** Projects that use every field, with awkward text, and numbers both valid and not. */
public final class RandomProjects {
  private static final List<String> TEXTS =
      List.of(
          "", "Pump", "=1+1", "<b>", "a;b, \"c\"", "Насос é", "two\nlines", "back\\slash/~0", "7");

  private final SplittableRandom random;

  private RandomProjects(long seed) {
    random = new SplittableRandom(seed);
  }

  public static Project of(long seed) {
    return new RandomProjects(seed).project();
  }

  private Project project() {
    return model().withScenarios(some(() -> new Scenario(model()))).withHistoryOf(history());
  }

  private Project history() {
    Project logged = Project.empty("", 1).withLog(Log.of(some(this::entry)));
    LocalDate day = LocalDate.ofEpochDay(random.nextInt(30_000));
    Issue issue =
        new Issue(
            day,
            day.plusDays(90),
            some(
                () ->
                    fill(
                        new Issue.Job(
                            day, 0, text(), text(), 1, random.nextBoolean(), random.nextBoolean()),
                        Issue.Job.FIELDS.numbers())),
            some(
                () ->
                    fill(
                        new Issue.Order(day, text(), text(), 1, 1), Issue.Order.FIELDS.numbers())));
    return Project.ID
        .set(logged, text())
        .withIssued(Optional.of(issue).filter(any -> random.nextBoolean()));
  }

  private Project model() {
    Optional<LocalDate> start =
        Optional.of(LocalDate.ofEpochDay(random.nextInt(30_000)))
            .filter(date -> random.nextBoolean());
    return new Project(
        text(),
        text(),
        new Units(text(), text()),
        number(),
        fill(UseCalendar.NONE.withStart(start).withToday(someDay()), UseCalendar.NUMBERS),
        some(() -> new Supplier(text(), text())),
        some(this::component),
        random.nextBoolean() ? Optional.of(block(3)) : Optional.empty(),
        SchedulingSettings.BLACKOUTS.set(
            fill(SchedulingSettings.DEFAULT, SchedulingSettings.NUMBERS), some(this::span)),
        fill(AcquisitionSettings.DEFAULT, AcquisitionSettings.NUMBERS)
            .withModel(one(SupplyModel.values())),
        random.nextBoolean() ? Decisions.NONE : decisions(),
        some(() -> new RecordsLink(text(), Map.of(text(), text()))),
        List.of(),
        random.nextBoolean() ? Optional.of(operations()) : Optional.empty(),
        Log.EMPTY,
        some(() -> new Mark(text(), text(), text(), number(), one(Origin.values()))),
        Optional.empty(),
        "");
  }

  private Operations operations() {
    return fill(
            Operations.IMPORTS.set(
                Operations.DEFAULT, some(() -> new ImportAnswer(text(), text()))),
            Operations.FIELDS.numbers())
        .withOutages(some(this::span))
        .withUnits(
            some(() -> new Unit(text(), random.nextBoolean() ? Map.of() : Map.of(text(), part()))));
  }

  private PartState part() {
    return fill(
            PartState.FITTED.set(PartState.MAINTAINED.set(PartState.NEW, someDay()), someDay()),
            PartState.FIELDS.numbers())
        .withReadings(random.nextBoolean() ? Map.of() : Map.of(text(), number()))
        .withSupplier(Optional.of(text()).filter(id -> random.nextBoolean()));
  }

  private Decisions decisions() {
    Map<String, Choice> mix = Map.of(text(), new Choice("a:" + text(), one(Timing.values())));
    return Decisions.NONE
        .withPicks(
            text(),
            Map.of(
                1,
                TriggerPick.at(number()),
                3,
                new TriggerPick(
                    OptionalDouble.empty(), random.nextBoolean(), Set.copyOf(some(this::text)))))
        .withMix(mix)
        .withStrategy(
            random.nextBoolean()
                ? Map.of()
                : Map.of(
                    text(),
                    fill(StrategyLine.from(text()), StrategyLine.FIELDS.numbers())
                        .withLocked(locks())))
        .withKeptStrategies(
            some(
                () ->
                    new KeptStrategy(
                        text(),
                        Map.of(
                            text(),
                            fill(StrategyLine.from(text()), StrategyLine.FIELDS.numbers())))))
        .withAim(Aim.YEARLY.set(fill(Aim.LEAST_COST, Aim.FIELDS.numbers()), random.nextBoolean()))
        .withSchedule(new ScheduleDecisions(some(this::stop), text(), some(this::stop)))
        .withRules(
            fill(MixRules.NONE, MixRules.NUMBERS)
                .withExcluded(Set.copyOf(some(this::text)))
                .withLocked(Map.of(text(), text())))
        .withComparisons(some(() -> new NamedMix(text(), mix)));
  }

  private Locks locks() {
    Locks locks = Locks.NONE;
    for (FlagField<Locks> cell : Locks.CELLS) {
      locks = cell.set(locks, random.nextBoolean());
    }
    return locks;
  }

  private PlannedStop stop() {
    return new PlannedStop(number(), some(this::text), someDay(), random.nextBoolean());
  }

  private Span span() {
    return new Span(when(), when(), random.nextBoolean());
  }

  private When when() {
    return someDay().<When>map(When.On::new).orElse(new When.After(number()));
  }

  private Optional<LocalDate> someDay() {
    return Optional.of(LocalDate.ofEpochDay(random.nextInt(30_000)))
        .filter(day -> random.nextBoolean());
  }

  private LogEntry entry() {
    OptionalDouble none = OptionalDouble.empty();
    return fill(
        new LogEntry(
            LocalDate.ofEpochDay(random.nextInt(30_000)),
            one(LogEntry.Event.values()),
            text(),
            text(),
            text(),
            text(),
            text(),
            none,
            none,
            someDay(),
            none,
            text(),
            text(),
            random.nextBoolean()),
        LogEntry.FIELDS.numbers());
  }

  private Component component() {
    Component component =
        new Component(
            text(),
            text(),
            fill(Life.TYPICAL, Life.FIELDS.numbers()),
            some(this::condition),
            fill(TriggerSettings.DEFAULT, TriggerSettings.NUMBERS)
                .withPolicy(one(TriggerSettings.Rule.values())),
            Maintenance.ONLINE.set(
                fill(Maintenance.NONE, Maintenance.NUMBERS).withDue(one(Maintenance.Due.values())),
                random.nextBoolean()),
            fill(Costs.NONE, Costs.NUMBERS),
            some(() -> fill(Offer.from(text()), Offer.NUMBERS)),
            text());
    return Component.MONITORED.set(
        fill(component, Component.FIELDS.numbers()), random.nextBoolean());
  }

  private Condition condition() {
    WearPath path =
        WearPath.flat(one(WearPath.Model.values()))
            .withPoints(some(() -> new DegradationPath.Point(number(), number())));
    return fill(Condition.named(text()).withUnit(text()), Condition.NUMBERS)
        .withRestored(random.nextBoolean())
        .withPath(fill(path, path.numbers()));
  }

  private Block block(int depth) {
    return depth == 0 || random.nextInt(3) == 0
        ? Position.of(text(), text()).withPart(part())
        : new Block.Group(
            one(Block.Arrangement.values()), random.nextInt(4), some(() -> block(depth - 1)));
  }

  private <T> T fill(T start, List<NumberField<T>> fields) {
    T owner = start;
    for (NumberField<T> field : fields) {
      owner = random.nextInt(3) > 0 ? field.set(owner, number()) : owner;
    }
    return owner;
  }

  private <T> List<T> some(java.util.function.Supplier<T> maker) {
    return Stream.generate(maker).limit(random.nextInt(4)).toList();
  }

  private double number() {
    return random.nextBoolean()
        ? random.nextInt(-2, 100)
        : random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
  }

  private String text() {
    return TEXTS.get(random.nextInt(TEXTS.size()));
  }

  private <T> T one(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
