package org.sustain.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.project.Keys;

/** Small pieces that recur on every page. */
public final class Nodes {
  private Nodes() {}

  /** Text that wraps rather than being cut. */
  public static Label text(String text, String... styles) {
    Label label = styled(new Label(text), styles);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  public static Button button(String text, Ikon icon, String help, Runnable action) {
    Button button = new Button(text, new FontIcon(icon));
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    explain(button, help);
    return button;
  }

  /** A small button that shows only its icon. */
  public static Button tool(Ikon icon, String help, Runnable action) {
    Button button = styled(button("", icon, help, action), Styles.FLAT, "tool");
    button.setAccessibleText(help);
    return button;
  }

  public static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  /** A caution that stands out from the text around it. */
  public static Label note(String text) {
    Label note = text(text, "note");
    note.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
    note.setMaxWidth(Double.MAX_VALUE);
    return note;
  }

  public static Tab tab(String id, String title, Node content) {
    Tab tab = new Tab(title, content);
    tab.setId("tab-" + id);
    return tab;
  }

  /** Views of one answer that take turns in the same room. */
  public static TabPane tabs(Tab... tabs) {
    TabPane pane = styled(new TabPane(tabs), Styles.DENSE, "views");
    pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    pane.setMinSize(0, 0);
    return pane;
  }

  /** A tab for each choice, the selected one being the property's value. */
  public static <T> TabPane tabs(
      ObjectProperty<T> selected,
      List<T> choices,
      Function<T, String> title,
      Function<T, Node> content) {
    TabPane pane =
        tabs(
            choices.stream()
                .map(
                    choice ->
                        tab(
                            choice instanceof Enum<?> named ? Keys.of(named) : choice.toString(),
                            title.apply(choice),
                            content.apply(choice)))
                .toArray(Tab[]::new));
    pane.getSelectionModel().select(choices.indexOf(selected.get()));
    pane.getSelectionModel()
        .selectedIndexProperty()
        .addListener((property, before, index) -> selected.set(choices.get(index.intValue())));
    selected.addListener(
        (property, before, choice) -> pane.getSelectionModel().select(choices.indexOf(choice)));
    return pane;
  }

  /** Chooses a value for the property, by name. */
  public static <T> ComboBox<T> chooser(
      ObjectProperty<T> value, List<T> choices, Function<T, String> name, String help) {
    ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(choices));
    box.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T choice) {
            return choice == null ? "" : name.apply(choice);
          }

          @Override
          public T fromString(String text) {
            return choices.get(choices.stream().map(name).toList().indexOf(text));
          }
        });
    box.valueProperty().bindBidirectional(value);
    box.setMinWidth(Region.USE_PREF_SIZE);
    explain(box, help);
    return box;
  }

  /** A box that narrows a table to the rows that match. */
  public static TextField filter(StringProperty text) {
    TextField box = named("filter", new TextField());
    box.setPromptText("Filter");
    box.setPrefColumnCount(10);
    box.textProperty().bindBidirectional(text);
    explain(box, "Show only the rows that contain this text");
    return box;
  }

  public static void explain(Control control, String help) {
    Tooltip tooltip = new Tooltip(help);
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(340);
    tooltip.setShowDelay(javafx.util.Duration.millis(400));
    tooltip.setShowDuration(javafx.util.Duration.INDEFINITE);
    // A tooltip left showing after its page has gone loses the theme's colours.
    InvalidationListener hide = scene -> tooltip.hide();
    tooltip.setOnShown(event -> control.sceneProperty().addListener(hide));
    tooltip.setOnHidden(event -> control.sceneProperty().removeListener(hide));
    control.setTooltip(tooltip);
    control.setAccessibleHelp(help);
  }

  public static Region spacer() {
    return grown(new Region());
  }

  /** Lets the node take the spare room in its row or column. */
  public static <N extends Node> N grown(N node) {
    HBox.setHgrow(node, Priority.ALWAYS);
    VBox.setVgrow(node, Priority.ALWAYS);
    return node;
  }

  public static <N extends Node> N styled(N node, String... styles) {
    node.getStyleClass().addAll(styles);
    return node;
  }

  public static <N extends Node> N named(String id, N node) {
    node.setId(id);
    return node;
  }

  /** Shows the node, and gives it room, only while the condition holds. */
  public static <N extends Node> N shownWhile(ObservableValue<Boolean> condition, N node) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(condition);
    return node;
  }

  public static ScrollPane scrolling(Node content) {
    ScrollPane scroll = new ScrollPane(content);
    scroll.setFitToWidth(true);
    // The skin keeps the content as a picture, which blurs when the window is magnified.
    scroll
        .skinProperty()
        .addListener(
            (property, before, now) ->
                scroll.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return scroll;
  }

  /** Calls the listener now, and after every change. */
  public static <T> void follow(ObservableValue<T> value, Consumer<T> listener) {
    value.addListener((property, before, now) -> listener.accept(now));
    listener.accept(value.getValue());
  }
}
