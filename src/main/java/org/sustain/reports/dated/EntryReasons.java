package org.sustain.reports.dated;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sustain.operations.Journal;
import org.sustain.operations.Operation;
import org.sustain.planning.DatedPlan;
import org.sustain.project.Component;
import org.sustain.project.Decisions;
import org.sustain.project.Offer;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.reports.Dates;
import org.sustain.reports.StepReasons;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Why each line of a dated plan is when it is, and which decisions it follows from. */
public final class EntryReasons {
  private static final String PART = "its part";
  private static final String BLACKOUT = "a blackout to end";
  private static final Place OPERATIONS = Place.PROJECT.in("operations");

  private final DatedPlan plan;
  private final Project project;
  private final EntryWords words;
  private final Map<String, StrategyLine> lines;

  public EntryReasons(DatedPlan plan) {
    this.plan = plan;
    project = plan.project();
    words = new EntryWords(plan);
    lines = plan.following().lines();
  }

  /** Why the job is when it is, in a few words. */
  public String inShort(DatedPlan.Job job) {
    List<String> waits = waits(job);
    String reason =
        switch (job.reason()) {
          case FAILURE -> "Failed";
          case LIFE_LIMIT -> "Life limit";
          case DUE -> "Due";
          case WINDOW -> "Early, to share a stop";
          case PIN -> "Pinned";
          case HELD -> "Held as issued";
        };
    return waits.isEmpty() ? reason : reason + "; waits for " + waits.get(waits.size() - 1);
  }

  /** Why the line is in the plan, and why then, as short sentences. */
  public List<String> why(DatedPlan.Entry entry) {
    if (entry instanceof DatedPlan.Buy order) {
      return why(order);
    }
    return entry instanceof DatedPlan.Job job ? why(job) : why((DatedPlan.Stop) entry);
  }

  /** The decisions that the line follows from, nearest first. */
  public List<StepReasons.Origin> origins(DatedPlan.Entry entry) {
    List<StepReasons.Origin> origins = new ArrayList<>();
    if (entry instanceof DatedPlan.Buy order) {
      origins.add(strategy(order.component()));
      int offer =
          order.component().offers().stream()
              .map(Offer::supplier)
              .toList()
              .indexOf(order.supplier());
      origins.add(
          new StepReasons.Origin(
              "The supplier's offer", place(order.component()).in("offers").at(offer)));
    } else if (entry instanceof DatedPlan.Job job) {
      origins.addAll(causes(job));
      if (waits(job).contains(BLACKOUT)) {
        origins.add(
            new StepReasons.Origin(
                "The blackouts", Place.PROJECT.in("scheduling").in("blackouts")));
      }
    } else if (entry instanceof DatedPlan.Stop stop) {
      if (stop.outage()) {
        origins.add(new StepReasons.Origin("The outages", OPERATIONS.in("outages")));
      }
      stop.forcedBy()
          .or(() -> stop.jobs().stream().findFirst())
          .ifPresent(job -> origins.addAll(causes(job)));
    }
    origins.add(new StepReasons.Origin("The units and crews", OPERATIONS.in("crews")));
    return entry instanceof DatedPlan.Buy ? origins.subList(0, 2) : origins;
  }

  private List<StepReasons.Origin> causes(DatedPlan.Job job) {
    StepReasons.Origin strategy = strategy(job.component());
    return switch (job.reason()) {
      case LIFE_LIMIT ->
          List.of(
              new StepReasons.Origin(
                  "The life limit", place(job.component()).in("maintenance").in("lifeLimit")),
              strategy);
      case PIN ->
          List.of(new StepReasons.Origin("The pinned shutdowns", Decisions.SHUTDOWNS), strategy);
      case HELD ->
          List.of(new StepReasons.Origin("The issued plan", Place.PROJECT.in("issued")), strategy);
      case FAILURE, DUE, WINDOW -> List.of(strategy);
    };
  }

  private List<String> why(DatedPlan.Job job) {
    List<String> why = new ArrayList<>();
    String wanted = Dates.when(project, job.wantedAt());
    why.add(
        switch (job.reason()) {
          case FAILURE -> "The part has failed, and is still to be replaced.";
          case LIFE_LIMIT -> "The part reaches its life limit " + wanted + ", and must come out.";
          case DUE -> "It falls due %s, %s.".formatted(wanted, rule(job));
          case WINDOW ->
              "It would fall due later, %s, and is done early to share a stop."
                  .formatted(rule(job));
          case HELD -> "It keeps the date that it was issued with, until you release it.";
          case PIN -> "It is part of a shutdown that you pinned or adopted.";
        });
    if (!waits(job).isEmpty()) {
      why.add(
          "It waits %s for %s."
              .formatted(
                  Dates.length(project, job.time() - job.wantedAt()),
                  String.join(", and then for ", waits(job))));
    }
    why.add(
        "Crew %s takes %s over it %s, %s."
            .formatted(
                job.crew(),
                Dates.length(project, job.end() - job.time()),
                Dates.when(project, job.time()),
                job.stop().isEmpty()
                    ? "while the unit runs"
                    : "in shutdown " + job.stop().getAsInt()));
    if (job.replacement() && !job.component().offers().isEmpty()) {
      why.add(
          plan.orderFor(job)
              .map(
                  order ->
                      "Its part comes with order %s, expected %s."
                          .formatted(order.number(), Dates.when(project, order.expectedAt())))
              .orElse(
                  job.onItsWay().isPresent()
                      ? "Its part is already on order, expected "
                          + Dates.when(project, job.onItsWay().getAsDouble())
                          + "."
                      : "Its part is already on the shelf."));
    }
    return why;
  }

