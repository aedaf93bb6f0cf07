package org.sustain.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;

/** Answers questions from a script, and remembers what the user was told. */
public final class ScriptedDialogs implements Dialogs {
  public final Deque<Path> files = new ConcurrentLinkedDeque<>();
  public final Deque<String> answers = new ConcurrentLinkedDeque<>();
  public final List<String> said = new CopyOnWriteArrayList<>();

  /** Services that do all their work at once, on the calling thread. */
  public Services immediateServices() {
    return Services.on(
        Runnable::run,
        Runnable::run,
        Runnable::run,
        this,
        fault -> {
          throw new AssertionError(fault);
        });
  }

  @Override
  public Optional<Path> chooseToOpen(String title, FileType type) {
    return Optional.ofNullable(files.poll());
  }

  @Override
  public List<Path> chooseSeveral(String title, FileType type) {
    List<Path> all = List.copyOf(files);
    files.clear();
    return all;
  }

  @Override
  public Optional<Path> chooseToSave(String title, String suggestedName, FileType... types) {
    return Optional.ofNullable(files.poll());
  }

  @Override
  public Optional<String> ask(String question, String detail, String... offered) {
    tell(question, detail);
    Optional<String> answer = Optional.ofNullable(answers.poll());
    answer.ifPresent(given -> assertThat(offered).contains(given));
    return answer;
  }

  @Override
  public void tell(String heading, String text) {
    said.add(heading + " " + text);
  }

  @Override
  public void error(String heading, String text) {
    tell(heading, text);
  }
}
