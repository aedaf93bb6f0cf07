package org.sustain.ui.plan;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Separator;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.sustain.planning.Order;
import org.sustain.planning.Purchase;
import org.sustain.planning.Step;
import org.sustain.project.Place;
import org.sustain.reports.ScheduleReport;
import org.sustain.reports.StepReport;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Editor;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.scenarios.ScenariosTab;
import org.sustain.ui.session.Section;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;
import org.sustain.ui.stress.StressTestTab;

/** The dated plan: what to do and when, how it fares, how it compares, and how to hand it over. */
public final class PlanView extends StackPane implements Editor {
  private final PlanViewModel model;
  private final ChartView<Step> timeline;
  private final ResultTable<Step> toDo;
  private final ResultTable<Purchase> orders;
  private final ResultTable<Order> late;
  private final ResultTable<ScheduleReport.Row> shutdowns;
  private final Tab lateTab;
  private final TabPane tabs = Nodes.tabs();
  private final ScenariosTab scenarios;

  public PlanView(Workspace workspace) {
    Services services = workspace.services();
    model = new PlanViewModel(workspace);
    timeline = Nodes.named("timeline-chart", new ChartView<>(services));
    timeline.onPick(model::select, model::step);
    toDo =
        Nodes.named(
            "plan-steps", new ResultTable<>(services, "Nothing is to be done within the horizon"));
    toDo.onSelect(model::select);
    orders = Nodes.named("plan-orders", new ResultTable<>(services, "No orders"));
    orders.onSelect(bought -> model.select(new Step.Buy(bought)));
    late =
        Nodes.named(
            "plan-late", new ResultTable<>(services, "Every order can still be placed in time"));
    late.onSelect(order -> model.select(new Step.Buy(order)));
    shutdowns = Nodes.named("plan-shutdowns", new ResultTable<>(services, "No shutdowns"));
    shutdowns.onSelect(row -> model.selectShutdown(row.number()));
    lateTab = Nodes.tab("late", "Late orders", late);
    ObservableValue<Boolean> dated =
        workspace.document().projectProperty().map(project -> project.calendar().isSet());
    ObservableValue<Boolean> operated =
        workspace.document().projectProperty().map(project -> project.operations().isPresent());
    StressTestTab stress = new StressTestTab(workspace, model.live().isAnswered());
    scenarios = new ScenariosTab(workspace, model.live().isAnswered(), model.isRefused());
    workspace.onTurnTo(Section.STRESS_TEST, () -> tabs.getSelectionModel().select(stress));
    workspace.onTurnTo(Section.SCENARIOS, () -> tabs.getSelectionModel().select(scenarios));
    List<Tab> whole =
        List.of(
            Nodes.tab("spend", "Spend", new SpendView(services, model, dated, operated)),
            stress,
            scenarios);
    List<Tab> joined =
        List.of(
            Nodes.tab("timeline", "Timeline", AnswerPane.stacked(timeline, toDo)),
            lateTab,
            Nodes.tab("orders", "Buy list", orders),
            Nodes.tab("shutdowns", "Shutdowns", shutdowns));
    DatedTabs datedTabs = new DatedTabs(services, model.dated());

    tabs.getTabs().addAll(operated.getValue() ? datedTabs.lines() : joined);
    tabs.getTabs().addAll(whole);
    operated.addListener(
        (property, before, is) -> swapLines(is ? datedTabs.lines() : joined, whole));
    ObservableValue<Boolean> onLines =
        tabs.getSelectionModel()
            .selectedItemProperty()
            .map(tab -> !whole.contains(tab))
            .orElse(true);
    model.live().onReady(this::show);
    model.selected().addListener((property, before, now) -> mark());

    VBox tools =
        new VBox(
            10,
            new ExportMenu(model),
            Nodes.shownWhile(dated.map(set -> !set), setDates(workspace)),
            new UnitChooser(model, onLines),
            Nodes.shownWhile(
                tabs.getSelectionModel().selectedIndexProperty().isEqualTo(0), filter()),
            Nodes.shownWhile(onLines, new StepPanel(model)),
            stress.panel());
    ObservableValue<Boolean> planned = model.isRefused().map(refused -> !refused);
    AnswerPane<PlanViewModel.Shown> pane =
        new AnswerPane<>(
            workspace,
            model.live(),
            model::summary,
            tabs,
            Nodes.shownWhile(planned, tools),
            scenarios.panel(),
            new Separator(),
            Nodes.shownWhile(
                operated.map(is -> !is), new Form(workspace.document(), model.fields())),
            Nodes.shownWhile(operated, new Form(workspace.document(), model.operationFields())));
    model.onNewSummary(pane::say);
    pane.offerWhenRefused(scenarios.withoutPlan());
    getChildren().add(pane);
  }

  /** The scenarios are the only part of a project that is edited here. */
  @Override
  public void reveal(Place place) {
    tabs.getSelectionModel().select(scenarios);
  }

  /** The tabs about the whole plan stay, and so does the user, if they are on one of them. */
  private void swapLines(List<Tab> lines, List<Tab> whole) {
    Tab next = whole.stream().filter(Tab::isSelected).findFirst().orElse(lines.get(0));
    tabs.getTabs().retainAll(whole);
    tabs.getTabs().addAll(0, lines);
    tabs.getSelectionModel().select(next);
  }

  static String lateTitle(Table<?> late) {
    int count = late.rows().size();
    return count == 0 ? "Late orders" : "Late orders (" + Figures.number(count) + ")";
  }

  private static Node setDates(Workspace workspace) {
    Hyperlink link = new Hyperlink("Put calendar dates on the plan");
    link.setOnAction(event -> workspace.reveal(Place.PROJECT.in("calendar").in("start")));
    return link;
  }

  private Node filter() {
    TextField filter = Nodes.filter(model.filter());
    filter.setPromptText("Filter the timeline");
    Nodes.explain(filter, "Show only the rows whose name or component contains this text");
    return filter;
  }

  private void show(PlanViewModel.Shown shown) {
    timeline.show(
        shown.chart(),
        shown.summary().headline() + " The left and right arrows step through what to do.");
    toDo.show(shown.toDo());
    orders.show(shown.orders());
    late.show(shown.late());
    shutdowns.show(shown.shutdowns());
    lateTab.setText(lateTitle(shown.late()));
    mark();
  }

  private void mark() {
    Optional<Step> step = model.selected().get();
    timeline.mark(
        model
            .live()
            .current()
            .flatMap(shown -> step.map(shown.timeline()::highlight))
            .orElse(List.of()));
    model
        .live()
        .current()
        .flatMap(shown -> step.flatMap(shown.timeline()::rowOf))
        .ifPresent(timeline::reveal);
    step.flatMap(model::toDoFor).ifPresent(toDo::select);
    step.flatMap(StepReport::purchase).ifPresent(orders::select);
    step.flatMap(StepReport::order).ifPresent(late::select);
  }
}
