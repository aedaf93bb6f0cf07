package org.sustain.logbook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.sustain.fitting.Fit;
import org.sustain.fitting.Lives;
import org.sustain.fitting.NoEstimate;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Life;
import org.sustain.project.Project;
import org.sustain.reliability.Weibull;
import org.sustain.text.Figures;

/**
 * A component's logged lives, against the life that the project gives it.
 *
 * @param failures those logged of parts whose age is known
 * @param expected the failures that its life predicts over the same running: the integral of the
 *     hazard, with each condition on its usual path
 * @param refit the life that the log suggests, where the two no longer agree
 */
public record LifeCheck(Component component, int failures, double expected, Optional<Life> refit) {

  /**
   * The log and the life disagree when so many failures, or so few, would come by chance less often
   * than this.
   */
  private static final double RARE = 0.01;

  /** With fewer failures the shape cannot be told, so it is kept and only the scale is refitted. */
  private static final int FEWEST_FOR_SHAPE = 15;

  private static final int NODES = 8;

  /** One for each component that has run since the start, in the project's order. */
  public static List<LifeCheck> of(Project project, Progress progress) {
    if (project.log().isEmpty()) {
      return List.of();
    }
    Map<String, List<ReplayListener.Stretch>> stretches = new HashMap<>();
    new Replay(
            project,
            new ReplayListener() {
              @Override
              public void ran(Stretch stretch) {
                stretches
                    .computeIfAbsent(stretch.component().id(), first -> new ArrayList<>())
                    .add(stretch);
              }
            })
        .play();
    return project.components().stream()
        .filter(part -> stretches.containsKey(part.id()))
        .map(part -> of(part, requireNonNull(stretches.get(part.id())), progress))
        .toList();
  }

  /** The project with the refit in place of the component's life. */
  public Project applyTo(Project project) {
    return project.withComponent(
        component.id(),
        part ->
            refit
                .map(
                    life ->
                        part.withLife(life)
                            .withSource(
                                (part.source()
                                        + "\nRefitted to the log, with %s."
                                            .formatted(Figures.count(failures, "failure")))
                                    .strip()))
                .orElse(part));
  }

  private static LifeCheck of(
      Component component, List<ReplayListener.Stretch> stretches, Progress progress) {
    Life life = component.life();
    int failures = (int) stretches.stream().filter(ReplayListener.Stretch::failed).count();
    double expected = expected(life, stretches);
    if (!(expected > 0 && Double.isFinite(expected))) {
      return new LifeCheck(component, failures, expected, Optional.empty());
    }
    Optional<Life> refit =
        agree(failures, expected)
            ? Optional.empty()
            : pooled(life, failures, expected)
                .or(() -> alone(component, stretches, failures, progress));
    return new LifeCheck(component, failures, expected, refit);
  }

  /**
   * Whether the failures seen are plausible, by a two-sided Poisson test against those expected.
   */
  private static boolean agree(int failures, double expected) {
    double asMany = failures == 0 ? 1 : Gamma.regularizedGammaP(failures, expected);
    double asFew = Gamma.regularizedGammaQ(failures + 1.0, expected);
    return Math.min(asMany, asFew) >= RARE;
  }

  /**
   * The log joined to the records behind the life, unless it disagrees even with that. A scale λ
   * with standard error e stands for about (λ / ke)² failures.
   */
  private static Optional<Life> pooled(Life life, int failures, double expected) {
    if (life.scaleError() == 0) {
      return Optional.empty();
    }
    double earlier = Math.pow(life.scale() / (life.shape() * life.scaleError()), 2);
    double rate = (earlier + failures) / (earlier + expected);
    return agree(failures, rate * expected)
        ? rescaled(life, rate, earlier + failures)
        : Optional.empty();
  }

  /** Weibayes: the scale at which the failures expected are those seen, or one if none was. */
  private static Optional<Life> alone(
      Component component,
      List<ReplayListener.Stretch> stretches,
      int failures,
      Progress progress) {
    Life old = component.life();
    Life life =
        failures >= FEWEST_FOR_SHAPE && component.conditions().isEmpty()
            ? shaped(old, stretches, progress)
            : old;
    int seen = Math.max(1, failures);
    return life.isValid()
        ? rescaled(life, seen / expected(life, stretches), seen)
        : Optional.empty();
  }

  /** The life with its hazard multiplied by this rate, on the evidence of so many failures. */
  private static Optional<Life> rescaled(Life life, double rate, double failures) {
    double scale = life.scale() * Math.pow(rate, -1 / life.shape());
    return Optional.of(Life.SCALE.set(life, scale))
        .filter(Life::isValid)
        .map(fit -> Life.SCALE.set(fit, Figures.rounded(scale, 3)))
        .map(
            fit ->
                Life.SCALE_ERROR.set(
                    fit, Figures.rounded(scale / (life.shape() * Math.sqrt(failures)), 2)));
  }

  private static Life shaped(Life old, List<ReplayListener.Stretch> stretches, Progress progress) {
    Lives.Builder lives = new Lives.Builder(List.of(), stretches.size());
    stretches.stream()
        .filter(stretch -> stretch.to() > stretch.from())
        .forEach(
            stretch ->
                lives
                    .unit()
                    .span(
                        stretch.from(),
                        stretch.to(),
                        stretch.failed() ? stretch.to() : Lives.NEVER,
                        1));
    try {
      Fit fit = Fit.of(lives.build(), progress);
      return Life.SHAPE_ERROR.set(
          Life.SHAPE.set(old, Figures.rounded(fit.shape(), 3)),
          Figures.rounded(fit.shape() * fit.logShape().standardError(), 2));
    } catch (NoEstimate tooAlike) {
      return old;
    }
  }

  private static double expected(Life life, List<ReplayListener.Stretch> stretches) {
    Weibull baseline = life.weibull();
    double sum = 0;
    for (ReplayListener.Stretch stretch : stretches) {
      List<Condition> conditions = stretch.component().conditions();
      int nodes = conditions.isEmpty() ? 1 : NODES;
      double width = (stretch.to() - stretch.from()) / nodes;
      for (int node = 0; node < nodes; node++) {
        double from = stretch.from() + node * width;
        double effect = stretch.beta();
        for (Condition condition : conditions) {
          effect +=
              condition.beta()
                  * condition
                      .path()
                      .curve()
                      .drift(
                          from + width / 2 - (condition.restored() ? stretch.maintainedAt() : 0));
        }
        sum +=
            Math.exp(effect)
                * (baseline.cumulativeHazard(from + width) - baseline.cumulativeHazard(from));
      }
    }
    return sum;
  }
}
