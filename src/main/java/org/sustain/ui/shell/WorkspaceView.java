package org.sustain.ui.shell;

import java.util.EnumMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.ui.acquisition.AcquisitionView;
import org.sustain.ui.components.ComponentsView;
import org.sustain.ui.conditions.ConditionsView;
import org.sustain.ui.controls.Editor;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.plan.PlanView;
import org.sustain.ui.records.RecordsView;
import org.sustain.ui.schedule.ScheduleView;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;
import org.sustain.ui.settings.SettingsView;
import org.sustain.ui.start.FirstQuestions;
import org.sustain.ui.strategy.StrategyView;
import org.sustain.ui.suppliers.SuppliersView;
import org.sustain.ui.system.SystemView;
import org.sustain.ui.today.TodayView;
import org.sustain.ui.triggers.TriggersView;

/** The page in view, with room beside it for the navigation. A page is built when first visited. */
final class WorkspaceView extends BorderPane {
  private final Workspace workspace;
  private final BorderPane body = new BorderPane();
  private final Map<Page, Node> pages = new EnumMap<>(Page.class);

  WorkspaceView(Workspace workspace) {
    this.workspace = workspace;
    body.setMinSize(0, 0);
    setCenter(body);

    Nodes.follow(
        workspace.page(),
        page -> {
          workspace.document().commitTyping();
          body.setCenter(pages.computeIfAbsent(page, this::build));
        });
    workspace.onReveal(
        place -> {
          // A page that was only just built has no size yet, and so could not scroll to the place.
          applyCss();
          layout();
          if (body.getCenter() instanceof Editor editor) {
            editor.reveal(place);
          }
        });
  }

  /** Heads the first page with a few questions, until the project has a component. */
  void askFirstQuestions(Runnable chooseFiles) {
    Document document = workspace.document();
    Nodes.follow(
        document
            .projectProperty()
            .flatMap(
                project ->
                    workspace
                        .page()
                        .map(page -> page == Page.COMPONENTS && FirstQuestions.suit(project))),
        wanted -> body.setTop(wanted ? new FirstQuestions(document, chooseFiles) : null));
  }

  private Node build(Page page) {
    return switch (page) {
      case TODAY -> new TodayView(workspace);
      case COMPONENTS -> new ComponentsView(workspace, spreadsheetTools());
      case CONDITIONS -> new ConditionsView(workspace, spreadsheetTools());
      case SUPPLIERS -> new SuppliersView(workspace, spreadsheetTools());
      case SYSTEM -> new SystemView(workspace, spreadsheetTools());
      case SETTINGS -> new SettingsView(workspace);
      case RECORDS -> new RecordsView(workspace);
      case TRIGGERS -> new TriggersView(workspace);
      case SCHEDULE -> new ScheduleView(workspace);
      case ACQUISITION -> new AcquisitionView(workspace);
      case STRATEGY -> new StrategyView(workspace);
      case PLAN -> new PlanView(workspace);
    };
  }

  private Node spreadsheetTools() {
    MenuButton button = new MenuButton("Spreadsheet", new FontIcon(Feather.GRID));
    button.getItems().addAll(Menus.spreadsheetItems(() -> workspace));
    button.setMinWidth(USE_PREF_SIZE);
    Nodes.explain(button, "Import from Excel or CSV, export, or save a template to fill in");
    return button;
  }
}
