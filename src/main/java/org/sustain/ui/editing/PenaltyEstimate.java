package org.sustain.ui.editing;

import java.util.List;
import org.sustain.project.Component;
import org.sustain.project.Life;
import org.sustain.project.Maintenance;
import org.sustain.project.NumberField;
import org.sustain.project.Project;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Workspace;

/** First figures for a job's two penalties, from costs that a planner is more likely to know. */
public final class PenaltyEstimate {
  /** The delay, as a share of the interval, at which the squared penalty equals the real risk. */
  private static final double USUAL_DELAY = 0.1;

  private static final int DIGITS = 2;

  private PenaltyEstimate() {}

  public static boolean isWanted(Project project) {
    return project.components().stream().anyMatch(PenaltyEstimate::lacksPenalty);
  }

  /** Fills every component's empty penalties from its costs, and names those that it could not. */
  public static void fill(Workspace workspace) {
    Document document = workspace.document();
    document.edit(
        "estimate the penalties",
        project ->
            project.withComponents(
                project.components().stream()
                    .map(part -> isPossible(part) ? applyTo(part) : part)
                    .toList()));
    List<String> left =
        document.project().components().stream()
            .filter(PenaltyEstimate::lacksPenalty)
            .map(Component::label)
            .toList();
    if (left.isEmpty()) {
      workspace.services().status().set("Filled the empty penalties with rough estimates");
    } else {
      workspace
          .services()
          .dialogs()
          .tell(
              "Some penalties could not be estimated",
              "Give a valid life, interval, replacement cost and failure cost for "
                  + Words.all(left, 5)
                  + ", and try again.");
    }
  }

  private static boolean lacksPenalty(Component part) {
    return part.maintenance().earlinessPenalty().isEmpty()
        || part.maintenance().tardinessPenalty().isEmpty();
  }

  private static boolean isPossible(Component part) {
    return part.replacementCost().isPresent()
        && part.failureCost().isPresent()
        && Life.NUMBERS.stream()
            .allMatch(field -> field.fault(field.get(part.life()).orElseThrow()).isEmpty())
        && interval(part) > 0;
  }

  /** Fills only the penalties that are empty. */
  private static Component applyTo(Component part) {
    double interval = interval(part);
    double replacement = part.replacementCost().orElseThrow();
    double atRisk = Math.max(0, part.failureCost().orElseThrow() - replacement);
    Maintenance job =
        fill(part.maintenance(), Maintenance.EARLINESS_PENALTY, replacement / interval);
    return part.withMaintenance(
        fill(
            job,
            Maintenance.TARDINESS_PENALTY,
            atRisk * part.life().weibull().hazard(interval) / (USUAL_DELAY * interval)));
  }

  private static double interval(Component part) {
    Maintenance job = part.maintenance();
    return job.due() == Maintenance.Due.INTERVAL
        ? job.interval().orElse(0)
        : part.life().weibull().mean();
  }

  private static Maintenance fill(Maintenance job, NumberField<Maintenance> field, double value) {
    return field.get(job).isPresent() || !Double.isFinite(value)
        ? job
        : field.set(job, Figures.rounded(value, DIGITS));
  }
}
