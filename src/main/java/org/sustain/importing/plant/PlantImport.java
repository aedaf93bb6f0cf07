package org.sustain.importing.plant;

import java.util.List;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/**
 * A valid project made from a planner's files, or one with their new rows in its log.
 *
 * @param components what was learnt of each; none when the files went into the log
 * @param assumptions each default that was taken, as a sentence
 * @param notes what was left out or joined
 * @param unmatched those of {@link PlantFiles#unmatched}, and those that the answers rule out
 * @param added how many entries the log gained
 * @param alreadyThere how many it had already
 */
public record PlantImport(
    Project project,
    List<Learnt> components,
    List<String> assumptions,
    List<String> notes,
    List<Unmatched> unmatched,
    int added,
    int alreadyThere) {
  /** A component, and the records that its life rests on. Parts now fitted are suspensions. */
  public record Learnt(Component component, int positions, int failures, int suspensions) {}

  public PlantImport {
    components = List.copyOf(components);
    assumptions = List.copyOf(assumptions);
    notes = List.copyOf(notes);
    unmatched = List.copyOf(unmatched);
  }

  /**
   * Starts a project of this name or, for files read by {@link PlantFiles#readFor}, adds to its
   * log.
   *
   * @throws Refusal if a type of work is {@link PlantFiles#unanswered}, or no project can be made
   */
  public static PlantImport of(
      String name, PlantFiles files, PlantAnswers answers, Progress progress) {
    List<WorkWord> open = files.unanswered(answers);
    if (!open.isEmpty()) {
      throw new Refusal(question(open));
    }
    return files
        .started()
        .map(project -> new LaterExports(project, files, answers).add(progress))
        .orElseGet(() -> new NewPlant(files, answers).build(name, progress));
  }

  /** Whether the project was started from files, and still has the calendar that a log needs. */
  public static boolean remembers(Project project) {
    return project.calendar().isUsable()
        && SavedAnswers.in(project).get(SavedAnswers.STARTED, "").isPresent();
  }

  /** What happened, in a sentence. */
  public String headline() {
    String rest =
        unmatched.isEmpty()
            ? ""
            : " " + Figures.count(unmatched.size(), "row") + " matched nothing.";
    if (components.isEmpty()) {
      return "Added %s to the log; %s already there."
              .formatted(
                  Figures.count(added, "entry", "entries"),
                  Figures.count(alreadyThere, "was", "were"))
          + rest;
    }
    return "Found %s of %s%s, with %s on record."
            .formatted(
                Figures.count(project.positions().size(), "position"),
                Figures.count(components.size(), "component"),
                project.fleet().size() > 1
                    ? " in each of " + Figures.count(project.fleet().size(), "unit")
                    : "",
                Figures.count(components.stream().mapToLong(Learnt::failures).sum(), "failure"))
        + rest;
  }

  public Table<Learnt> table() {
    String time = project.units().time();
    return new Table<>(
        "What the records show",
        List.of(
            Column.words("Part", each -> each.component.id()),
            Column.words("Name", each -> each.component.name()),
            Column.number("Fitted", Learnt::positions),
            Column.number("Failures", Learnt::failures),
            Column.number("Suspensions", Learnt::suspensions),
            Column.words(
                "Shape ± error",
                each ->
                    withError(each.component.life().shape(), each.component.life().shapeError())),
            Column.words(
                Column.titled("Scale ± error", time),
                each ->
                    each.component.conditions().isEmpty()
                        ? withError(
                            each.component.life().scale(), each.component.life().scaleError())
                        : "follows the readings"),
            Column.words(
                "Readings",
                each ->
                    Words.all(
                        each.component.conditions().stream().map(Condition::id).toList(), 2))),
        components);
  }

  private static String withError(double value, double error) {
    return Figures.number(Figures.rounded(value, 3))
        + " ± "
        + Figures.number(Figures.rounded(error, 2));
  }

  /** Asks about the types of work that are {@link PlantFiles#unanswered}. */
  public static String question(List<WorkWord> open) {
    if (open.get(0).text().equals(WorkWords.NO_TYPE) && open.size() == 1) {
      return "The work orders have no type, and no description speaks of a failure. Say whether "
          + Words.quoted(WorkWords.NO_TYPE)
          + " is a breakdown.";
    }
    return "Which work is a breakdown? The column %s has %s, which each site uses in its own way."
        .formatted(
            Words.quoted(open.get(0).column()),
            Words.all(
                open.stream()
                    .map(
                        word ->
                            Words.quoted(word.text())
                                + " ("
                                + Figures.count(word.orders(), "order")
                                + ")")
                    .toList(),
                12));
  }
}
