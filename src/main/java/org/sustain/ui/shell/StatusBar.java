package org.sustain.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.Presentation;
import org.sustain.ui.session.Background;
import org.sustain.ui.session.Services;

/** News on the left; on the right, the running solver with its progress and Cancel. */
final class StatusBar extends HBox {
  private static final Duration BEFORE_SHOWING_PROGRESS = Duration.millis(200);
  private static final Duration NEWS_LASTS = Duration.seconds(10);

  StatusBar(ShellViewModel model, Presentation presentation) {
    Services services = model.services();
    Label news = Nodes.named("status", new Label());
    news.textProperty().bind(services.status());
    PauseTransition forget = new PauseTransition(NEWS_LASTS);
    forget.setOnFinished(event -> services.status().set(""));
    services.status().addListener((property, before, now) -> forget.playFromStart());
    getChildren()
        .addAll(
            new ProblemList(model),
            news,
            Nodes.spacer(),
            work(services.background()),
            new PresenterTools(model, presentation));
    getStyleClass().add("status-line");
  }

  private static Node work(Background background) {
    Label stage = new Label();
    stage.textProperty().bind(background.stage());
    ProgressBar bar = Nodes.styled(new ProgressBar(), Styles.SMALL);
    bar.progressProperty().bind(background.fraction());
    bar.accessibleTextProperty().bind(background.stage());
    Button cancel =
        Nodes.named(
            "cancel",
            Nodes.styled(
                Nodes.button("Cancel", Feather.X, "Stop working this out", background::cancel),
                Styles.SMALL,
                Styles.FLAT));
    HBox work = new HBox(10, stage, bar, cancel);
    work.setAlignment(Pos.CENTER_RIGHT);
    work.setMinWidth(USE_PREF_SIZE);
    work.setVisible(false);
    PauseTransition patience = new PauseTransition(BEFORE_SHOWING_PROGRESS);
    patience.setOnFinished(event -> work.setVisible(true));
    background
        .busy()
        .addListener(
            (property, before, busy) -> {
              patience.stop();
              work.setVisible(false);
              if (busy) {
                patience.play();
              }
            });
    return work;
  }
}
