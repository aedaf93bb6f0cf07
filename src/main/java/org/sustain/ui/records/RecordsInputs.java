package org.sustain.ui.records;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.fitting.KindOfPart;
import org.sustain.importing.records.RowMeaning;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.project.Units;
import org.sustain.reports.FitReport;
import org.sustain.tables.Setting;
import org.sustain.tables.Sheet;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.spreadsheets.Picker;

/** The panel at the right: only the inputs that move the tab in view. */
final class RecordsInputs extends InputPanel {
  private static final int HEADER_ROWS_OFFERED = 20;
  private static final Set<Topic> OF_THE_FIT = Set.of(Topic.FIT, Topic.SURVIVAL, Topic.RESIDUALS);
  private static final Map<Setting, String> SETTINGS =
      Map.of(
          Setting.SHEET,
          "Sheet",
          Setting.ENCODING,
          "Encoding",
          Setting.SEPARATOR,
          "Separator",
          Setting.DECIMAL,
          "Decimal mark",
          Setting.DATE_ORDER,
          "Order of dates");

  RecordsInputs(RecordsViewModel model) {
    super(model);
    addSets();
    addTableInputs();
    Stream.of(Setting.values()).filter(SETTINGS::containsKey).forEach(this::addSetting);
    addLogInputs();
    addWearInputs();
    addNumber(RecordsField.REPLACEMENT_COST, on(Topic.BACKTEST), "1");
    addNumber(RecordsField.FAILURE_COST, on(Topic.BACKTEST), "10 replacements");
    addNumber(RecordsField.FOLDS, on(Topic.BACKTEST), "5");
    addNumber(RecordsField.PERIOD, on(Topic.FLEET), "Automatic");
    addCompanion(
        RecordsSet.Companion.CURRENT,
        "Units in service",
        "A table of the units now running, in the same columns. Without one, those that have not"
            + " failed are used.",
        on(Topic.FLEET));
    addShapeInputs();
    addFitInputs();
  }

  private void addSets() {
    Picker<Integer> sets =
        new Picker<>(
            "records-set",
            "Records",
            "Which of the project's tables of records to look at",
            index -> index.ifPresent(model::showSet));
    MenuButton more =
        Nodes.named("records-menu", new MenuButton("", new FontIcon(Feather.MORE_HORIZONTAL)));
    more.getStyleClass().addAll(Styles.BUTTON_ICON, Tweaks.NO_ARROW);
    more.setAccessibleText("More about records");
    more.setMinWidth(USE_PREF_SIZE);
    Nodes.explain(more, "Add, find, read again or remove records");
    more.getItems()
        .addAll(
            Nodes.item("Add Other Records…", model::add),
            Nodes.item("Use Another File…", model::relink),
            Nodes.item("Read Again", () -> model.live().refresh()),
            Nodes.item("Remove from the Project", model::remove));
    sets.setMaxWidth(Double.MAX_VALUE);
    sets.setMinWidth(0);
    add(
        "Records",
        new HBox(6, Nodes.grown(sets), more),
        shown -> model.set().isPresent(),
        shown -> {
          List<RecordsSet> all = model.sets();
          sets.offer(
              IntStream.range(0, all.size())
                  .mapToObj(i -> Picker.Item.of(i, all.get(i).name()))
                  .toList(),
              Optional.of(model.index()));
        });
  }

