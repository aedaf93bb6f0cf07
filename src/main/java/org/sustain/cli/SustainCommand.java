package org.sustain.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.storage.Release;
import org.sustain.storage.Sample;
import org.sustain.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

@Command(
    name = "sustain",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    usageHelpAutoWidth = true,
    versionProvider = SustainCommand.Version.class,
    description =
        "Says when to maintain each component, which jobs to group into one shutdown, and whom to"
            + " order each part from. With no command it opens the window.",
    subcommands = {
      StartCommand.class,
      TriggersCommand.class,
      ScheduleCommand.class,
      SweepCommand.class,
      AcquireCommand.class,
      OptimizeCommand.class,
      PlanCommand.class,
      SimulateCommand.class,
      TodayCommand.class,
      StatusCommand.class,
      LogCommand.class,
      FitCommand.class,
      FitPathCommand.class,
      BacktestCommand.class,
      FleetCommand.class,
      ImportCommand.class,
      ExportCommand.class,
      CommandLine.HelpCommand.class
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Success.",
      "1:A fault in Sustain, or the answer could not be written.",
      "2:Bad input; the message says what to fix."
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SustainCommand implements Callable<Integer> {
  private final Window window;

  @Spec private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A project to open in the window.")
  private @Nullable Path file;

  SustainCommand(Window window) {
    this.window = window;
  }

  @Override
  public Integer call() {
    if (file != null && !Files.exists(file)) {
      List<String> commands = List.copyOf(spec.subcommands().keySet());
      throw new ParameterException(
          spec.commandLine(),
          Words.quoted(file.toString())
              + " is neither a file nor a command. The commands are "
              + Words.all(commands, commands.size())
              + ".");
    }
    Optional<String> obstacle = window.open(Optional.ofNullable(file));
    if (obstacle.isEmpty()) {
      return 0;
    }
    Terminal terminal = new Terminal(spec);
    int status = 0;
    if (file == null) {
      PlanCommand.print(
          new Planner().plan(Sample.WHOLE_PLAN.project(), Method.GHLSA, Progress.NONE), terminal);
    } else {
      status =
          spec.subcommands()
              .getOrDefault("plan", spec.commandLine())
              .execute("--", file.toString());
    }
    terminal.warn(
        "\n"
            + (file == null ? "That was the sample's plan. " : "")
            + "The window could not open: "
            + obstacle.get());
    return status;
  }

  /** Supplies {@code --version}. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Sustain " + Release.version()};
    }
  }
}
