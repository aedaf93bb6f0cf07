package org.sustain.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sustain.logbook.Logbook;
import org.sustain.planning.Lifecycle;
import org.sustain.planning.Planner;
import org.sustain.project.Bounds;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.TriggerSettings;
import org.sustain.project.TriggerSettings.Rule;
import org.sustain.reports.OutlookReport;
import org.sustain.reports.Summary;
import org.sustain.reports.TriggerReport;
import org.sustain.text.Table;
import org.sustain.text.Words;
import org.sustain.triggers.Outlook;
import org.sustain.triggers.Trigger;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

@Command(name = "triggers", description = "When to maintain a component, and when to replace it.")
final class TriggersCommand extends ProjectCommand {
  @Option(
      names = "--component",
      paramLabel = "ID",
      description = "The component; by default the first that has conditions.")
  private @Nullable String component;

  @Option(
      names = "--position",
      paramLabel = "ID",
      description = "The part now fitted there, from its age, last maintenance and readings.")
  private @Nullable String position;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      converter = ToRule.class,
      description =
          "balanced, threshold, cost, age or failure, instead of the project's policy and picks.")
  private @Nullable Rule policy;

  @Option(
      names = "--level",
      paramLabel = "R",
      description =
          "The reliability index at which the threshold policy maintains; by default the"
              + " component's.")
  private @Nullable Double level;

  @Override
  void answer(Project project, Terminal terminal) {
    Optional<Position> fitted = fitted(project);
    Optional<String> id = fitted.map(Position::component).or(() -> Optional.ofNullable(component));
    Lifecycle life = new Planner().triggers(withPolicy(project), id, terminal);
    if (fitted.isPresent()) {
      Outlook outlook = life.outlook(fitted.get());
      Summary summary = OutlookReport.summary(life, fitted.get(), outlook);
      print(
          terminal,
          () -> Json.of(life, outlook, summary),
          summary,
          OutlookReport.table(outlook, project.units()));
    } else {
      print(
          terminal, () -> Json.of(life), TriggerReport.summary(life, 1), TriggerReport.table(life));
    }
  }

  private void print(
      Terminal terminal,
      java.util.function.Supplier<Record> json,
      Summary summary,
      Table<Trigger> table) {
    if (wantsJson()) {
      terminal.json(json.get());
    } else {
      terminal.print(summary);
      terminal.print(table);
    }
  }

  private Optional<Position> fitted(Project project) {
    if (position == null) {
      return Optional.empty();
    }
    if (component != null) {
      throw new Refusal("--position already says which component. Drop --component.");
    }
    List<String> ids = project.positions().stream().map(Position::id).toList();
    if (!ids.contains(position)) {
      throw new Refusal(
          "There is no position with the id "
              + Words.quoted(position)
              + ". Use "
              + Words.any(ids, 8)
              + ".");
    }
    return Optional.of(Logbook.positions(project).get(ids.indexOf(position)));
  }

  private Project withPolicy(Project project) {
    if (level != null && policy != Rule.THRESHOLD) {
      throw new Refusal("--level belongs to the threshold policy. Add --policy threshold.");
    }
    if (policy == null) {
      return project;
    }
    Rule rule = policy;
    Optional<Double> threshold = Optional.ofNullable(level);
    Flags.refuseIf(threshold.flatMap(value -> Bounds.CHANCE.fault("--level", value)));
    return project
        .withDecisions(project.decisions().withTriggers(Map.of()))
        .withComponents(
            project.components().stream()
                .map(
                    part ->
                        part.withTriggers(
                            TriggerSettings.THRESHOLD
                                .set(part.triggers(), threshold.orElse(part.triggers().threshold()))
                                .withPolicy(rule)))
                .toList());
  }

  /** Reads {@code --policy}. */
  static final class ToRule implements ITypeConverter<Rule> {
    @Override
    public Rule convert(String text) {
      return Converters.choice(Rule.class, text);
    }
  }
}
