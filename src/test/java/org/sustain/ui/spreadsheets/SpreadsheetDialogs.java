package org.sustain.ui.spreadsheets;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.sustain.project.Project;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** Gives set answers, and fails the test on any error. */
record SpreadsheetDialogs(Optional<Path> file, Optional<String> answer) implements Dialogs {
  static final SpreadsheetDialogs CANCELLING =
      new SpreadsheetDialogs(Optional.empty(), Optional.empty());

  Workspace workspace(Executor disk, Executor foreground) {
    Services services =
        Services.on(
            Runnable::run,
            disk,
            foreground,
            this,
            fault -> {
              throw new AssertionError(fault);
            });
    return new Workspace(services, Project.empty("Test", 1000));
  }

  @Override
  public Optional<Path> chooseToOpen(String title, FileType type) {
    return file;
  }

  @Override
  public Optional<Path> chooseToSave(String title, String suggestedName, FileType... types) {
    return file;
  }

  @Override
  public Optional<String> ask(String question, String detail, String... answers) {
    return answer;
  }

  @Override
  public void tell(String heading, String text) {
    throw new AssertionError(heading + ": " + text);
  }

  @Override
  public void error(String heading, String text) {
    throw new AssertionError(heading + ": " + text);
  }
}
