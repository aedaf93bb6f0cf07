package org.sustain;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.Timing;
import org.sustain.planning.Lifecycle;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.planning.PolicyOption;
import org.sustain.planning.Timetable;
import org.sustain.progress.Progress;
import org.sustain.project.Choice;
import org.sustain.project.Decisions;
import org.sustain.project.Maintenance;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.reports.PolicyReport;
import org.sustain.storage.Sample;
import org.sustain.text.Column;
import org.sustain.triggers.Trigger;

/** Pins docs/validation.md: every row of its tables is worked out again here. */
class ReportFiguresTest {
  private static final List<String> POSITIONS = List.of("C11", "C12", "C13", "C21", "C22", "C23");

  private final Planner planner = new Planner();
  private final Project engine = Sample.REPORT_ENGINE.project();
  private final Project plant = Sample.REPORT_SCHEDULE.project();
  private final Project suppliers = Sample.REPORT_SUPPLIERS.project();

  @Test
  void triggersAndPeaks() throws IOException {
    Lifecycle life = planner.triggers(engine, Optional.empty(), Progress.NONE);

    assertRow(
        "466, 553, 576, 591, 602, 611",
        list("%.0f", life.triggers().stream().mapToDouble(Trigger::time)));
    assertRow(
        "584, 633, 651, 657, 662, 665",
        list("%.0f", life.triggers().stream().mapToDouble(t -> t.frontier().peak())));
    assertRow(
        "0.68, 0.60, 0.62, 0.60, 0.59, 0.58",
        list("%.2f", life.triggers().stream().mapToDouble(Trigger::reliabilityBefore)));
    assertRow(
        "0.89, 0.81, 0.78, 0.76, 0.74, 0.73",
        list("%.2f", life.triggers().stream().mapToDouble(Trigger::reliabilityAfter)));
  }

  @Test
  void policies() throws IOException {
    List<PolicyOption> options =
        planner.policies(
            planner.triggers(engine, Optional.empty(), Progress.NONE),
            List.of(0.5, 0.6, 0.7, 0.8),
            Progress.NONE);
    List<Column<PolicyOption>> columns = PolicyReport.table(engine, options).columns();
    IntFunction<String> measure =
        column ->
            IntStream.of(1, 2, 3, 4, 0)
                .mapToObj(row -> columns.get(column).text(options.get(row)))
                .collect(joining(", "));

    assertRow("0.5, 0.4, 0.3, 0.2, 0.3883", measure.apply(4));
    assertRow("656, 612, 558, 498, 611", measure.apply(5));
    assertRow("745, 690, 631, 561, 718", measure.apply(6));
    assertRow("109, 102, 93, 83, 102", measure.apply(7));
    assertRow("24, 22, 20, 17, 23", measure.apply(8));
  }

  @Test
  void penalties() throws IOException {
    Timetable timetable = schedule(plant);

    assertRow(
        "not printed",
        "%,.2f in %d shutdowns"
            .formatted(
                timetable.baseline().penalty().total(), timetable.baseline().shutdowns().size()));
    assertRow(
        "not printed",
        "%,.2f in %d shutdowns"
            .formatted(
                timetable.schedule().penalty().total(), timetable.schedule().shutdowns().size()));
  }

  @Test
  void percentDeviationOverDowntimeAndGamma() throws IOException {
    DoubleSummaryStatistics deviations = new DoubleSummaryStatistics();
    for (int downtime = 1000; downtime <= 10_000; downtime += 1000) {
      for (int tenths = 1; tenths <= 10; tenths++) {
        Project varied =
            with(
                with(plant, SchedulingSettings.DOWNTIME_PENALTY, downtime),
                SchedulingSettings.GAMMA,
                tenths / 10.0);
        deviations.accept(100 * schedule(varied).saving());
      }
    }

    assertRow(
        "3.80% to 23.88%", "%.2f%% to %.2f%%".formatted(deviations.getMin(), deviations.getMax()));
  }

  @ParameterizedTest
  @CsvSource({
    "5000, 0.5",
    "10000, 1.0",
    "15000, 0.8 to 1.0",
    "20000, 0.8 to 1.0",
    "25000, 0.8 to 1.0",
    "30000, 0.8 to 1.0"
  })
  void bestDeltaBySetupPenalty(int setup, String printed) throws IOException {
    String row = setup >= 20_000 ? "20,000 to 30,000" : "%,d".formatted(setup);

    assertRow(
        row + " | " + printed, bestDeltas(with(plant, SchedulingSettings.SETUP_PENALTY, setup)));
  }

