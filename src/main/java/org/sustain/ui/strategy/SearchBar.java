package org.sustain.ui.strategy;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.editing.Entry;
import org.sustain.ui.session.Document;

/** The aim and the search on the left, and on the right what to do with the strategy in view. */
final class SearchBar extends VBox {
  private final TextField amount = Nodes.named("aim-amount", new TextField());
  private final HBox aiming;

  SearchBar(Document document, StrategyViewModel model, AimViewModel aim, KeptViewModel kept) {
    Searching search = model.search();
    Entry entry = new Entry(document, aim.amount());
    Label unit = Nodes.styled(new Label(), "unit");
    Label fault = Nodes.text("", "fault");
    fault.textProperty().bind(entry.fault());
    edit(entry);
    Runnable follow =
        () -> {
          entry.rebind(aim.amount());
          unit.setText(entry.field().look().unit().apply(document.project().units()));
          amount.setAccessibleText(entry.field().look().label());
          Nodes.explain(amount, entry.field().look().help());
        };
    document.onChange(follow);
    follow.run();

    Button again =
        Nodes.named(
            "search-again",
            Nodes.button(
                "Search again",
                Feather.REFRESH_CW,
                "Search on from the best strategy found",
                model::searchAgain));
    Button stop =
        Nodes.named(
            "stop-search",
            Nodes.button(
                "Stop", Feather.SQUARE, "End the search, and keep the best so far", search::stop));
    again.visibleProperty().bind(search.running().map(running -> !running));
    again.disableProperty().bind(model.shown().map(Optional::isEmpty));
    stop.visibleProperty().bind(search.running());
    stop.disableProperty().bind(search.stopped());
    stop.textProperty().bind(search.stopped().map(stopped -> stopped ? "Checking…" : "Stop"));
    stop.setMaxWidth(Double.MAX_VALUE);
    ProgressBar progress = Nodes.styled(new ProgressBar(), Styles.SMALL);
    progress.setMaxWidth(Double.MAX_VALUE);
    progress.setMinHeight(USE_PREF_SIZE);
    progress.setAccessibleText("The search");
    progress.progressProperty().bind(search.fraction());
    progress.visibleProperty().bind(search.running());

    HBox value = new HBox(4, amount, Nodes.shownWhile(unit.textProperty().isNotEmpty(), unit));
    value.setAlignment(Pos.CENTER_LEFT);
    aiming =
        new HBox(
            8,
            Nodes.named(
                "aim",
                Nodes.chooser(
                    aim.kind(),
                    List.of(AimViewModel.Kind.values()),
                    kind -> kind.title,
                    "What the search is after: the least spend and priced downtime, the least spend"
                        + " for a target, or the most availability within a budget")),
            Nodes.shownWhile(aim.kind().map(kind -> kind != AimViewModel.Kind.LEAST_COST), value),
            Nodes.named(
                "search-length",
                Nodes.chooser(
                    search.length(),
                    List.of(Searching.Length.values()),
                    length -> length.title,
                    "How long the next search takes")));
    getChildren()
        .addAll(
            Nodes.styled(
                new HBox(
                    8, aiming, new StackPane(again, stop), Nodes.spacer(), choosing(model, kept)),
                "tool-row"),
            Nodes.shownWhile(entry.fault().isNotEmpty(), fault),
            progress);
    setSpacing(3);
    setMinHeight(USE_PREF_SIZE);
  }

  /** Beside a lesson's panel there is no room for the aim, as there is none for other inputs. */
  void hideAim() {
    aiming.setVisible(false);
    aiming.setManaged(false);
  }

  void focusOnAim() {
    amount.requestFocus();
  }

  private void edit(Entry entry) {
    amount.setPrefColumnCount(6);
    amount.setMinWidth(70);
    amount.textProperty().bindBidirectional(entry.text());
    amount.setOnAction(event -> entry.commit());
    amount
        .focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused) {
                entry.commit();
              }
            });
    amount.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            entry.revert();
          }
        });
  }

  private static Node choosing(StrategyViewModel model, KeptViewModel kept) {
    ToggleButton best =
        view(
            "show-best", "Best", "Show the best strategy found", Styles.LEFT_PILL, model::showBest);
    ToggleButton present =
        view(
            "show-present",
            "Present",
            "Show the strategy that the plan follows now",
            Styles.RIGHT_PILL,
            model::showPresent);
    Button keep =
        Nodes.named(
            "keep-strategy",
            Nodes.button(
                "Keep",
                Feather.BOOKMARK,
                "Keep the strategy in view in the project, to compare with others",
                kept::keep));
    Button adopt =
        Nodes.named(
            "adopt",
            Nodes.styled(
                Nodes.button(
                    "Adopt",
                    Feather.CHECK,
                    "Make the plan follow the strategy in view. Undo takes it back.",
                    model::adopt),
                Styles.ACCENT));
    Nodes.follow(
        model.shown(),
        shown -> {
          shown.ifPresent(
              now -> {
                best.setSelected(now.isBest());
                present.setSelected(now.isPresent());
              });
          keep.setDisable(shown.isEmpty() || kept.inView().isPresent());
          adopt.setDisable(shown.map(Shown::isPresent).orElse(true));
        });
    return new HBox(8, new HBox(best, present), keep, adopt);
  }

  /** It is lit while its strategy is in view, however that came about. */
  private static ToggleButton view(
      String id, String text, String help, String style, Runnable action) {
    ToggleButton button =
        new ToggleButton(text) {
          @Override
          public void fire() {
            action.run();
          }
        };
    button.setMinWidth(USE_PREF_SIZE);
    Nodes.explain(button, help);
    return Nodes.named(id, Nodes.styled(button, style, "view-choice"));
  }
}
