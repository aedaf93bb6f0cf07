package org.sustain.ui.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.RadioButton;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import org.sustain.ui.controls.Views;

/** Finds a page's views by the names that lessons use. A view is a tab, or a choice within one. */
final class PageTabs {
  private PageTabs() {}

  /** The names of the views that are selected, the innermost first. */
  static List<String> selected(Node page) {
    List<String> names = new ArrayList<>();
    for (Control control : controls(page).toList()) {
      if (control instanceof RadioButton choice && choice.isSelected()) {
        names.add(name(choice.getId()));
      } else if (control instanceof TabPane pane && !pane.getSelectionModel().isEmpty()) {
        Tab tab = pane.getSelectionModel().getSelectedItem();
        names.addAll(selected(tab.getContent()));
        names.add(name(tab.getId()));
      }
    }
    return names;
  }

  /** Selects the view of this name and the tab that holds it, and says whether there is one. */
  static boolean select(Node page, String view) {
    for (Control control : controls(page).toList()) {
      if (control instanceof RadioButton choice && name(choice.getId()).equals(view)) {
        choice.setSelected(true);
        return true;
      }
      if (control instanceof TabPane pane) {
        for (Tab tab : pane.getTabs()) {
          if (name(tab.getId()).equals(view) || select(tab.getContent(), view)) {
            pane.getSelectionModel().select(tab);
            return true;
          }
        }
      }
    }
    return false;
  }

  private static String name(@Nullable String id) {
    return id == null ? "" : id.replaceFirst("^(tab|view)-", "");
  }

  /** A split pane has no children until it is shown, so its items are asked for instead. */
  private static Stream<Control> controls(Node node) {
    if (node instanceof SplitPane split) {
      return split.getItems().stream().flatMap(PageTabs::controls);
    }
    if (node instanceof Views views) {
      return views.choices().stream().map(Control.class::cast);
    }
    if (node instanceof Control control) {
      return Stream.of(control);
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream().flatMap(PageTabs::controls)
        : Stream.empty();
  }
}
