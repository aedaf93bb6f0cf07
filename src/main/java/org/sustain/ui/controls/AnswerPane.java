package org.sustain.ui.controls;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.MissingInputs;
import org.sustain.project.Problem;
import org.sustain.project.Refusal;
import org.sustain.reports.Summary;
import org.sustain.text.Figures;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/**
 * The shape of every answer page: the answer in a sentence, the picture of it, and beside them the
 * few inputs that move it. Where there is no answer, it says why.
 */
public final class AnswerPane<T> extends BorderPane {
  /**
   * Long enough that quick work causes no flicker, short enough that nobody reads a stale answer.
   */
  private static final Duration GRACE = Duration.millis(150);

  private static final double TWO_LINES = 36;
  private static final double CHART_SHARE = 0.65;
  private static final int MOST_NOTES = 2;
  private static final int MOST_PROBLEMS = 12;

  /** What a page shows in place of its answer. */
  public record Notice(String heading, List<Node> lines) {}

  private final Workspace workspace;
  private final Live<T> live;
  private final Label headline = Nodes.named("headline", Nodes.text("", "headline"));
  private final Label detail = Nodes.named("detail", Nodes.text("", "detail"));
  private final VBox notes = new VBox(4);
  private final VBox answer;
  private final VBox notice = Nodes.named("notice", Nodes.styled(new VBox(), "notice"));
  private final ScrollPane noticeScroll = Nodes.scrolling(notice);
  private final PauseTransition grace = new PauseTransition(GRACE);
  private Function<Refusal, Optional<Notice>> ownNotice = refusal -> Optional.empty();
  private List<Node> waysOut = List.of();

  public AnswerPane(
      Workspace workspace,
      Live<T> live,
      Function<T, Summary> summary,
      Node picture,
      Node... inputs) {
    this.workspace = workspace;
    this.live = live;
    VBox words = new VBox(4);
    answer =
        Nodes.styled(
            new VBox(
                words,
                Nodes.grown(picture),
                Nodes.shownWhile(Bindings.isNotEmpty(notes.getChildren()), notes)),
            "answer");
    // Room for two lines, and notes at the foot, so that a chart does not jump while it is dragged.
    Region twoLines = new Region();
    twoLines.setMinHeight(TWO_LINES);
    words.getChildren().addAll(headline, new HBox(detail, twoLines));
    detail.setAlignment(Pos.TOP_LEFT);
    answer.setVisible(false);
    answer.setMinSize(0, 0);
    setCenter(new StackPane(answer, noticeScroll));
    if (workspace.lessonView().isEmpty() && inputs.length > 0) {
      setRight(Editor.sidePanel(inputs));
    }
    grace.setOnFinished(event -> markStale());
    live.onReady(value -> say(summary.apply(value)));
    Nodes.follow(live.outcome(), this::show);
  }

  /**
   * The answer of one tab, under the page's own. Its sentence is the size of a caption, and its
   * labels' ids start with this name.
   */
  public static <T> AnswerPane<T> within(
      String name, Workspace workspace, Live<T> live, Function<T, Summary> summary, Node picture) {
    AnswerPane<T> pane =
        Nodes.styled(new AnswerPane<>(workspace, live, summary, picture), "within");
    Stream.of(pane.headline, pane.detail, pane.notice)
        .forEach(node -> node.setId(name + "-" + node.getId()));
    return pane;
  }

  /** A chart over its table, with a divider. Presenting gives the chart all the room. */
  public static SplitPane stacked(Node chart, Node table) {
    SplitPane split = new SplitPane(chart, table);
    split.setOrientation(Orientation.VERTICAL);
    split.setDividerPositions(CHART_SHARE);
    Presentation.follow(
        split,
        look -> {
          if (!look.tables()) {
            split.getItems().remove(table);
          } else if (!split.getItems().contains(table)) {
            split.getItems().add(table);
            split.setDividerPositions(CHART_SHARE);
          }
        });
    return split;
  }

