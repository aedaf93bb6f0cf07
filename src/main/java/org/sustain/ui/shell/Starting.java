package org.sustain.ui.shell;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.sustain.importing.plant.PlantImport;
import org.sustain.project.Project;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Page;
import org.sustain.ui.spreadsheets.Spreadsheets;
import org.sustain.ui.start.StartView;
import org.sustain.ui.start.StartViewModel;

/** Takes a planner's files into the open project if it was started from such, or else a new one. */
final class Starting implements StartViewModel.Destination {
  private final ShellViewModel shell;
  private final Optional<Project> started;

  private Starting(ShellViewModel shell, Optional<Project> started) {
    this.shell = shell;
    this.started = started;
  }

  static Starting anew(ShellViewModel shell) {
    shell.document().ifPresent(Document::commitTyping);
    return new Starting(shell, Optional.empty());
  }

  static Starting in(ShellViewModel shell) {
    shell.document().ifPresent(Document::commitTyping);
    return new Starting(
        shell, shell.document().map(Document::project).filter(PlantImport::remembers));
  }

  void choose() {
    List<Path> files =
        shell.services().dialogs().chooseSeveral("Choose your files", StartViewModel.TABLES);
    if (!files.isEmpty()) {
      read(files);
    }
  }

  void read(List<Path> files) {
    StartViewModel model = model();
    model.add(files);
    StartView.open(model);
  }

  void trySample() {
    StartViewModel model = model();
    model.trySample();
    StartView.open(model);
  }

  @Override
  public Optional<Project> started() {
    return started;
  }

  @Override
  public void accept(Project project, String news) {
    if (started.isPresent()) {
      edit("add exports to the log", project);
      shell.services().status().set(news + " Undo takes it back.");
      return;
    }
    Runnable begin =
        () -> {
          edit("start from your files", project);
          shell.goTo(Page.STRATEGY);
          shell.services().status().set(news);
        };
    if (shell.document().map(Document::project).filter(Starting::isBlank).isPresent()) {
      begin.run();
    } else {
      shell.create(begin);
    }
  }

  @Override
  public void importSheet(Path file) {
    if (shell.workspace().get().isEmpty()) {
      shell.create();
    }
    new Spreadsheets(shell.workspace().get().orElseThrow()).importFile(file);
  }

  /** Whether nothing but its settings would be lost if files took its place. */
  static boolean isBlank(Project project) {
    return project.components().isEmpty()
        && project.suppliers().isEmpty()
        && project.records().isEmpty()
        && project.scenarios().isEmpty();
  }

  private StartViewModel model() {
    StartViewModel model =
        new StartViewModel(shell.services(), this, LocalDate.now(ZoneId.systemDefault()));
    shell.document().ifPresent(model::keepAnswers);
    return model;
  }

  private void edit(String label, Project project) {
    shell.document().orElseThrow().edit(label, before -> project);
  }
}
