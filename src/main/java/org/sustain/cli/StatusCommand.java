package org.sustain.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sustain.logbook.LifeCheck;
import org.sustain.logbook.Logbook;
import org.sustain.logbook.Status;
import org.sustain.planning.Planner;
import org.sustain.planning.Review;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Validation;
import org.sustain.reports.Summary;
import org.sustain.reports.status.StatusReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "status",
    description = "Shows today's ages, stock and open orders, as the log leaves them.")
final class StatusCommand extends ProjectCommand {

  @Option(
      names = "--today",
      paramLabel = "DATE",
      converter = Converters.ToDate.class,
      description = "Show this day instead of the project's today. Nothing is saved.")
  private @Nullable LocalDate today;

  @Option(
      names = "--since",
      paramLabel = "DATE",
      converter = Converters.ToDate.class,
      description =
          "Also compare planned with actual jobs, failures, spend and availability from this day"
              + " on.")
  private @Nullable LocalDate since;

  @Override
  void answer(Project saved, Terminal terminal) {
    Project project = today == null ? saved : Validation.require(Logbook.withToday(saved, today));
    Status status = Logbook.status(project);
    List<LifeCheck> lives = LifeCheck.of(project, terminal);
    Optional<Review> review =
        Optional.ofNullable(since)
            .map(
                day ->
                    Review.since(project, day, terminal)
                        .orElseThrow(
                            () ->
                                new Refusal(
                                    "--since needs a project with operations whose today is after"
                                        + " both that day and its start.")));
    Summary summary = StatusReport.summary(project, status);
    if (wantsJson()) {
      terminal.json(StatusJson.of(project, status, lives, review, summary.notes()));
      return;
    }
    terminal.print(summary);
    Planner planner = new Planner();
    lives.stream()
        .filter(check -> check.refit().isPresent())
        .forEach(
            check ->
                terminal.paragraph(
                    "Note: "
                        + StatusReport.refit(project, check, planner, terminal)
                        + " To take it, run log with --refit "
                        + check.component().id()
                        + "."));
    terminal.print(StatusReport.parts(project, status));
    terminal.print(StatusReport.stock(project, status));
    review.ifPresent(found -> terminal.print(StatusReport.review(project, found)));
  }
}
