package org.sustain.importing.plant;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.sustain.fitting.Fit;
import org.sustain.fitting.KindOfPart;
import org.sustain.fitting.LifeEstimate;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Costs;
import org.sustain.project.Life;
import org.sustain.project.Limits;
import org.sustain.project.Maintenance;
import org.sustain.project.Mark;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.StrategyLine;
import org.sustain.text.Figures;
import org.sustain.text.TypedTime;

/**
 * Makes a component of one part number. Each value comes from the records if they have it, and
 * otherwise from a default that is listed as an assumption.
 */
final class LearntPart {
  private static final double USUAL_JOB_HOURS = 4;
  private static final double USUAL_LIFE_YEARS = 5;
  private static final double REPAIR_FACTOR = 3;
  private static final double SHARE_OF_PRICE = 0.25;
  private static final double DAYS_A_YEAR = 365;
  private static final double SERVICE_LEVEL = 0.9;
  private static final int DIGITS = 4;

  /**
   * The fewest records to learn from. With fewer, the fitted shape is mostly the prior's, and no
   * regular interval can be seen.
   */
  private static final int ENOUGH = 4;

  /** Work orders that cost less than this share of the price cannot include the part. */
  private static final double LEAST_SHARE_WITH_PART = 0.8;

  /** Parts that usually outlive the interval by this factor are not replaced at it. */
  private static final double OUTLIVING = 1.5;

  final PartHistory history;

  private final Part part;
  private final ImportContext context;
  private final UnitConverter converter;
  private final Offer present;
  private Component component;

  LearntPart(Part part, ImportContext context, Names<String> suppliers, Progress progress) {
    this.part = part;
    this.context = context;
    converter = context.converter;
    history = new PartHistory(part, context);
    String name =
        part.name.isEmpty() && !part.tags.get(0).name.isEmpty()
            ? PartRows.kind(part.tags.get(0))
            : part.name;
    component = Component.of(part.id, Life.TYPICAL).withName(name);
    learnLife(progress);
    OptionalDouble planned = meanCost(Work.RENEWAL);
    LearntOffers offers = new LearntOffers(part, component, context, suppliers, planned);
    component = component.withOffers(offers.all());
    present = offers.present();
    learnCosts(planned);
    learnDurations();
    component = Component.ON_HAND.set(component, Math.min(Limits.STOCK, part.onHand()));
    mark(
        Component.ON_HAND,
        context.plant.countsStock ? "" : "No stock is given, so the shelves are taken to be empty");
  }

  Component component() {
    return component;
  }

  PlantImport.Learnt summary() {
    int failures = history.count(Work.FAILURE);
    return new PlantImport.Learnt(
        component, history.fitted.size(), failures, history.spells.size() - failures);
  }

  /** The strategy line for how the part is bought, stocked and worked on today. */
  StrategyLine today() {
    StrategyLine line =
        StrategyLine.STOCK.set(
            StrategyLine.from(present.supplier()),
            part.stockLevel.map(Math::ceil).orElseGet(this::usualStock));
    OptionalDouble interval = stated(tag -> tag.intervals);
    if (interval.isPresent()) {
      boolean outlived =
          ImportContext.median(
                      history.spells.stream()
                          .filter(spell -> spell.end().renews() || context.covers(spell.from()))
                          .mapToDouble(spell -> converter.days(spell.days())))
                  .orElse(0)
              > OUTLIVING * interval.getAsDouble();
      if (outlived) {
        context.assume(
            "The register's interval is for maintenance, since the parts outlive it", part.id);
      }
      return (outlived ? StrategyLine.MAINTAIN_EVERY : StrategyLine.REPLACE_AT)
          .set(line, interval.getAsDouble());
    }
    if (history.count(Work.RENEWAL) < Math.max(ENOUGH, history.count(Work.FAILURE) / ENOUGH)) {
      context.assume(
          "With no interval given, a part is taken to run until it fails today", part.id);
      return line;
    }
    context.assume(
        "Today's interval is the median age at which the work orders renewed a working part",
        part.id);
    return StrategyLine.REPLACE_AT.set(
        line,
        converter.days(
            ImportContext.median(
                    history.spells.stream()
                        .filter(spell -> spell.end() == Work.RENEWAL)
                        .mapToDouble(PartHistory.Spell::days))
                .orElseThrow()));
  }

  /**
   * The stock that the site probably keeps, from the Poisson demand over a lead time. One day's
   * count may catch the shelf empty, and a saving measured against no stock at all would be
   * overstated.
   */
  private double usualStock() {
    double watched =
        converter.days(history.spells.stream().mapToDouble(PartHistory.Spell::days).sum());
    int renewals = history.count(Work.FAILURE) + history.count(Work.RENEWAL);
    double demand =
        (double) renewals * history.fitted.size() * present.leadTime().orElseThrow() / watched;
    int cover =
        demand > 0
            ? 1
                + new PoissonDistribution(Math.min(demand, Limits.STOCK))
                    .inverseCumulativeProbability(SERVICE_LEVEL)
            : 0;
    context.assume(
        cover > component.onHand()
            ? "With no stock level given, today's is enough for 9 in 10 jobs to find a spare"
            : "With no stock level given, today's is what is on hand",
        part.id);
    return Math.min(Limits.STOCK, Math.max(cover, component.onHand()));
  }