  private List<String> why(DatedPlan.Stop stop) {
    List<String> why = new ArrayList<>();
    if (words.startsWithOutage(stop)) {
      why.add("The unit is stopped anyway, for an outage.");
    } else if (stop.pinned()) {
      why.add("You pinned or adopted this shutdown.");
    } else if (EntryWords.isForced(stop)) {
      why.add(
          "The unit must stop, because %s reaches its life limit."
              .formatted(stop.forcedBy().map(job -> job.position().id()).orElse("a part")));
      stop.forcedBy()
          .filter(job -> !waits(job).isEmpty())
          .ifPresent(
              job ->
                  why.add(
                      "It stands still until %s, waiting for %s."
                          .formatted(
                              Dates.moment(project, job.time()),
                              waits(job).contains(PART) ? "the spare" : "a crew")));
    } else {
      why.add("It is held because work on " + stop.jobs().get(0).position().id() + " is due.");
    }
    why.add(
        "It lasts from %s to %s%s."
            .formatted(
                Dates.moment(project, stop.time()),
                Dates.lastMoment(project, stop.time(), stop.end()),
                stop.jobs().isEmpty() ? "" : ", and takes " + Figures.count(stop.crews(), "crew")));
    if (stop.stalled()) {
      why.add("The replacement that it waits for cannot start within the horizon.");
    }
    long early = stop.jobs().stream().filter(job -> job.reason() == Journal.Reason.WINDOW).count();
    if (early > 0) {
      why.add(Figures.count(early, "job is", "jobs are") + " done early, to share the stop.");
    }
    return why;
  }

  private List<String> why(DatedPlan.Buy order) {
    List<String> why = new ArrayList<>();
    List<String> uses =
        order.jobs().stream()
            .map(job -> job.position().id() + (plan.isFleet() ? " on " + job.unit() : ""))
            .distinct()
            .toList();
    if (order.neededAt().isEmpty()) {
      why.add("It stocks the shelf: no planned job is waiting for it.");
    } else {
      why.add(
          "It is first needed %s, %s."
              .formatted(
                  Dates.when(project, order.neededAt().getAsDouble()),
                  uses.isEmpty()
                      ? "for work after the horizon"
                      : "for " + Words.all(uses, plan.isFleet() ? 1 : 3)));
    }
    why.add(
        "It costs %s and is expected %s%s."
            .formatted(
                project.units().money(order.total()),
                Dates.when(project, order.expectedAt()),
                order.late()
                    ? ", "
                        + Dates.length(project, order.expectedAt() - order.neededAt().orElseThrow())
                        + " late"
                    : ""));
    order
        .chanceInTime()
        .ifPresent(
            chance ->
                why.add(
                    "With failures and slow deliveries, its chance of being in time is %s."
                        .formatted(DatedTables.chance(chance))));
    if (order.late()) {
      why.add(remedy(order));
    }
    return why;
  }

  /** The cheapest supplier whose usual lead time would do, or what else would help. */
  String remedy(DatedPlan.Buy order) {
    return plan.fasterOffer(order)
        .map(
            offer ->
                "%s could deliver by %s, at %s each."
                    .formatted(
                        project.supplierLabel(offer.supplier()),
                        Dates.moment(project, order.time() + offer.leadTime().getAsDouble()),
                        project.units().money(offer.price().getAsDouble())))
        .orElse(
            order.time() == 0
                ? "No supplier is fast enough, even if it is ordered now."
                : "Order at a lower age, or keep a spare.");
  }

  /** What the job waits for after it is wanted, in the order that each comes. */
  private List<String> waits(DatedPlan.Job job) {
    List<String> waits = new ArrayList<>();
    double ready = job.wantedAt();
    if (!DatedPlan.isBefore(ready, job.time())) {
      return waits;
    }
    Optional<DatedPlan.Buy> late = plan.orderFor(job).filter(job::waitsFor);
    if (late.isPresent()) {
      waits.add(PART);
      ready = late.get().expectedAt();
    } else if (DatedPlan.isBefore(ready, job.onItsWay().orElse(ready))) {
      waits.add(PART);
      ready = job.onItsWay().getAsDouble();
    }
    boolean online = job.component().maintenance().online();
    if (!online && job.reason() == Journal.Reason.DUE) {
      for (Operation.Interval span : plan.following().setup().operation().blackouts()) {
        if (DatedPlan.isBefore(ready, job.time())
            && DatedPlan.isBefore(ready, span.to())
            && !DatedPlan.isBefore(ready, span.from())) {
          waits.remove(BLACKOUT);
          waits.add(BLACKOUT);
          ready = span.to();
        }
      }
    }
    if (DatedPlan.isBefore(ready, job.time())) {
      waits.add(online && job.stop().isEmpty() ? "a crew or its backup" : "a crew");
    }
    return waits;
  }

  private String rule(DatedPlan.Job job) {
    StrategyLine line = Objects.requireNonNull(lines.get(job.component().id()));
    OptionalDouble age = job.replacement() ? line.replaceAt() : line.maintainEvery();
    return age.isEmpty()
        ? "at its life limit"
        : (job.replacement() ? "at an age of " : "after a further ")
            + project.units().time(Figures.rounded(age.getAsDouble(), 3));
  }

  private static StepReasons.Origin strategy(Component component) {
    return new StepReasons.Origin(
        "The strategy for " + component.label(),
        Place.PROJECT.in("decisions").in("strategy").in(component.id()));
  }

  private Place place(Component component) {
    List<String> ids = project.components().stream().map(Component::id).toList();
    return Place.of(ids.indexOf(component.id()), component);
  }
}
