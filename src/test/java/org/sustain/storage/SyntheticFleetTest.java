package org.sustain.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.fitting.Backtest;
import org.sustain.fitting.Estimate;
import org.sustain.fitting.Fit;
import org.sustain.fitting.Outlook;
import org.sustain.importing.records.RecordsImport;
import org.sustain.planning.FittedModel;
import org.sustain.planning.Study;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Offer;
import org.sustain.project.Project;
import org.sustain.project.RecordsLink;
import org.sustain.project.RecordsSet;

class SyntheticFleetTest {
  private final Project sample = Sample.SYNTHETIC_FLEET.project();
  private final RecordsSet set = RecordsSet.in(sample).get(0);
  private final Study study =
      new Study(new RecordsImport(Sample::table).records(set, Progress.NONE));

  @Test
  void theSampleIsWhatItsGeneratorWrites() {
    assertThat(Sample.table("synthetic-fleet.csv"))
        .isEqualToNormalizingNewlines(SyntheticFleet.csv());
  }

  @Test
  void theFitRecoversTheModelThatMadeIt() {
    Fit fit = study.fit(Progress.NONE);
    List<Double> truths =
        List.of(
            SyntheticFleet.SUPPLIER_EFFECTS.get(1),
            SyntheticFleet.SUPPLIER_EFFECTS.get(2),
            SyntheticFleet.VIBRATION_EFFECT,
            SyntheticFleet.FLOW_EFFECT);

    for (int term = 0; term < truths.size(); term++) {
      Estimate beta = fit.coefficient(fit.terms().get(term));
      assertThat(truths.get(term)).isBetween(beta.low(), beta.high());
    }
    assertThat(Math.log(SyntheticFleet.SHAPE))
        .isBetween(fit.logShape().low(), fit.logShape().high());
  }

  @Test
  void theAppliedModelHasTheFitsHazardAtAnyReadings() {
    Fit fit = study.fit(Progress.NONE);
    Component pump =
        FittedModel.of(study, "pumps", sample, Progress.NONE)
            .appliedTo(sample, "pump")
            .component("pump")
            .orElseThrow();
    Map<String, Double> readings =
        Map.of("vibration", 4.5, "flow", 93.0, "supplier=Corvus", 1.0, "supplier=Borealis", 0.0);

    double risk =
        pump.offerFrom("Corvus").orElseThrow().beta()
            + pump.conditions().stream()
                .mapToDouble(each -> each.beta() * (readings.get(each.id()) - each.nominal()))
                .sum();

    assertThat(Math.log(pump.life().weibull().adjusted(risk).scale()))
        .isCloseTo(fit.logScale(term -> readings.get(term.name())).value(), within(1e-9));
    assertThat(pump.offers()).extracting(Offer::supplier).isEqualTo(SyntheticFleet.SUPPLIERS);
    assertThat(pump.offerFrom("Corvus").orElseThrow().standardError())
        .isEqualTo(fit.coefficient(fit.terms().get(1)).standardError());
  }

  @Test
  void watchingTheReadingsBeatsAFixedAgeEvenThoughTheFittedShapeIsBelowOne() {
    Backtest test = study.backtest(Study.terms(set), Progress.NONE);

    assertThat(study.fit(Progress.NONE).shape()).isLessThan(1);
    assertThat(test.result(Backtest.Strategy.HAZARD_LIMIT).costRate())
        .isLessThan(test.result(Backtest.Strategy.AGE).costRate());
  }

  @Test
  void mostForecastsMadeAThousandHoursEarlyCoverTheFailure(@TempDir Path folder)
      throws IOException {
    List<List<String>> rows =
        SyntheticFleet.csv().lines().skip(1).map(line -> List.of(line.split(",", -1))).toList();
    Map<String, Double> failures = new HashMap<>();
    rows.stream()
        .filter(row -> row.get(2).equals("Failed") && row.get(0).compareTo("P-100") > 0)
        .forEach(row -> failures.put(row.get(0), Double.valueOf(row.get(1))));
    RecordsLink past =
        write(folder.resolve("past.csv"), rows, row -> row.get(0).compareTo("P-100") <= 0);
    RecordsLink now =
        write(
            folder.resolve("now.csv"),
            rows,
            row -> Double.parseDouble(row.get(1)) < failures.getOrDefault(row.get(0), 0.0) - 1000);
    RecordsSet split =
        RecordsSet.of(new RecordsLink(past.file(), set.table().settings()))
            .with(RecordsSet.Companion.CURRENT, Optional.of(now));
    RecordsImport reader = new RecordsImport(Sample::table);
    Study taught = new Study(reader.records(split, Progress.NONE));

    List<Outlook> fleet =
        taught.outlooks(
            reader.inService(split, taught.records(), Progress.NONE).lives(), 500, Progress.NONE);

    assertThat(fleet).hasSameSizeAs(failures.keySet()).allMatch(Outlook::fromPrecedents);
    assertThat(fleet)
        .filteredOn(
            unit ->
                failures.get(unit.unit()) > unit.age() + unit.low()
                    && failures.get(unit.unit()) < unit.age() + unit.high())
        .hasSizeGreaterThan(fleet.size() * 3 / 4);
  }

  private static RecordsLink write(
      Path file, List<List<String>> rows, Predicate<List<String>> wanted) throws IOException {
    Stream<String> lines = rows.stream().filter(wanted).map(row -> String.join(",", row));
    return RecordsLink.to(
        Files.write(file, Stream.concat(SyntheticFleet.csv().lines().limit(1), lines).toList()));
  }
}