  /** Puts an editor under the answer. It stays in use while there is no answer, or a stale one. */
  public void keepBeneath(Region editor) {
    Region above = (Region) getCenter();
    // The notice takes only the room that it needs, unless there is no editor to leave it to.
    noticeScroll
        .prefHeightProperty()
        .bind(
            Bindings.when(editor.visibleProperty())
                .then(
                    Bindings.when(noticeScroll.visibleProperty())
                        .then(notice.heightProperty())
                        .otherwise(0))
                .otherwise(heightProperty()));
    editor.setPrefHeight(0);
    VBox.setMargin(editor, new Insets(0, 16, 12, 18));
    setCenter(null);
    setCenter(new VBox(above, Nodes.grown(editor)));
  }

  /** While the answer is refused, shows this with the reasons: under one, or over a longer list. */
  public void offerWhenRefused(Node wayOut) {
    waysOut = List.of(wayOut);
    show(live.outcome().get());
  }

  /** Lets the page explain a refusal that can be mended on the page itself. */
  public void explainWith(Function<Refusal, Optional<Notice>> notice) {
    ownNotice = notice;
    show(live.outcome().get());
  }

  /** For an answer whose words change while the answer stands. */
  public void say(Summary summary) {
    headline.setText(summary.headline());
    detail.setText(summary.detail());
    List<String> all = summary.notes();
    notes.getChildren().setAll(all.stream().limit(MOST_NOTES).map(Nodes::note).toList());
    if (all.size() > MOST_NOTES) {
      Hyperlink more = new Hyperlink("Show " + Figures.count(all.size() - MOST_NOTES, "more note"));
      more.setOnAction(
          event ->
              workspace
                  .services()
                  .dialogs()
                  .tell(
                      "More notes",
                      all.stream().skip(MOST_NOTES).limit(MOST_PROBLEMS).collect(joining("\n\n"))));
      notes.getChildren().add(more);
    }
  }

  private void show(Outcome<T> outcome) {
    if (outcome instanceof Outcome.Solving) {
      grace.play();
      return;
    }
    if (outcome instanceof Outcome.Cancelled) {
      // Wait before saying that the work was stopped. A newer request also cancels this one, but
      // starts straight away.
      Platform.runLater(
          () -> {
            if (live.outcome().get() instanceof Outcome.Cancelled) {
              explain("Stopped before the answer was ready.", List.of(retry()));
            }
          });
    } else if (outcome instanceof Outcome.Refused<T> refused) {
      ownNotice
          .apply(refused.refusal())
          .ifPresentOrElse(
              own -> explain(own.heading(), own.lines()), () -> explain(refused.refusal()));
    } else if (outcome instanceof Outcome.Failed<T> failed) {
      explain("This could not be worked out.", List.of(Nodes.text(failed.message()), retry()));
    } else {
      grace.stop();
      answer.setOpacity(1);
      answer.setVisible(true);
      noticeScroll.setVisible(false);
    }
  }

  private void markStale() {
    if (answer.isVisible()) {
      answer.setOpacity(0.35);
    } else {
      explain("Working it out…", List.of());
    }
  }

  private void explain(Refusal refusal) {
    List<Problem> problems = Problem.merged(refusal.problems());
    List<Node> lines = new ArrayList<>();
    problems.stream().limit(MOST_PROBLEMS).forEach(problem -> lines.add(link(problem)));
    if (problems.size() > MOST_PROBLEMS) {
      lines.add(
          Nodes.text(
              "…and " + Figures.number(problems.size() - MOST_PROBLEMS) + " more.",
              Styles.TEXT_MUTED));
    }
    lines.addAll(lines.size() == 1 ? 1 : 0, waysOut);
    explain(
        refusal instanceof MissingInputs
            ? "This page needs a few more inputs."
            : "Something must be fixed before there is an answer.",
        lines);
  }

  private void explain(String heading, List<Node> lines) {
    grace.stop();
    notice.getChildren().setAll(Nodes.text(heading, "headline"));
    notice.getChildren().addAll(lines);
    answer.setVisible(false);
    noticeScroll.setVisible(true);
  }

  private Node link(Problem problem) {
    Hyperlink go = new Hyperlink("Go to " + Page.editing(problem.place()).title());
    go.setMinWidth(130);
    go.setOnAction(event -> workspace.reveal(problem.place()));
    HBox line = new HBox(14, go, Nodes.text(problem.sentence()));
    line.setAlignment(Pos.TOP_LEFT);
    return line;
  }

  private Button retry() {
    return Nodes.button(
        "Try again", Feather.REFRESH_CW, "Work the answer out again", live::refresh);
  }
}
