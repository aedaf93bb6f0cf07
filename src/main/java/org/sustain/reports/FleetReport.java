package org.sustain.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.sustain.fitting.Outlook;
import org.sustain.planning.Study;
import org.sustain.project.RecordsSet;
import org.sustain.project.Refusal;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** The units in service, the most urgent first. */
public record FleetReport(List<Outlook> outlooks, double period, Units units) {
  /**
   * The answer.
   *
   * @param notes those from reading the units' table
   */
  public Summary summary(Study study, List<String> notes) {
    if (outlooks.isEmpty()) {
      throw new Refusal(
          RecordsSet.PLACE,
          "Every unit in the records has failed or been removed. Give a table of the units now in"
              + " service, with the same columns.");
    }
    long all = count(unit -> true);
    long due = count(Outlook::isDue);
    Outlook first = outlooks.get(0);
    List<String> cautions = new ArrayList<>();
    long held = count(unit -> !unit.fromPrecedents());
    if (held > 0 && !study.records().traces().isEmpty()) {
      cautions.add(
          "Too few past failures show how wear goes on, so the readings of %s are held as they are now. Expect failures sooner than shown."
              .formatted(Figures.count(held, "unit")));
    }
    double oldest = study.lives().oldest();
    long older = count(unit -> unit.age() > oldest);
    if (older > 0) {
      cautions.add(
          "Older than any unit in the records, and so less certain: "
              + Figures.count(older, "unit")
              + ".");
    }
    cautions.addAll(notes);
    return new Summary(
        due == 0
            ? "No unit is due yet; the first is %s, in about %s."
                .formatted(first.unit(), units.time(first.toTrigger()))
            : "%s of %s %s due now, starting with %s."
                .formatted(
                    Figures.number((double) due),
                    Figures.count(all, "unit"),
                    due == 1 ? "is" : "are",
                    named(first)),
        "Left alone, about %s would fail within %s. %s"
            .formatted(
                Figures.fixed(
                    outlooks.stream()
                        .mapToDouble(unit -> unit.count() * unit.failureProbability())
                        .sum(),
                    1),
                units.time(period),
                held < all
                    ? "Each forecast comes from the past units that looked most alike at some point"
                        + " in their lives."
                    : "Each forecast comes from the fitted model and the unit's age."),
        cautions);
  }

  public Table<Outlook> table() {
    return new Table<>(
        Column.titled("Units in service", units.time()),
        List.of(
            Column.words(
                "Unit", unit -> unit.unit() + (unit.count() > 1 ? " (×" + unit.count() + ")" : "")),
            Column.number("Age", Outlook::age),
            Column.number(
                "Reliability index", Outlook::reliability, index -> Figures.fixed(index, 3)),
            Column.number(
                "To trigger", Outlook::toTrigger, time -> time == 0 ? "Due" : Figures.number(time)),
            Column.number("Life left", Outlook::remaining),
            Column.words(
                "90% interval",
                unit -> Figures.number(unit.low()) + " to " + Figures.number(unit.high())),
            Column.number(
                "Fails within " + Figures.number(period),
                Outlook::failureProbability,
                FleetReport::chance)),
        outlooks);
  }

  /**
   * A chance of failing, in words. A forecast from a few dozen units cannot tell one very small
   * chance from another.
   */
  public static String chance(double share) {
    if (share < 0.01 || share > 0.99) {
      return share < 0.01 ? "< 1%" : "> 99%";
    }
    return Figures.fixed(100 * share, 0) + "%";
  }

  private static String named(Outlook unit) {
    return unit.unit().matches("\\d+") ? "unit " + unit.unit() : unit.unit();
  }

  private long count(Predicate<Outlook> wanted) {
    return outlooks.stream().filter(wanted).mapToLong(Outlook::count).sum();
  }
}
