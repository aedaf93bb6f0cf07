package org.sustain.ui.editing;

import java.util.List;
import java.util.function.UnaryOperator;
import org.sustain.logbook.LogEdits;
import org.sustain.project.Project;
import org.sustain.reports.edits.Losses;
import org.sustain.text.Words;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Workspace;

/** Deletes part of a project, after asking the user if anything else would go with it. */
public final class Deletion {
  private Deletion() {}

  /**
   * Deletes as one undo step. If anything else would be removed too, it first says what, and asks.
   */
  public static void confirmAndApply(
      Workspace workspace,
      List<String> names,
      UnaryOperator<Project> deletion,
      boolean namingPositions) {
    Document document = workspace.document();
    document.commitTyping();
    Project after = LogEdits.afterDeletion(document.project(), deletion.apply(document.project()));
    List<String> losses = Losses.of(document.project(), after, namingPositions);
    String what = Words.all(names, 3);
    if (losses.isEmpty()
        || workspace
            .services()
            .dialogs()
            .ask(
                "Delete " + what + "?",
                "This also removes "
                    + Words.all(losses, losses.size())
                    + ". Undo brings it all back.",
                "Delete")
            .isPresent()) {
      document.edit("delete " + what, project -> after);
    }
  }
}
