package org.sustain.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sustain.project.Position;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.scheduling.Shutdown;
import org.sustain.text.Figures;
import org.sustain.text.Internal;
import org.sustain.text.Words;

/**
 * A project's plan: its supplier mix, its schedule of shutdowns and its orders. Each covers the
 * positions that have the inputs for it, which may be all, some or none.
 *
 * @param orders soonest first, for the replacements at positions that both answers cover
 * @param spares soonest first, for the sourced positions with no planned replacement
 * @param lackingForOrders the inputs that the rest of the supplier choice needs
 * @param lackingForShutdowns the inputs that the rest of the schedule needs
 * @param dated the whole plan of a project with {@code operations}, which has none of the above
 */
public record Plan(
    Project project,
    Optional<Sourcing> sourcing,
    Optional<Timetable> timetable,
    List<Order> orders,
    List<Spare> spares,
    List<Problem> lackingForOrders,
    List<Problem> lackingForShutdowns,
    @Internal Optional<DatedPlan> dated) {

  @Internal
  public Plan {}

  /** The plan of a project without {@code operations}. */
  public Plan(
      Project project,
      Optional<Sourcing> sourcing,
      Optional<Timetable> timetable,
      List<Order> orders,
      List<Spare> spares,
      List<Problem> lackingForOrders,
      List<Problem> lackingForShutdowns) {
    this(
        project,
        sourcing,
        timetable,
        orders,
        spares,
        lackingForOrders,
        lackingForShutdowns,
        Optional.empty());
  }

  static Plan of(DatedPlan dated) {
    return new Plan(
        dated.project(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Optional.of(dated));
  }

  public List<Shutdown> shutdowns() {
    return timetable.map(found -> found.schedule().shutdowns()).orElse(List.of());
  }

  /** The orders and the spares together, soonest first. */
  public List<Purchase> purchases() {
    return Stream.<Purchase>concat(orders.stream(), spares.stream())
        .sorted(Comparator.comparingDouble(Purchase::orderTime))
        .toList();
  }

  /** What is paid for each order, soonest first. */
  @Internal
  public List<Payment> payments() {
    return dated
        .map(
            whole ->
                whole.orders().stream()
                    .map(order -> new Payment(order.time(), order.supplier(), order.total())))
        .orElseGet(
            () ->
                purchases().stream()
                    .map(
                        bought ->
                            new Payment(bought.orderTime(), bought.supplier(), bought.price())))
        .toList();
  }

  /** The prices of everything that the plan buys. */
  public double partsCost() {
    return dated
        .map(DatedPlan::partsCost)
        .orElseGet(
            () ->
                Stream.concat(orders.stream(), spares.stream()).mapToDouble(Purchase::price).sum());
  }

  /** The shutdowns, numbered and with their positions. */
  public List<Step.Stop> stops() {
    List<Step.Stop> stops = new ArrayList<>();
    for (Shutdown shutdown : shutdowns()) {
      int number = stops.size() + 1;
      stops.add(
          new Step.Stop(
              number,
              shutdown.time(),
              shutdown.jobs().stream()
                  .map(
                      job ->
                          new Step.Work(
                              number,
                              shutdown.time(),
                              timetable.orElseThrow().position(job),
                              job.due(),
                              job.replacement()))
                  .toList()));
    }
    return stops;
  }

  /** Every input that the plan goes without. */
  List<Problem> lacking() {
    return Stream.concat(lackingForOrders.stream(), lackingForShutdowns.stream()).toList();
  }

  /** What is missing from this plan, and what the user should know about its mix. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    dated.ifPresent(whole -> notes.addAll(whole.notes()));
    gap("orders", sourcing.map(Sourcing::positions), lackingForOrders).ifPresent(notes::add);
    gap("shutdowns", timetable.map(Timetable::positions), lackingForShutdowns)
        .ifPresent(notes::add);
    sourcing.ifPresent(found -> notes.addAll(found.notes()));
    return notes;
  }

  private Optional<String> gap(
      String what, Optional<List<Position>> covered, List<Problem> lacking) {
    if (lacking.isEmpty()) {
      return Optional.empty();
    }
    String whose =
        covered
            .map(Set::copyOf)
            .map(
                some ->
                    project
                        .diagram()
                        .positions()
                        .filter(position -> !some.contains(position))
                        .map(Position::id)
                        .toList())
            .map(rest -> " for " + Words.all(rest, 3) + ", which the totals leave out")
            .orElse("");
    String more = Figures.more(lacking.size() - 1, "input", "missing");
    return Optional.of(
        "No " + what + " are planned" + whose + ". " + lacking.get(0).sentence() + more);
  }
}
