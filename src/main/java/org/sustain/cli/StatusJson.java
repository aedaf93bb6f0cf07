package org.sustain.cli;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sustain.logbook.Actuals;
import org.sustain.logbook.LifeCheck;
import org.sustain.logbook.Status;
import org.sustain.logbook.SuspectEntry;
import org.sustain.planning.Review;
import org.sustain.project.Keys;
import org.sustain.project.Life;
import org.sustain.project.Position;
import org.sustain.project.Project;

/** What {@code status --json} prints. Scripts rely on these names: add to them, but change none. */
record StatusJson(
    @Nullable String today,
    List<UnitRow> units,
    Map<String, Stock> stock,
    List<Question> questions,
    List<LifeRow> lives,
    @Nullable Compared review,
    List<String> notes) {

  record UnitRow(String name, Map<String, PartRow> positions) {}

  record PartRow(
      String component,
      double age,
      boolean ageGiven,
      @Nullable Double maintainedAt,
      @Nullable String failedOn,
      @Nullable Double speed) {}

  record Stock(int onHand, int onOrder, List<OrderRow> orders) {}

  record OrderRow(int entry, String supplier, int count, String expected, boolean late) {}

  record Question(int entry, String kind, String question) {}

  record LifeRow(
      String component,
      int failures,
      double expectedFailures,
      @Nullable Double refitShape,
      @Nullable Double refitScale) {}

  record Compared(String from, Totals planned, Totals actual) {}

  record Totals(int jobs, double failures, double spend, double availability) {}

  static StatusJson of(
      Project project,
      Status status,
      List<LifeCheck> lives,
      Optional<Review> review,
      List<String> notes) {
    Map<String, Stock> stock = new LinkedHashMap<>();
    status
        .stock()
        .forEach(
            (id, shelf) ->
                stock.put(
                    id,
                    new Stock(
                        shelf.onHand(),
                        shelf.onOrder(),
                        shelf.orders().stream()
                            .map(
                                order ->
                                    new OrderRow(
                                        order.index() + 1,
                                        order.entry().supplier(),
                                        order.count(),
                                        order.expected().toString(),
                                        order.isLate(project.calendar().planStart())))
                            .toList())));
    return new StatusJson(
        project.calendar().isSet() ? project.calendar().planStart().toString() : null,
        status.units().stream().map(StatusJson::unit).toList(),
        stock,
        questions(status.doubts()),
        lives.stream()
            .map(
                check ->
                    new LifeRow(
                        check.component().id(),
                        check.failures(),
                        check.expected(),
                        check.refit().map(Life::shape).orElse(null),
                        check.refit().map(Life::scale).orElse(null)))
            .toList(),
        review.map(StatusJson::compared).orElse(null),
        notes);
  }

  static List<Question> questions(List<SuspectEntry> doubts) {
    return doubts.stream()
        .map(doubt -> new Question(doubt.index() + 1, Keys.of(doubt.kind()), doubt.question()))
        .toList();
  }

  private static UnitRow unit(Status.UnitStatus unit) {
    Map<String, PartRow> parts = new LinkedHashMap<>();
    for (Status.Part part : unit.parts()) {
      Position at = part.position();
      parts.put(
          at.id(),
          new PartRow(
              at.component(),
              at.age(),
              part.aged(),
              Json.orNull(at.maintainedAt()),
              part.failedOn().map(LocalDate::toString).orElse(null),
              Json.orNull(part.speed())));
    }
    return new UnitRow(unit.name(), parts);
  }

  private static Compared compared(Review review) {
    Actuals actual = review.actual();
    return new Compared(
        review.from().toString(),
        new Totals(review.jobs(), review.failures(), review.spend(), review.availability()),
        new Totals(actual.jobs(), actual.failures(), actual.spend(), actual.availability()));
  }
}
