package org.sustain.cli;

import java.util.ArrayList;
import java.util.List;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.planning.Sweep;
import org.sustain.project.Keys;
import org.sustain.project.NumberField;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.SchedulingSettings;
import org.sustain.reports.SweepReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    description =
        "How GHLSA's saving over the baseline, and its best delta, respond to one input and to"
            + " gamma.")
final class SweepCommand extends ProjectCommand {
  private static final int MOST_VALUES = 100;

  private record Answer(String input, List<Row> points) {}

  private record Row(
      double value,
      double gamma,
      double percentDeviation,
      double penalty,
      int shutdowns,
      List<Double> bestDeltas) {}

  @Option(
      names = "--vary",
      paramLabel = "INPUT",
      converter = ToInput.class,
      description =
          "delta (the default), gamma, setup, downtime, or deviation, a factor on every earliness"
              + " and tardiness penalty.")
  private Sweep.Input input = Sweep.Input.DELTA;

  @Option(
      names = "--values",
      paramLabel = "V",
      split = ",",
      description = "The values to try; by default from a fifth of the project's own to twice it.")
  private List<Double> values = new ArrayList<>();

  @Override
  void answer(Project project, Terminal terminal) {
    if (values.size() > (input == Sweep.Input.GAMMA ? 0 : MOST_VALUES)) {
      throw new Refusal(
          "--values takes at most "
              + MOST_VALUES
              + " values, and none for gamma, which always runs from 0.1 to 1.");
    }
    NumberField<SchedulingSettings> like =
        input == Sweep.Input.DELTA ? SchedulingSettings.DELTA : SchedulingSettings.SETUP_PENALTY;
    values.forEach(
        value ->
            Flags.refuseIf(
                like.fault(value)
                    .map(fault -> fault.replace(like.label(), "A value of --values"))));
    Planner planner = new Planner();
    Sweep study =
        planner.sweep(
            planner.plannedTimetable(project, Method.BASELINE, terminal),
            input,
            values.isEmpty() ? input.usualValues(project) : values.stream().distinct().toList(),
            terminal);
    if (wantsJson()) {
      terminal.json(
          new Answer(
              Keys.of(input),
              study.points().stream()
                  .map(
                      point ->
                          new Row(
                              input == Sweep.Input.GAMMA ? point.gamma() : point.value(),
                              point.gamma(),
                              100 * point.saving(),
                              point.penalty(),
                              point.shutdowns(),
                              point.deltas()))
                  .toList()));
      return;
    }
    terminal.print(SweepReport.summary(study, project.units()));
    terminal.print(SweepReport.savings(study, project.units()));
    if (input != Sweep.Input.DELTA) {
      terminal.print(SweepReport.bestDeltas(study, project.units()));
    }
  }

  /** Reads {@code --vary}. */
  static final class ToInput implements ITypeConverter<Sweep.Input> {
    @Override
    public Sweep.Input convert(String text) {
      return Converters.choice(Sweep.Input.class, text);
    }
  }
}
