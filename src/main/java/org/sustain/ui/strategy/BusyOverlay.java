package org.sustain.ui.strategy;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Outcome;

/** Puts an answer that is not current out of use, and says what it is waiting for. */
final class BusyOverlay extends StackPane {
  /** So that quick work causes no flicker. */
  private static final Duration GRACE = Duration.millis(150);

  private static final double STALE = 0.15;

  private final Node content;
  private final Label reason = Nodes.text("", "busy-reason");
  private final ProgressBar bar = Nodes.styled(new ProgressBar(0), Styles.SMALL);
  private final VBox notice = new VBox(8, reason, bar);
  private final PauseTransition grace = new PauseTransition(GRACE);

  BusyOverlay(Node content) {
    this.content = content;
    notice.setAlignment(Pos.CENTER);
    notice.setVisible(false);
    bar.setVisible(false);
    getChildren().addAll(content, notice);
    setMinSize(0, 0);
    grace.setOnFinished(
        event -> {
          content.setOpacity(STALE);
          notice.setVisible(true);
        });
  }

  /** Gives each of the inquiry's answers to the listener, and dims the content between them. */
  static <T> BusyOverlay over(
      Node content,
      Inquiry<T> inquiry,
      ObservableValue<Optional<Shown>> shown,
      Consumer<T> listener) {
    BusyOverlay overlay = new BusyOverlay(content);
    overlay.bar.progressProperty().bind(inquiry.fraction());
    Runnable update =
        () -> {
          Outcome<?> outcome = inquiry.outcome().getValue();
          inquiry.current().ifPresent(listener);
          overlay.bar.setVisible(outcome instanceof Outcome.Solving);
          if (inquiry.current().isPresent()) {
            overlay.lift();
          } else {
            overlay.drop(trouble(outcome).orElse(waiting(shown.getValue())));
          }
        };
    inquiry.outcome().addListener((property, before, now) -> update.run());
    Nodes.follow(shown.map(BusyOverlay::waiting), text -> update.run());
    return overlay;
  }

  /** What stands between this and an answer about the strategy in view. */
  static String waiting(Optional<Shown> shown) {
    return shown
        .map(
            now ->
                now.rough()
                    ? "This waits for the search. Press Stop to see it for the best strategy so"
                        + " far."
                    : "Working it out…")
        .orElse("Waiting for the strategy's figures.");
  }

  private static Optional<String> trouble(Outcome<?> outcome) {
    if (outcome instanceof Outcome.Refused<?> refused) {
      return Optional.of(refused.refusal().problems().get(0).sentence());
    }
    return outcome instanceof Outcome.Failed<?> failed
        ? Optional.of(failed.message())
        : Optional.empty();
  }

  void drop(String why) {
    reason.setText(why);
    content.setMouseTransparent(true);
    if (!notice.isVisible()) {
      grace.play();
    }
  }

  void lift() {
    grace.stop();
    content.setOpacity(1);
    content.setMouseTransparent(false);
    notice.setVisible(false);
  }
}
