package org.sustain.benchmark;

import static java.util.stream.Collectors.joining;
import static org.sustain.benchmark.Measurement.format;
import static org.sustain.benchmark.Measurement.target;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.sustain.fitting.Fit;
import org.sustain.fitting.Lives;
import org.sustain.fitting.Records;
import org.sustain.fitting.Term;
import org.sustain.importing.records.RecordsImport;
import org.sustain.progress.Progress;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsLink;
import org.sustain.project.RecordsSet;
import org.sustain.storage.Sample;

// Heap: 1g
/** Fits a million lives with five readings, beside R's survreg on the same rows. */
public final class FittingBenchmark {
  private static final int ROWS = 1_000_000;
  private static final int RUNS = 5;
  private static final double[] EFFECTS = {0.5, -0.3, 0.2, 0.1, 0};
  private static final List<Term> TERMS =
      Stream.of("a", "b", "c", "d", "e").map(Term::numeric).toList();

  /** Times the fit alone, as for Sustain, and prints the seconds and the log-likelihood. */
  private static final String SURVREG =
      """
      library(survival)
      d <- read.csv(commandArgs(TRUE)[1], colClasses = "numeric")
      t <- system.time(f <- survreg(Surv(time, failed) ~ a + b + c + d + e, d))[["elapsed"]]
      cat(sprintf("%.6f %.6f", t, f$loglik[2]))
      """;

  private FittingBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path file = Files.createTempFile("lives", ".csv");
    try {
      Measurement usual = reading(file, ROWS / 10).print("Reading CSV, 100,000 rows");
      Measurement tenfold = reading(file, ROWS);
      tenfold.print("Reading CSV, 1,000,000 rows", tenfold.growthFrom(usual));
      Measurement tenth = fitting(ROWS / 10).print("Weibull fit, five readings, 100,000 rows");
      Measurement own = fitting(ROWS);
      own.print(
          "Weibull fit, five readings, 1,000,000 rows",
          own.growthFrom(tenth),
          format("log-likelihood %.6f", Stopwatch.answer(Fit.class).logLikelihood()));
      survreg(file, own);
    } finally {
      Files.delete(file);
    }
  }

  private static Measurement reading(Path file, int rows) throws IOException {
    write(file, rows);
    return Stopwatch.measure(3, () -> read(file));
  }

  private static Measurement fitting(int rows) {
    Lives lives = lives(rows);
    return Stopwatch.measure(RUNS, () -> Fit.of(lives, Progress.NONE));
  }

  private static void survreg(Path file, Measurement own) throws InterruptedException {
    Optional<double[]> figures =
        Stopwatch.peer("Rscript", "-e", SURVREG.strip().replace("\n", "; "), file.toString());
    if (figures.isEmpty()) {
      Stopwatch.report("  peer skipped: it needs Rscript and R's survival package");
      return;
    }
    Measurement peer = Measurement.outside(figures.get()[0]);
    peer.print(
        "  peer: R's survreg",
        peer.against(own) + target("20 or more", peer.seconds() >= 20 * own.seconds()),
        format("log-likelihood %.6f", figures.get()[1]));
  }

  /** Each row is a time, 1 for a failure or else 0, and the readings. */
  private static Stream<double[]> rows(int count) {
    Random random = new Random(7);
    return Stream.generate(
            () -> {
              double[] row = new double[2 + EFFECTS.length];
              double risk = 0;
              for (int i = 0; i < EFFECTS.length; i++) {
                row[2 + i] = Math.rint(1e4 * random.nextGaussian()) / 1e4;
                risk += EFFECTS[i] * row[2 + i];
              }
              double life =
                  1000 * Math.pow(-Math.log(random.nextDouble()) / Math.exp(risk), 1 / 2.5);
              double watched = 2500 * random.nextDouble();
              row[0] = Math.ceil(1e3 * Math.min(life, watched)) / 1e3;
              row[1] = life <= watched ? 1 : 0;
              return row;
            })
        .limit(count);
  }

  private static Lives lives(int count) {
    Lives.Builder lives = new Lives.Builder(TERMS, count);
    rows(count)
        .forEach(
            row ->
                lives
                    .unit()
                    .span(
                        0,
                        row[0],
                        row[1] == 1 ? row[0] : Lives.NEVER,
                        1,
                        Arrays.copyOfRange(row, 2, row.length)));
    return lives.build();
  }

  private static void write(Path file, int rows) throws IOException {
    Stream<String> lines =
        rows(rows).map(row -> Arrays.stream(row).mapToObj(Double::toString).collect(joining(",")));
    Iterable<String> all = Stream.concat(Stream.of("time,failed,a,b,c,d,e"), lines)::iterator;
    Files.write(file, all);
  }

  private static Records read(Path file) {
    RecordsSet set =
        RecordsSet.of(RecordsLink.to(file))
            .with(RecordsField.TIME, "time")
            .with(RecordsField.EVENT, "failed")
            .with(RecordsField.FAILURE, "1")
            .with(RecordsField.COVARIATES, "a,b,c,d,e");
    return new RecordsImport(Sample::table).records(set, Progress.NONE);
  }
}
