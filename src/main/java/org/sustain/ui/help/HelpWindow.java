package org.sustain.ui.help;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.Stages;
import org.sustain.ui.session.FileWork;
import org.sustain.ui.session.Page;

/** The manual, in a window that can stay open beside the work. It is built when first wanted. */
public final class HelpWindow {
  private static final Dimension2D FIRST_SIZE = new Dimension2D(980, 680);
  private static final Dimension2D LEAST_SIZE = new Dimension2D(640, 400);
  private static final double LINE = 40;

  private final Stage stage = new Stage();
  private final HelpViewModel model;
  private final ScrollPane scroll = Nodes.named("help-page", Nodes.scrolling(new Region()));
  private final ListView<Manual.Chapter> contents =
      Nodes.named("help-contents", new ListView<Manual.Chapter>());
  private final TextField search = Nodes.named("help-search", new TextField());
  private boolean following;

  public HelpWindow(Stage owner, FileWork files) {
    model = new HelpViewModel(files);
    BorderPane root = Nodes.styled(new BorderPane(scroll), "help");
    root.setTop(tools());
    root.setLeft(contents());
    scroll.setFocusTraversable(true);
    scroll.addEventFilter(KeyEvent.KEY_PRESSED, this::scrollByKey);
    model.opened().addListener((property, before, now) -> now.ifPresent(this::display));
    model.search().addListener((property, before, now) -> turnToMatch());

    Scene scene = new Scene(root);
    scene.getStylesheets().setAll(owner.getScene().getStylesheets());
    scene.addEventFilter(KeyEvent.KEY_PRESSED, this::shortcut);
    scene.focusOwnerProperty().addListener((property, before, now) -> keepInView(now));
    stage.initOwner(owner);
    stage.setScene(scene);
    stage.setTitle("Sustain help");
    stage.getIcons().setAll(owner.getIcons());
    Stages.size(stage, FIRST_SIZE, LEAST_SIZE);
  }

  /** The help for this page or, given none, for the window as a whole. */
  public void showPage(Optional<Page> page) {
    show(page.map(Manual::pathOf).orElse(Manual.START));
  }

  public void showLessons() {
    show(Manual.LESSONS);
  }

  public void showGlossary() {
    show(Manual.GLOSSARY);
  }

  private void show(String path) {
    model.search().set("");
    model.open(path);
    stage.show();
    stage.toFront();
    stage.requestFocus();
    scroll.requestFocus();
  }

  private Node tools() {
    Button back =
        Nodes.named(
            "help-back",
            Nodes.button("Back", Feather.ARROW_LEFT, "The page before (Alt+←)", model::back));
    back.disableProperty().bind(model.noWayBack());
    Button forward =
        Nodes.button("Forward", Feather.ARROW_RIGHT, "The page after (Alt+→)", model::forward);
    forward.disableProperty().bind(model.noWayForward());
    search.setPromptText("Search the manual");
    search.textProperty().bindBidirectional(model.search());
    search.setOnAction(event -> contents.requestFocus());
    Nodes.explain(search, "List the pages that have this text, and shade it on them (Ctrl+F)");
    return Nodes.styled(
        new HBox(
            8,
            search,
            back,
            forward,
            Nodes.spacer(),
            Nodes.named(
                "help-glossary",
                Nodes.button("Glossary", Feather.BOOK, "What the terms mean", this::showGlossary))),
        "tool-row");
  }

  private Node contents() {
    contents.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    contents.setAccessibleText("Contents");
    contents.setPlaceholder(Nodes.text("No page has that text.", "hint"));
    contents.setCellFactory(
        list ->
            new ListCell<>() {
              @Override
              protected void updateItem(Manual.@Nullable Chapter chapter, boolean empty) {
                super.updateItem(chapter, empty);
                setText(chapter == null ? null : chapter.title());
                setPrefWidth(0);
              }
            });
    contents
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, now) -> {
              if (now != null && !following) {
                model.open(now.path());
              }
            });
    Nodes.follow(model.contents(), this::list);
    return contents;
  }

  private void list(List<Manual.Chapter> chapters) {
    following = true;
    if (!chapters.equals(contents.getItems())) {
      contents.getItems().setAll(chapters);
    }
    contents.getSelectionModel().clearSelection();
    model
        .opened()
        .get()
        .ifPresent(
            opened ->
                contents
                    .getSelectionModel()
                    .select(
                        chapters.stream()
                            .map(Manual.Chapter::path)
                            .toList()
                            .indexOf(opened.address().path())));
    following = false;
  }

  private void display(HelpViewModel.Opened opened) {
    ChapterView view = new ChapterView(opened.chapter(), model::open);
    boolean reading = !search.isFocused() && !contents.isFocused();
    scroll.setContent(view);
    scroll.setAccessibleText(opened.chapter().title());
    scroll.setVvalue(0);
    list(model.contents().getValue());
    Optional<Node> match = view.mark(model.search().get());
    view.heading(opened.address().anchor()).or(() -> match).ifPresent(this::scrollTo);
    if (reading) {
      scroll.requestFocus();
    }
  }

  private void turnToMatch() {
    if (scroll.getContent() instanceof ChapterView view) {
      view.mark(model.search().get()).ifPresent(this::scrollTo);
    }
    if (contents.getSelectionModel().isEmpty() && !model.search().get().isBlank()) {
      contents.getSelectionModel().selectFirst();
    }
  }

  private void scrollTo(Node node) {
    scroll.applyCss();
    scroll.layout();
    scrollBy(node.localToScene(0, 0).getY() - scroll.localToScene(0, 0).getY() - LINE / 2);
  }

  /** A scroll pane does not follow the focus by itself, so Tab would reach links out of sight. */
  private void keepInView(@Nullable Node focused) {
    if (focused != null
        && Stream.iterate(focused.getParent(), Objects::nonNull, Node::getParent)
            .anyMatch(scroll::equals)) {
      double y = scroll.sceneToLocal(focused.localToScene(0, 0)).getY();
      if (y < 0 || y > scroll.getHeight() - LINE / 2) {
        scrollTo(focused);
      }
    }
  }

  private void scrollBy(double pixels) {
    double hidden =
        scroll.getContent().getLayoutBounds().getHeight() - scroll.getViewportBounds().getHeight();
    if (hidden > 0) {
      scroll.setVvalue(Math.max(0, Math.min(1, scroll.getVvalue() + pixels / hidden)));
    }
  }

  /** Also while a link has the focus, which would otherwise keep these keys to itself. */
  private void scrollByKey(KeyEvent event) {
    double page = scroll.getHeight() - LINE;
    switch (event.getCode()) {
      case UP -> scrollBy(-LINE);
      case DOWN -> scrollBy(LINE);
      case PAGE_UP -> scrollBy(-page);
      case PAGE_DOWN -> scrollBy(page);
      case HOME -> scroll.setVvalue(0);
      case END -> scroll.setVvalue(1);
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void shortcut(KeyEvent event) {
    if (event.getCode() == KeyCode.ESCAPE) {
      stage.hide();
    } else if (event.isAltDown() && event.getCode() == KeyCode.LEFT) {
      model.back();
    } else if (event.isAltDown() && event.getCode() == KeyCode.RIGHT) {
      model.forward();
    } else if (event.isShortcutDown() && event.getCode() == KeyCode.F) {
      search.requestFocus();
    } else {
      return;
    }
    event.consume();
  }
}
