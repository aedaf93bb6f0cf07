package org.sustain.fitting;

import java.util.ArrayList;
import java.util.List;
import org.sustain.progress.Progress;

/**
 * Which of many columns are worth keeping: forward selection by the Bayesian information criterion,
 * with the number of failures as the sample size.
 *
 * @param kept the most telling first
 */
public record Screening(List<Screening.Kept> kept) {
  /** A column, and how far it lowered the criterion when it joined those before it. */
  public record Kept(String column, double gain) {}

  /**
   * The least gain in the criterion that keeps a column. Below it, Kass and Raftery (1995) call the
   * evidence "not worth more than a bare mention".
   */
  private static final double LEAST_GAIN = 2;

  /** The failures needed for each coefficient. With fewer, the model would fit the noise. */
  private static final int FAILURES_PER_TERM = 10;

  /**
   * Screens every column of the lives. One that has no finite estimate is passed over.
   *
   * @throws NoEstimate if the lives cannot be fitted even with no columns
   */
  public static Screening of(Lives lives, Progress progress) {
    double penalty = Math.log((double) lives.failures());
    long mostTerms = Math.max(1, lives.failures() / FAILURES_PER_TERM);
    Fit fit = Fit.of(lives.keeping(List.of()), progress);
    List<Kept> kept = new ArrayList<>();
    List<String> left = new ArrayList<>(lives.columns());
    while (true) {
      Kept best = new Kept("", LEAST_GAIN);
      Fit bestFit = fit;
      for (int i = 0; i < left.size(); i++) {
        List<String> columns = new ArrayList<>(new Screening(kept).columns());
        columns.add(left.get(i));
        Lives tried = lives.keeping(columns);
        double done = (double) i / left.size();
        Progress step =
            (stage, part) -> progress.report("Choosing reading " + columns.size(), done);
        Fit larger = tried.terms().size() > mostTerms ? fit : extended(fit, tried, step);
        double gain =
            2 * (larger.logLikelihood() - fit.logLikelihood())
                - penalty * (larger.terms().size() - fit.terms().size());
        if (gain > best.gain()) {
          best = new Kept(left.get(i), gain);
          bestFit = larger;
        }
      }
      if (!left.remove(best.column())) {
        return new Screening(List.copyOf(kept));
      }
      kept.add(best);
      fit = bestFit;
    }
  }

  public List<String> columns() {
    return kept.stream().map(Kept::column).toList();
  }

  private static Fit extended(Fit fit, Lives lives, Progress progress) {
    try {
      return NewtonSearch.extending(fit, lives, progress);
    } catch (NoEstimate useless) {
      return fit;
    }
  }
}
