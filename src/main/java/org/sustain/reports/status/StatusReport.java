package org.sustain.reports.status;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.sustain.logbook.Actuals;
import org.sustain.logbook.LifeCheck;
import org.sustain.logbook.Status;
import org.sustain.operations.Score;
import org.sustain.planning.Planner;
import org.sustain.planning.Review;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Life;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.reports.Dates;
import org.sustain.reports.Summary;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/** Today's parts and stock, planned against actual, and lives that the log disagrees with. */
public final class StatusReport {

  private static final int MOST_DOUBTS = 10;

  /** A part, with the name of its unit. */
  public record Row(String unit, Status.Part part) {}

  /** One figure of a review, rounded for showing. */
  public record Compared(String name, String planned, String actual) {}

  private StatusReport() {}

  public static Summary summary(Project project, Status status) {
    List<String> failed = status.names(part -> part.failedOn().isPresent());
    List<Status.OpenOrder> orders =
        status.stock().values().stream().flatMap(stock -> stock.orders().stream()).toList();
    long late =
        orders.stream().filter(order -> order.isLate(project.calendar().planStart())).count();
    List<String> notes = new ArrayList<>(status.agesNote().stream().toList());
    status.doubts().stream().limit(MOST_DOUBTS).forEach(doubt -> notes.add(doubt.sentence()));
    if (status.doubts().size() > MOST_DOUBTS) {
      notes.add(Figures.more(status.doubts().size() - MOST_DOUBTS, "line", "in doubt").strip());
    }
    return new Summary(
        (project.calendar().isSet() ? "On " + Dates.moment(project, 0) : "At the start")
            + ", "
            + (failed.isEmpty()
                ? "every part works."
                : Words.all(failed, 4) + (failed.size() == 1 ? " has" : " have") + " failed."),
        (orders.isEmpty() ? "No order is" : Figures.count(orders.size(), "order is", "orders are"))
            + " open"
            + (late == 0 ? "" : ", and " + Figures.count(late, "is", "are") + " late")
            + ". The log has "
            + Figures.count(project.log().size(), "entry", "entries")
            + ".",
        notes);
  }

  public static Table<Row> parts(Project project, Status status) {
    List<Column<Row>> columns = new ArrayList<>();
    if (status.units().size() > 1) {
      columns.add(Column.words("Unit", Row::unit));
    }
    columns.add(Column.words("Position", row -> row.part().position().id()));
    columns.add(
        Column.words("Component", row -> label(project, row.part().position().component())));
    columns.add(
        Column.number(
            Column.titled("Age", project.units().time()), row -> row.part().position().age()));
    columns.add(Column.words("State", row -> state(row.part())));
    return new Table<>(
        "Parts",
        columns,
        status.units().stream()
            .flatMap(unit -> unit.parts().stream().map(part -> new Row(unit.name(), part)))
            .toList());
  }

  public static Table<Component> stock(Project project, Status status) {
    return new Table<>(
        "Stock",
        List.of(
            Column.words("Component", Component::label),
            Column.number("On hand", part -> status.stockOf(part.id()).onHand()),
            Column.number("On order", part -> status.stockOf(part.id()).onOrder()),
            new Column.SometimesDated<>(
                "Next expected",
                part ->
                    status.stockOf(part.id()).orders().stream()
                        .map(Status.OpenOrder::expected)
                        .min(Comparator.naturalOrder()))),
        project.components());
  }

  public static Table<Compared> review(Project project, Review review) {
    Actuals actual = review.actual();
    DoubleFunction<String> money = amount -> project.units().money(Figures.rounded(amount, 3));
    return new Table<>(
        "Since " + Figures.date(review.from()),
        List.of(
            Column.words("Figure", Compared::name),
            Column.words("Planned", Compared::planned),
            Column.words("Actual", Compared::actual)),
        List.of(
            new Compared("Jobs", Figures.number(review.jobs()), Figures.number(actual.jobs())),
            new Compared(
                "Failures", Figures.fixed(review.failures(), 1), Figures.number(actual.failures())),
            new Compared("Spend", money.apply(review.spend()), money.apply(actual.spend())),
            new Compared(
                "Availability",
                Figures.percent(review.availability()),
                Figures.percent(actual.availability()))));
  }

  /**
   * Says that the log disagrees with a life, and what the check's refit would change. It may take
   * seconds.
   */
  public static String refit(Project project, LifeCheck check, Planner planner, Progress progress) {
    Life old = check.component().life();
    Life life = check.refit().orElseThrow();
    Units units = project.units();
    DoubleFunction<String> time = value -> units.time(Figures.rounded(value, 3));
    String text =
        "%s has had %s, where its life predicts %s. A refit to the log gives shape %s and scale %s, in place of %s and %s."
            .formatted(
                check.component().label(),
                Figures.count(check.failures(), "failure"),
                Figures.number(Figures.rounded(check.expected(), 2)),
                Figures.number(life.shape()),
                time.apply(life.scale()),
                Figures.number(old.shape()),
                time.apply(old.scale()));
    if (project.operations().isEmpty()) {
      return text
          + " Its mean life would go from %s to %s."
              .formatted(time.apply(old.weibull().mean()), time.apply(life.weibull().mean()));
    }
    Score before = planner.forecast(planner.follow(project, progress), progress).score();
    Score after =
        planner.forecast(planner.follow(check.applyTo(project), progress), progress).score();
    return text
        + " The plan's cost would go from %s to %s, and its availability from %s to %s."
            .formatted(
                units.money(Figures.rounded(before.cost().mean(), 3)),
                units.money(Figures.rounded(after.cost().mean(), 3)),
                Figures.percent(before.availability().mean()),
                Figures.percent(after.availability().mean()));
  }

  private static String state(Status.Part part) {
    return part.failedOn()
        .map(date -> "Failed on " + Figures.date(date))
        .orElse(
            !part.aged()
                ? "No age given"
                : part.speed().isPresent()
                    ? "Wears at "
                        + Figures.percent(Figures.rounded(part.speed().getAsDouble(), 2))
                        + " of the usual speed"
                    : "");
  }

  private static String label(Project project, String component) {
    return project.component(component).map(Component::label).orElse(component);
  }
}
