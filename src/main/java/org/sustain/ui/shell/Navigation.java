package org.sustain.ui.shell;

import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** The rail of pages. Its buttons give up height before any of them would leave the window. */
final class Navigation extends VBox {
  Navigation(Workspace workspace, Runnable showLessons) {
    getStyleClass().add("navigation");
    getChildren().add(heading(workspace));
    for (Page page : Page.values()) {
      if (page == Page.COMPONENTS || page == Page.TRIGGERS) {
        getChildren().add(Nodes.text(page == Page.COMPONENTS ? "MODEL" : "ANSWERS", "rail-title"));
      }
      Button button =
          add(
              "page-" + Keys.of(page),
              Nodes.button(
                  page.title(), icon(page), page.purpose(), () -> workspace.page().set(page)));
      Nodes.follow(
          workspace.page(),
          current ->
              button.pseudoClassStateChanged(
                  PseudoClass.getPseudoClass("current"), current == page));
    }
    getChildren().add(Nodes.spacer());
    add(
        "page-lessons",
        Nodes.button(
            "Lessons",
            Feather.BOOK_OPEN,
            "Short guided lessons, which leave your project alone",
            showLessons));
  }

  /** The project's name, beside the button that says where its inputs come from. */
  private static HBox heading(Workspace workspace) {
    Document document = workspace.document();
    Label name = Nodes.grown(Nodes.styled(new Label(), "project-name"));
    name.setWrapText(true);
    name.setMaxWidth(Double.MAX_VALUE);
    name.textProperty().bind(document.projectProperty().map(Project::name));
    Button about =
        Nodes.tool(
            Feather.INFO,
            "About this project: where its inputs come from",
            () ->
                workspace
                    .services()
                    .dialogs()
                    .tell(document.project().name(), document.project().description()));
    Nodes.shownWhile(
        document.projectProperty().map(project -> !project.description().isBlank()), about);
    return new HBox(name, Nodes.named("about-project", Nodes.styled(about, "quiet")));
  }

  static Ikon icon(Page page) {
    return switch (page) {
      case TODAY -> Feather.SUNRISE;
      case COMPONENTS -> Feather.BOX;
      case CONDITIONS -> Feather.THERMOMETER;
      case SUPPLIERS -> Feather.TAG;
      case SYSTEM -> Feather.SHARE_2;

      case SETTINGS -> Feather.SLIDERS;
      case RECORDS -> Feather.DATABASE;
      case TRIGGERS -> Feather.ACTIVITY;
      case SCHEDULE -> Feather.CALENDAR;
      case ACQUISITION -> Feather.TRUCK;
      case STRATEGY -> Feather.COMPASS;
      case PLAN -> Feather.CLIPBOARD;
    };
  }

  private Button add(String id, Button button) {
    button.setMaxWidth(Double.MAX_VALUE);
    getChildren().add(Nodes.named(id, button));
    return button;
  }
}
