package org.sustain.ui.shell;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.project.Keys;
import org.sustain.storage.Sample;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Page;

/** What the window shows while no project is open. */
final class WelcomeView extends StackPane {
  private static final int RECENT_SHOWN = 4;
  private static final int COLUMNS = 4;

  WelcomeView(ShellViewModel model) {
    GridPane samples = new GridPane(12, 12);
    for (Sample sample : Sample.values()) {
      int index = samples.getChildren().size();
      samples.add(card(sample, model), index % COLUMNS, index / COLUMNS);
    }
    Button create = Nodes.button("New project", Feather.PLUS, "Start from nothing", model::create);
    Button open =
        Nodes.button(
            "Open…",
            Feather.FOLDER,
            "Open a project file. You can also drop one on this window.",
            model::chooseAndOpen);
    ImageView icon = new ImageView(Desktop.icon(112));
    icon.setFitWidth(56);
    icon.setFitHeight(56);
    HBox banner =
        new HBox(
            10,
            icon,
            new VBox(
                2,
                Nodes.text("Sustain", "brand"),
                Nodes.text(
                    "When to maintain, which jobs to group, and whom to order from.", "detail")));
    banner.setAlignment(Pos.CENTER_LEFT);
    Button lessons =
        Nodes.button(
            "Take a lesson",
            Feather.BOOK_OPEN,
            "Short guided lessons on the ideas behind Sustain",
            model.lessons()::show);
    banner
        .getChildren()
        .addAll(
            Nodes.spacer(),
            Nodes.named("new", create),
            Nodes.named("open", open),
            Nodes.named("lessons", lessons));
    VBox column =
        Nodes.styled(
            new VBox(
                banner,
                dropZone(model),
                recent(model),
                Nodes.text("Or explore a sample", "section-title"),
                samples),
            "welcome");
    column.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    ScrollPane scroll = Nodes.scrolling(new StackPane(column));
    scroll.setFitToHeight(true);
    getChildren().add(scroll);
  }

  private static Node dropZone(ShellViewModel model) {
    Button choose =
        Nodes.button(
            "Choose files…",
            Feather.UPLOAD,
            "Choose several at once, or one workbook that holds them all",
            () -> Starting.anew(model).choose());
    Button sample =
        Nodes.button(
            "Try a synthetic plant",
            Feather.PLAY,
            "See it done with five made-up files",
            () -> Starting.anew(model).trySample());
    VBox words =
        new VBox(
            4,
            Nodes.text("Drop your files here", "headline"),
            Nodes.text(
                "Your asset register, work orders, readings, quotes and stock, in Excel or CSV."
                    + " Any may be missing. Answer a few questions, and Sustain finds a plan.",
                "detail"));
    words.setMaxWidth(560);
    HBox zone =
        new HBox(
            10,
            words,
            Nodes.spacer(),
            Nodes.named("choose-files", Nodes.styled(choose, Styles.ACCENT)),
            Nodes.named("try-plant", sample));
    zone.setAlignment(Pos.CENTER_LEFT);
    return Nodes.styled(zone, "drop-zone");
  }

  private static Node recent(ShellViewModel model) {
    HBox list = new HBox(18, Nodes.text("Recent", "section-title"));
    list.setAlignment(Pos.BASELINE_LEFT);
    for (Path file : model.recent().getValue().stream().limit(RECENT_SHOWN).toList()) {
      Hyperlink link = new Hyperlink(String.valueOf(file.getFileName()));
      link.setMnemonicParsing(false);
      link.setMaxWidth(200);
      link.setOnAction(event -> model.open(file));
      Nodes.explain(link, file.toString());
      list.getChildren().add(link);
    }
    return Nodes.shownWhile(Bindings.size(list.getChildren()).greaterThan(1), list);
  }

  private static Button card(Sample sample, ShellViewModel model) {
    Ikon icon =
        switch (sample) {
          case AIRCRAFT_DEPOT -> Feather.SEND;
          case PUMP_STATION -> Feather.DROPLET;
          case WHOLE_PLAN -> Navigation.icon(Page.PLAN);
          case REPORT_ENGINE -> Navigation.icon(Page.TRIGGERS);
          case REPORT_SCHEDULE -> Navigation.icon(Page.SCHEDULE);
          case SYNTHETIC_FLEET -> Navigation.icon(Page.RECORDS);
          case REPORT_SUPPLIERS -> Navigation.icon(Page.ACQUISITION);
        };
    Label summary = Nodes.text(sample.summary(), "hint");
    summary.setMaxWidth(176);
    VBox words = new VBox(4, Nodes.text(sample.title(), "section-title"), summary);
    words.setAlignment(Pos.CENTER_LEFT);
    HBox content = new HBox(9, new FontIcon(icon), words);
    content.setAlignment(Pos.CENTER_LEFT);
    Button card =
        Nodes.named(
            "sample-" + Keys.of(sample), Nodes.styled(new Button("", content), "sample-card"));
    card.setAccessibleText(sample.title() + ". " + sample.summary());
    card.setOnAction(event -> model.openSample(sample));
    return card;
  }
}
