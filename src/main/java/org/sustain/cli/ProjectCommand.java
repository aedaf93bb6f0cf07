package org.sustain.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Validation;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Rewrite;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that reads a project file and answers a question about it. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
abstract class ProjectCommand implements Callable<Integer> {
  private static final int MOST_PROBLEMS_SHOWN = 20;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "The project file.")
  private Path file;

  @Option(names = "--json", description = "Print JSON instead of tables.")
  private boolean json;

  private Rewrite rewrite;

  abstract void answer(Project project, Terminal terminal);

  /** Writes the changed project over its file, unless something else has done so meanwhile. */
  final void save(Project changed) {
    rewrite.save(changed);
  }

  final Path file() {
    return file;
  }

  final boolean wantsJson() {
    return json;
  }

  @Override
  public final Integer call() {
    Terminal terminal = new Terminal(spec);
    ProjectFile source = null;
    try {
      source = ProjectFile.read(file);
      rewrite = Rewrite.of(file, source);
      answer(Validation.require(source.project()), terminal);
      return 0;
    } catch (Refusal refusal) {
      List<Problem> problems = refusal.problems().stream().limit(MOST_PROBLEMS_SHOWN).toList();
      List<String> lines =
          source == null
              ? List.of(refusal.problems().get(0).sentence())
              : source.describe(problems);
      lines.forEach(line -> terminal.warn(Terminal.printable(file + ": " + line)));
      if (refusal.problems().size() > problems.size()) {
        terminal.warn("There are more problems than these " + problems.size() + ".");
      }
      return Commands.BAD_INPUT;
    }
  }
}