  private void addTableInputs() {
    addChoice(RecordsField.FAILURE, "F, Failed and the like", Shown.Source::marks);
    addChoice(
        RecordsField.FOUND_FAILED,
        "No value",
        source -> source.marks().size() > 2 ? source.marks() : List.of());
    addChoice(RecordsField.WHERE, "All rows", Shown.Source::groups);
    addFurtherFilter();
    addRowMeaning();
    TextInput unit =
        new TextInput(
            "records-time-unit",
            "What the ages are counted in. It becomes the project's unit of time; Sustain never"
                + " converts.",
            model.document(),
            text ->
                model
                    .document()
                    .edit(
                        "change time unit",
                        project -> project.withUnits(new Units(text, project.units().currency()))));
    add(
        "Ages are in",
        unit,
        on(Topic.TABLE).and(shown -> model.document().project().components().isEmpty()),
        shown -> unit.show(model.document().project().units().time()));
    Picker<String> header =
        settingPicker(
            Setting.HEADER_ROW,
            "Header",
            "The row that names the columns. Rows above it are left out.");
    add(
        "Header",
        header,
        on(Topic.TABLE),
        shown -> {
          Sheet sheet = shown.source().orElseThrow().sheet();
          header.offer(
              IntStream.rangeClosed(0, HEADER_ROWS_OFFERED)
                  .filter(row -> row == 0 || sheet.isFilled(row))
                  .mapToObj(
                      row ->
                          Picker.Item.of(
                              Integer.toString(row), row == 0 ? "No header" : "Row " + row))
                  .toList(),
              sheet.setting(Setting.HEADER_ROW));
        });
  }

  private void addFurtherFilter() {
    Picker<String> further =
        new Picker<>(
            "records-and-where",
            "And where",
            "Adds a filter. A row must pass those on different columns, and any one of those on the"
                + " same column.",
            filter ->
                filter.ifPresent(text -> model.change("add a filter", set -> set.where(text))));
    add(
        "And where",
        further,
        on(Topic.TABLE).and(shown -> set(shown).has(RecordsField.WHERE)),
        shown ->
            further.offer(
                Stream.concat(
                        Stream.of(Picker.Item.<String>none("Add a filter…")),
                        shown.source().orElseThrow().groups().stream()
                            .map(group -> Picker.Item.of(group, spelled(group))))
                    .toList(),
                Optional.empty()));
  }

  private void addRowMeaning() {
    RecordsField field = RecordsField.EACH_ROW;
    Picker<String> picker =
        new Picker<>(
            "records-each-row",
            field.label(),
            field.help(),
            key -> model.enter(field, key.orElse("")));
    List<Picker.Item<String>> items = new ArrayList<>(List.of(Picker.Item.none("Automatic")));
    Stream.of(RowMeaning.values())
        .forEach(meaning -> items.add(Picker.Item.of(Keys.of(meaning), meaning.label())));
    add(
        field.label(),
        picker,
        on(Topic.TABLE)
            .and(
                shown ->
                    set(shown).has(field)
                        || (set(shown).has(RecordsField.UNIT)
                            && set(shown).has(RecordsField.TIME))),
        shown -> picker.offer(items, set(shown).get(field)));
  }

  /** Shown once the user has answered a question about it, so that the answer can be changed. */
  private void addSetting(Setting setting) {
    String label = requireNonNull(SETTINGS.get(setting));
    Picker<String> picker =
        settingPicker(
            setting, label, "How the file is read. Automatic asks again if it cannot tell.");
    java.util.function.Supplier<Optional<String>> given =
        () -> model.set().flatMap(set -> set.table().get(setting));
    add(
        label,
        picker,
        shown -> shown.picture().isEmpty() && given.get().isPresent(),
        shown -> {
          List<Picker.Item<String>> items = new ArrayList<>(List.of(Picker.Item.none("Automatic")));
          setting
              .answers()
              .forEach(answer -> items.add(Picker.Item.of(answer.value(), answer.label())));
          picker.offer(including(items, given.get()), given.get());
        });
  }

