package org.sustain.ui.plan;

import java.util.function.Function;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.sustain.planning.Order;
import org.sustain.project.Project;
import org.sustain.reports.ScheduleReport;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** The shutdowns to hold and the orders to place. */
public final class PlanView extends StackPane {
  private static final String ABOUT =
      "Suppliers set each part's life, lives set the shutdowns, and each replacement sets an order."
          + " A job that only maintains needs no part.";

  public PlanView(Workspace workspace) {
    PlanViewModel model = new PlanViewModel(workspace);
    ResultTable<ScheduleReport.Row> shutdowns =
        new ResultTable<>(workspace.services(), "No shutdowns");
    shutdowns.setId("plan-shutdowns");
    ResultTable<Order> orders = new ResultTable<>(workspace.services(), "No orders");
    orders.setId("plan-orders");
    orders.onSelect(order -> model.shutdownFor(order).ifPresent(shutdowns::select));
    model
        .live()
        .onReady(
            shown -> {
              shutdowns.show(shown.shutdowns());
              orders.show(shown.orders());
            });
    SplitPane tables = AnswerPane.stacked(shutdowns, orders);
    tables.setDividerPositions(0.45);
    VBox decisions =
        new VBox(
            Nodes.text("This plan follows", "field-label"),
            link(workspace, Page.TRIGGERS, PlanViewModel::triggerStanding),
            link(workspace, Page.ACQUISITION, PlanViewModel::mixStanding),
            link(workspace, Page.SCHEDULE, PlanViewModel::scheduleStanding));
    getChildren()
        .add(
            new AnswerPane<>(
                workspace,
                model.live(),
                PlanViewModel.Shown::summary,
                tables,
                new Form(workspace.document(), model.fields()),
                decisions,
                Nodes.text(ABOUT, "hint")));
  }

  private static Hyperlink link(Workspace workspace, Page page, Function<Project, String> text) {
    Hyperlink link = new Hyperlink();
    link.textProperty().bind(workspace.document().projectProperty().map(text));
    link.setOnAction(event -> workspace.page().set(page));
    return link;
  }
}
