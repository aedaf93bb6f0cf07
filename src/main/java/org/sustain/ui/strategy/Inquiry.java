package org.sustain.ui.strategy;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.progress.Progress;
import org.sustain.ui.session.Aside;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/**
 * A further question about what the page shows. It is worked out only while it is wanted, and its
 * answer is remembered until the question changes.
 */
final class Inquiry<T> {
  /** Questions with equal keys have the same answer. */
  record Question<T>(Object key, Function<Progress, T> work) {}

  private record Answered<T>(Object key, T answer) {}

  private final ObservableValue<Optional<Shown>> shown;
  private final Function<Shown, Optional<Question<T>>> ask;
  private final BooleanProperty wanted = new SimpleBooleanProperty();
  private final Aside<Optional<T>> aside;
  private Optional<Question<T>> asked = Optional.empty();

  /** Only the solver's thread uses it. */
  private Optional<Answered<T>> last = Optional.empty();

  /** Nothing is asked about a strategy that the search is still improving. */
  Inquiry(
      Workspace workspace,
      ObservableValue<Optional<Shown>> shown,
      Function<Shown, Optional<Question<T>>> ask) {
    this.shown = shown;
    this.ask = ask;
    aside =
        new Aside<>(
            workspace,
            Page.STRATEGY,
            project -> {
              Optional<Question<T>> question = asked;
              return progress -> question.map(each -> answer(each, progress));
            });
    shown.addListener((property, before, now) -> update());
    wanted.addListener((property, before, now) -> update());
  }

  BooleanProperty wanted() {
    return wanted;
  }

  /** Ready with nothing while there is no question. */
  ObservableValue<Outcome<Optional<T>>> outcome() {
    return aside.outcome();
  }

  Optional<T> current() {
    return aside.outcome().get() instanceof Outcome.Ready<Optional<T>> ready
        ? ready.value()
        : Optional.empty();
  }

  ObservableValue<Number> fraction() {
    return aside.fraction();
  }

  /** For when the question depends on more than what is shown, and that has changed. */
  void update() {
    Optional<Question<T>> next =
        shown.getValue().filter(now -> wanted.get() && !now.rough()).flatMap(ask);
    if (!next.map(Question::key).equals(asked.map(Question::key))) {
      asked = next;
      aside.restart();
    }
  }

  private T answer(Question<T> question, Progress progress) {
    if (last.filter(earlier -> earlier.key().equals(question.key())).isEmpty()) {
      last = Optional.of(new Answered<>(question.key(), question.work().apply(progress)));
    }
    return last.orElseThrow().answer();
  }
}