  private void addLogInputs() {
    Predicate<Shown> isLog = on(Topic.TABLE).and(shown -> set(shown).has(RecordsField.DATE));
    addCompanion(
        RecordsSet.Companion.FAILURES,
        "Failure log",
        "A second table that lists the failures, with the same date, unit and part columns.",
        isLog);
    for (RecordsField field : List.of(RecordsField.FROM, RecordsField.TO)) {
      TextInput input =
          new TextInput(
              "records-" + Keys.of(field),
              field.help() + " Write it like 2024-12-31.",
              model.document(),
              text -> model.enter(field, text));
      input.setPromptText(
          field == RecordsField.FROM ? "The first date in the log" : "The last date in the log");
      add(
          field.label(),
          input,
          field == RecordsField.TO
              ? isLog.or(on(Topic.TABLE).and(shown -> set(shown).has(RecordsField.REMOVED)))
              : isLog,
          shown -> input.show(set(shown).get(field).orElse("")));
    }
    addNumber(RecordsField.USE_PER_DAY, on(Topic.TABLE).and(shown -> set(shown).isDated()), "1");
  }

  private void addWearInputs() {
    Picker<String> reading =
        new Picker<>(
            "records-reading",
            "Reading",
            "The reading whose paths are shown",
            column -> column.ifPresent(model::showReading));
    add(
        "Show the paths of",
        reading,
        on(Topic.WEAR).and(shown -> shown.picture().isPresent()),
        shown -> {
          List<String> columns = shown.source().orElseThrow().drifting();
          reading.offer(
              columns.stream()
                  .map(column -> Picker.Item.of(column, FitReport.title(column)))
                  .toList(),
              Optional.of(columns.contains(model.reading()) ? model.reading() : columns.get(0)));
        });
  }

  private void addShapeInputs() {
    RecordsField field = RecordsField.PRIOR;
    Picker<String> picker =
        new Picker<>(
            "records-prior",
            field.label(),
            field.help(),
            kind -> model.enter(field, kind.orElse("")));
    List<Picker.Item<String>> items =
        new ArrayList<>(List.of(Picker.Item.none("The records alone")));
    for (KindOfPart kind : KindOfPart.ALL) {
      items.add(
          Picker.Item.of(
              kind.name(),
              Words.capitalised(kind.name())
                  + ", shape "
                  + Figures.number(kind.prior().typical())));
    }
    add(
        field.label(),
        picker,
        on(Topic.FIT).and(shown -> !set(shown).has(RecordsField.SHAPE)),
        shown -> picker.offer(including(items, set(shown).get(field)), set(shown).get(field)));
    addNumber(RecordsField.SHAPE, on(Topic.FIT), "Not held");
  }

  private void addFitInputs() {
    Predicate<Shown> fitted = shown -> shown.source().isPresent() && shown.topic() != Topic.TABLE;
    ReadingList readings = new ReadingList(model);
    add(
        "Readings in the model",
        readings,
        fitted.and(shown -> !ReadingList.offered(shown.source().orElseThrow()).isEmpty()),
        shown -> readings.show(shown.source().orElseThrow()));
    ObjectProperty<Optional<String>> target = new SimpleObjectProperty<>(Optional.empty());
    Picker<String> component =
        new Picker<>(
            "records-component",
            "Apply to",
            "The component that gets this life, these conditions and any supplier effects",
            target::set);
    component.setMaxWidth(Double.MAX_VALUE);
    Button apply =
        Nodes.button(
            "Apply the fit…",
            Feather.CHECK,
            "Put the fit into the project, so that Triggers and the other answers work from it",
            () -> model.apply(target.get()));
    apply.setMaxWidth(Double.MAX_VALUE);
    add(
        "Use it for",
        new VBox(6, component, Nodes.named("records-apply", Nodes.styled(apply, Styles.ACCENT))),
        shown -> OF_THE_FIT.contains(shown.topic()) && shown.picture().isPresent(),
        shown -> {
          Project project = model.document().project();
          List<Picker.Item<String>> items =
              new ArrayList<>(List.of(Picker.Item.none("A new component")));
          project.components().forEach(part -> items.add(Picker.Item.of(part.id(), part.label())));
          target.set(target.get().filter(id -> project.component(id).isPresent()));
          component.offer(items, target.get());
        });
  }
}
