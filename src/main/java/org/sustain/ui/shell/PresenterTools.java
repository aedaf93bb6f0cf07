package org.sustain.ui.shell;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.plot.Ink;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.Presentation;
import org.sustain.ui.session.Page;

/** What a presenter needs at hand while the menus and the navigation are out of sight. */
final class PresenterTools extends HBox {
  PresenterTools(ShellViewModel model, Presentation presentation) {
    MenuButton pages = Nodes.named("present-pages", new MenuButton());
    pages.setPopupSide(Side.TOP);
    pages
        .textProperty()
        .bind(
            model
                .inView()
                .flatMap(
                    open -> open.map(workspace -> workspace.page().map(Page::title)).orElse(null))
                .orElse("Go to"));
    for (Page page : Page.values()) {
      MenuItem item = Nodes.item(page.title(), () -> model.goTo(page));
      item.visibleProperty().bind(model.workspace().map(Optional::isPresent));
      pages.getItems().add(item);
    }
    pages.getItems().add(Nodes.item("Lessons", model.lessons()::show));
    Nodes.explain(pages, "Go to another page");
    ObjectProperty<Ink.Theme> theme = model.services().theme();
    Button swap =
        Nodes.tool(
            Feather.MOON,
            "Switch between light and dark (Ctrl+Shift+D)",
            () -> theme.set(theme.get() == Ink.Theme.DARK ? Ink.Theme.LIGHT : Ink.Theme.DARK));
    Nodes.follow(
        theme,
        now -> swap.setGraphic(new FontIcon(now == Ink.Theme.DARK ? Feather.SUN : Feather.MOON)));
    getChildren()
        .addAll(
            pages,
            toggle(
                "present-ghost",
                "Ghost",
                presentation.ghost(),
                "Keep the curves as they are now, faintly, while you change things (Ctrl+G)"),
            toggle(
                "present-tables",
                "Tables",
                presentation.tables(),
                "Show the tables under the charts"),
            swap,
            Nodes.named(
                "present-leave",
                Nodes.button(
                    "Leave",
                    Feather.MINIMIZE,
                    "Leave presentation mode (Esc)",
                    () -> presentation.on().set(false))));
    getStyleClass().add("presenter");
    setMinWidth(USE_PREF_SIZE);
    Nodes.shownWhile(presentation.on(), this);
  }

  private static CheckBox toggle(String id, String text, BooleanProperty value, String help) {
    CheckBox box = Nodes.named(id, new CheckBox(text));
    box.selectedProperty().bindBidirectional(value);
    Nodes.explain(box, help);
    return box;
  }
}