  @ParameterizedTest
  @CsvSource({
    "100, 0.8 to 1.0",
    "400, 0.8 to 1.0",
    "800, 0.8 to 1.0",
    "900, 0.7",
    "1000, 0.8 to 1.0"
  })
  void bestDeltaByDeviationPenalty(int penalty, String printed) throws IOException {
    Project varied =
        plant.withComponents(
            plant.components().stream()
                .map(
                    part ->
                        part.withMaintenance(
                            Maintenance.TARDINESS_PENALTY.set(
                                Maintenance.EARLINESS_PENALTY.set(part.maintenance(), penalty),
                                penalty)))
                .toList());
    String row = penalty <= 800 ? "100 to 800" : "%,d".formatted(penalty);

    assertRow(row + " | " + printed, bestDeltas(varied));
  }

  @ParameterizedTest
  @CsvSource({
    "111111, 0.93304, 13361504",
    "222222, 0.97971, 13546161",
    "333333, 0.86009, 11450866",
    "222112, 0.97101, 13389793",
    "223111, 0.94897, 12708485",
    "223123, 0.95384, 12769545",
    "233211, 0.93716, 12183543",
    "333222, 0.91546, 11736786"
  })
  void availabilities(String digits, double printed, int printedCost) throws IOException {
    Map<String, Choice> mix = new HashMap<>();
    for (int i = 0; i < POSITIONS.size(); i++) {
      mix.put(POSITIONS.get(i), new Choice("s" + digits.charAt(i), Timing.EARLY));
    }

    Mix chosen =
        planner
            .sourcing(suppliers.withDecisions(Decisions.NONE.withMix(mix)), Progress.NONE)
            .chosen();

    assertThat(chosen.availability()).isCloseTo(printed, within(1e-5));
    assertRow(
        digits + " | %.5f | %.5f | %,d".formatted(printed, chosen.availability(), printedCost),
        "%,.0f".formatted(chosen.cost()));
  }

  @Test
  void orderAges() throws IOException {
    Project plain =
        suppliers.withComponents(
            suppliers.components().stream()
                .map(
                    part ->
                        part.withOffers(
                            part.offers().stream()
                                .map(offer -> Offer.STANDARD_ERROR.set(Offer.BETA.set(offer, 0), 0))
                                .toList()))
                .toList());

    assertRow("882, 1276, 603", list("%.0f", ages(plain, "c1").distinct()));
    assertRow("1326, 1962, 1388", list("%.0f", ages(plain, "c2").distinct()));
    assertRow("870, 909, 1288, 1339, 589, 621", list("%.0f", ages(suppliers, "c1")));
    assertRow("1582, 1624, 1874, 1921, 1346, 1386", list("%.0f", ages(suppliers, "c2")));
  }

  private DoubleStream ages(Project project, String component) {
    return planner.sourcing(project, Progress.NONE).options().get(component).stream()
        .mapToDouble(Option::orderAge);
  }

  private String bestDeltas(Project project) {
    double best = schedule(project).schedule().penalty().total();
    double[] deltas =
        IntStream.rangeClosed(1, 10)
            .mapToDouble(i -> i / 10.0)
            .filter(
                delta ->
                    schedule(with(project, SchedulingSettings.DELTA, delta))
                            .schedule()
                            .penalty()
                            .total()
                        == best)
            .toArray();
    return deltas.length == 1 ? "" + deltas[0] : deltas[0] + " to " + deltas[deltas.length - 1];
  }

  private Timetable schedule(Project project) {
    return planner.timetable(project, Optional.empty(), Method.GHLSA, Progress.NONE);
  }

  private static Project with(
      Project project, NumberField<SchedulingSettings> field, double value) {
    return project.withScheduling(field.set(project.scheduling(), value));
  }

  private static String list(String format, DoubleStream values) {
    return values.mapToObj(format::formatted).collect(joining(", "));
  }

  private static void assertRow(String printed, String ours) throws IOException {
    assertThat(Files.readString(Path.of("docs/validation.md")))
        .contains(printed + " | " + ours + " |");
  }
}