  private void learnLife(Progress progress) {
    KindOfPart kind = KindOfPart.of(component.label());
    int failures = history.count(Work.FAILURE);
    OptionalDouble mtbf = stated(tag -> tag.meanLives);
    Optional<LearntWear> wear = LearntWear.of(part, history, kind.prior(), context, progress);
    String source =
        "%s and %s in the work orders"
            .formatted(
                Figures.count(failures, "failure"),
                Figures.count(history.spells.size() - failures, "suspension"));
    if (wear.isPresent()) {
      component =
          Component.WEAR_SPREAD
              .set(
                  component.withLife(wear.get().life()).withConditions(wear.get().conditions()),
                  wear.get().spread())
              .withSource(
                  "%s, with their readings and a prior shape of %s (%s)."
                      .formatted(source, Figures.number(kind.prior().typical()), kind.name()));
      context.note(
          "Readings foretell failure here, so turn on Monitored if your work follows them",
          part.id);
      mark(Component.WEAR_SPREAD, "");
    } else {
      OptionalDouble interval = stated(tag -> tag.intervals);
      double guess =
          Math.max(converter.days(USUAL_LIFE_YEARS * DAYS_A_YEAR), 2 * interval.orElse(0));
      LifeEstimate life =
          mtbf.isPresent() || failures == 0
              ? LifeEstimate.ofMtbf(mtbf.orElse(guess), kind.prior(), history.lives())
              : LifeEstimate.of(Fit.of(history.lives(), kind.prior(), progress));
      component =
          component
              .withLife(
                  new Life(
                      Figures.rounded(life.shape(), DIGITS),
                      Figures.rounded(life.scale(), DIGITS),
                      Figures.rounded(life.shapeError(), 2),
                      Figures.rounded(life.scaleError(), 2)))
              .withSource(
                  "%s%s, with a prior shape of %s (%s)."
                      .formatted(
                          source,
                          mtbf.isPresent() ? " and the register's MTBF" : "",
                          Figures.number(kind.prior().typical()),
                          kind.name()));
    }
    mark(
        Life.SHAPE,
        failures < ENOUGH
            ? "With fewer than four failures, the shape rests on what is usual for the kind of part"
            : "");
    mark(
        Life.SCALE,
        failures == 0 && mtbf.isEmpty()
            ? "With no failure and no MTBF, the mean life starts from 5 years, or twice the"
                + " interval, and grows with the time survived"
            : "");
  }

  private void learnCosts(OptionalDouble planned) {
    double price = present.price().orElseThrow();
    OptionalDouble failed = withoutPart(meanCost(Work.FAILURE), price);
    Figure fitting =
        Figure.or(
            withoutPart(planned, price),
            Math.min(SHARE_OF_PRICE * price, failed.orElse(price)),
            "Fitting costs 25% of the price, and no more than a breakdown");
    cost(Costs.FITTING, fitting);
    cost(Costs.STOCKOUT, new Figure(0, "Waiting for a spare costs nothing besides the downtime"));
    cost(
        Costs.BREAKDOWN,
        Figure.or(
            failed,
            REPAIR_FACTOR * fitting.value(),
            "A breakdown costs three times as much as fitting"));
    cost(
        Costs.MAINTENANCE,
        Figure.or(
            meanCost(Work.MAINTENANCE),
            SHARE_OF_PRICE * fitting.value(),
            "Maintenance costs 25% as much as fitting"));
    cost(
        Costs.HOLDING,
        new Figure(
            SHARE_OF_PRICE * price / converter.days(DAYS_A_YEAR),
            "Holding a spare costs 25% of its price a year"));
  }

  private void learnDurations() {
    OptionalDouble repair = meanHours(Work.FAILURE);
    Figure job =
        Figure.or(
            meanHours(Work.RENEWAL),
            Math.min(USUAL_JOB_HOURS, repair.orElse(USUAL_JOB_HOURS)),
            "A planned job takes 4 hours, and no longer than a repair");
    duration(Maintenance.DURATION, job);
    duration(
        Maintenance.REPAIR_DURATION,
        Figure.or(
            repair,
            REPAIR_FACTOR * job.value(),
            "A repair takes three times as long as a planned job"));
  }

  private void cost(NumberField<Costs> field, Figure figure) {
    component =
        component.withCosts(field.set(component.costs(), Figures.rounded(figure.value(), DIGITS)));
    mark(field, figure.assumption());
  }

  private void duration(NumberField<Maintenance> field, Figure hours) {
    double time = converter.onCalendar(new TypedTime(hours.value(), TypedTime.Unit.HOURS));
    component =
        component.withMaintenance(
            field.set(component.maintenance(), Figures.rounded(time, DIGITS)));
    mark(field, hours.assumption());
  }

  private OptionalDouble withoutPart(OptionalDouble cost, double price) {
    if (cost.isPresent() && cost.getAsDouble() < LEAST_SHARE_WITH_PART * price) {
      context.assume(
          "Work orders that cost well under the price are taken not to include the part", part.id);
      return cost;
    }
    return cost.stream().map(whole -> Math.max(0, whole - price)).findFirst();
  }

  private OptionalDouble meanCost(Work work) {
    return history.jobs(work).stream()
        .mapToDouble(context::cost)
        .filter(Double::isFinite)
        .average();
  }

  private OptionalDouble meanHours(Work work) {
    return history.jobs(work).stream().mapToDouble(Job::hours).filter(Double::isFinite).average();
  }

  /** The median of a time that the register states for each of the part's tags. */
  private OptionalDouble stated(Function<Tag, List<TypedTime>> times) {
    return ImportContext.median(
        part.tags.stream().flatMap(tag -> times.apply(tag).stream()).mapToDouble(converter::inUse));
  }

  private void mark(NumberField<?> field, String assumption) {
    context.marks.add(Mark.of(component, field, context.origin(assumption, part)));
  }
}
