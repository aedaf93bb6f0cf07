package org.sustain.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.sustain.fitting.Fit;
import org.sustain.fitting.Lives;
import org.sustain.fitting.Records;
import org.sustain.fitting.Term;
import org.sustain.progress.Progress;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsLink;
import org.sustain.project.RecordsSet;
import org.sustain.storage.RecordsReader;

// Heap: 1g
/** Fits a million lives with five readings, beside R's survreg on the same rows. */
public final class FittingBenchmark {
  private static final int ROWS = 1_000_000;
  private static final int RUNS = 5;
  private static final double[] EFFECTS = {0.5, -0.3, 0.2, 0.1, 0};
  private static final List<Term> TERMS =
      Stream.of("a", "b", "c", "d", "e").map(Term::numeric).toList();

  /**
   * Times the fit alone, as for Sustain, and prints the median, the shape and the log-likelihood.
   */
  private static final String SURVREG =
      """
      library(survival)
      d <- read.csv(commandArgs(TRUE)[1], colClasses = "numeric")
      t <- replicate(3, system.time(f <<- survreg(Surv(time, failed) ~ a + b + c + d + e, d))[["elapsed"]])
      cat(sprintf("%.6f %.9f %.6f", median(t), 1 / f$scale, f$loglik[2]))
      """;

  private FittingBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    for (int rows : new int[] {ROWS / 4, ROWS / 2, ROWS * 2, ROWS * 4}) {
      time(rows);
    }
    double seconds = time(ROWS);
    Fit fit = Fit.of(lives(ROWS), Progress.NONE);
    Stopwatch.report("Sustain: shape %.9f, log-likelihood %.6f", fit.shape(), fit.logLikelihood());
    Path file = Files.createTempFile("lives", ".csv");
    try {
      write(file);
      Stopwatch.report("Reading the same rows from CSV: %.2f s", Stopwatch.once(() -> read(file)));
      survreg(file, seconds);
    } finally {
      Files.delete(file);
    }
  }

  private static double time(int rows) {
    Lives lives = lives(rows);
    double seconds = Stopwatch.median(RUNS, () -> Fit.of(lives, Progress.NONE));
    Stopwatch.report("%,9d rows: %.3f s, %.0f ns a row", rows, seconds, 1e9 * seconds / rows);
    return seconds;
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

  private static void write(Path file) throws IOException {
    Stream<String> lines =
        rows(ROWS).map(row -> Arrays.stream(row).mapToObj(Double::toString).collect(joining(",")));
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
    return new RecordsReader().records(set, Progress.NONE);
  }

  private static void survreg(Path file, double ours) throws InterruptedException {
    try {
      Process r =
          new ProcessBuilder("Rscript", "-e", SURVREG.strip().replace("\n", "; "), file.toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String[] figures =
          new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(" ", -1);
      if (r.waitFor() != 0) {
        throw new IOException("R failed");
      }
      double seconds = Double.parseDouble(figures[0]);
      Stopwatch.report("survreg: shape %s, log-likelihood %s", figures[1], figures[2]);
      Stopwatch.report(
          "survreg took %.2f s: Sustain is %.1f times as fast (target 20)",
          seconds, seconds / ours);
    } catch (IOException absent) {
      Stopwatch.report(
          "Skipped survreg: it needs Rscript and R's survival package (r-cran-survival).");
    }
  }
}
