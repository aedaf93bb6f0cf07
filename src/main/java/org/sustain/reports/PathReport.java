package org.sustain.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sustain.fitting.PathFit;
import org.sustain.fitting.Traces;
import org.sustain.planning.FittedWear;
import org.sustain.project.Keys;
import org.sustain.project.Units;
import org.sustain.project.WearPath;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/** The degradation paths fitted to one reading. */
public final class PathReport {
  private static final double LITTLE_EXPLAINED = 0.1;

  private PathReport() {}

  /** About one of the paths. */
  public static Summary summary(Traces traces, PathFit fit, Units units) {
    double oldest = IntStream.range(0, traces.size()).mapToDouble(traces::age).max().orElseThrow();
    double drift = fit.path().drift(oldest);
    List<String> notes = new ArrayList<>();
    if (fit.atLimit()) {
      notes.add(
          "This model ran to the end of its range, so it does not suit the reading. Prefer"
              + " another.");
    }
    if (fit.explained() < LITTLE_EXPLAINED) {
      notes.add("Age explains little of this reading, so its path says little about any one unit.");
    }
    return new Summary(
        "On the %s path, %s %s from %s to %s in %s."
            .formatted(
                Keys.of(model(fit)),
                FitReport.title(traces.column()),
                drift < 0 ? "falls" : "rises",
                reading(fit.nominal(), drift),
                reading(fit.reading(oldest), drift),
                units.time(oldest)),
        "Fitted to %s of %s together. It explains %s of their variation, and they scatter about it by %s."
            .formatted(
                Figures.count(traces.size(), "reading"),
                Figures.count(
                    IntStream.range(0, traces.size()).filter(traces::startsUnit).count(), "unit"),
                Figures.percent(Math.max(0, fit.explained())),
                Figures.number(fit.noise())),
        notes);
  }

  public static Table<PathFit> table(List<PathFit> ranked) {
    return new Table<>(
        "Paths, the best first (a table needs a tenth less noise to win)",
        List.of(
            Column.words("Model", PathReport::name),
            Column.words("Drift at age u", PathReport::formula),
            Column.number(
                "Nominal", PathFit::nominal, value -> reading(value, 10 * ranked.get(0).noise())),
            Column.number("Noise", PathFit::noise, noise -> reading(noise, noise)),
            Column.number("Explained", PathFit::explained, share -> Figures.percent(share, 1))),
        ranked);
  }

  public static WearPath.Model model(PathFit fit) {
    return FittedWear.wearPath(fit.path()).model();
  }

  public static String name(PathFit fit) {
    String key = Keys.of(model(fit));
    return Words.capitalised(key);
  }

  /** With enough digits to show a change of this size. */
  private static String reading(double value, double change) {
    double digits = 2 - Math.floor(Math.log10(Math.abs(change)));
    return digits > 8 ? Figures.number(value) : Figures.fixed(value, (int) Math.max(0, digits));
  }

  private static String formula(PathFit fit) {
    WearPath path = FittedWear.wearPath(fit.path());
    String a = Figures.number(path.coefficient());
    String pace = Figures.number(path.pace());
    return switch (path.model()) {
      case POWER -> a + " · u^" + pace;
      case EXPONENTIAL -> a + " · (e^(" + pace + " u) − 1)";
      case LOGARITHMIC -> a + " · ln(1 + " + pace + " u)";
      case TABLE -> "Straight lines through " + Figures.count(path.points().size() + 1L, "point");
    };
  }
}
