package org.sustain.ui.shell;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.sustain.project.Project;
import org.sustain.text.Words;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Services;

/** Autosaves the open document, and offers back what a crash left behind. */
final class Recovery {
  static final String RECOVER = "Open a Copy";
  static final String DISCARD = "Discard";

  private final Services services;
  private final Autosave autosave;
  private final Executor soon;
  private boolean pending;
  private boolean warned;

  /**
   * {@code soon} runs things in the foreground after a pause, so that a burst of edits is one
   * write.
   */
  Recovery(Services services, Autosave autosave, Executor soon) {
    this.services = services;
    this.autosave = autosave;
    this.soon = soon;
  }

  /** Keeps a copy of the document's project if it is unsaved, and otherwise drops the copy. */
  void follow(Optional<Document> document) {
    Optional<Project> unsaved =
        document.filter(open -> open.unsaved().get()).map(Document::project);
    autosave.want(unsaved);
    if (unsaved.isEmpty()) {
      sync();
    } else if (!pending) {
      pending = true;
      soon.execute(
          () -> {
            pending = false;
            sync();
          });
    }
  }

  /** Asks about each piece of lost work until one is wanted; if none is, does the other thing. */
  void offer(Consumer<Project> recovered, Runnable otherwise) {
    services
        .files()
        .run(
            "Unsaved work could not be looked for",
            autosave::orphans,
            orphans -> {
              for (Autosave.Orphan orphan : orphans) {
                Optional<String> answer = ask(orphan);
                boolean wanted = answer.equals(Optional.of(RECOVER));
                if (wanted) {
                  recovered.accept(orphan.project());
                }
                answer.ifPresent(
                    decided ->
                        services.files().attempt(() -> autosave.discard(orphan), this::warnOnce));
                if (wanted) {
                  return;
                }
              }
              otherwise.run();
            });
  }

  private Optional<String> ask(Autosave.Orphan orphan) {
    String when =
        DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
            .format(orphan.time().atZone(ZoneId.systemDefault()));
    return services
        .dialogs()
        .ask(
            "Recover unsaved work on " + Words.quoted(orphan.project().name()) + "?",
            "Sustain closed unexpectedly, and kept your changes up to "
                + when
                + ". They open as an unsaved copy; no file of yours is changed. Cancel keeps them"
                + " for next time.",
            RECOVER,
            DISCARD);
  }

  private void sync() {
    services.files().attempt(autosave::sync, this::warnOnce);
  }

  private <T> void warnOnce(Outcome<T> outcome) {
    if (outcome instanceof Outcome.Refused<T> refused && !warned) {
      warned = true;
      services
          .dialogs()
          .error(
              "Autosave is not working",
              refused.refusal().problems().get(0).message()
                  + " Until that is fixed, save your work often.");
    }
  }
}
