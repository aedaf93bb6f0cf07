package org.sustain.ui.records;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.Keys;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsLink;
import org.sustain.project.RecordsSet;
import org.sustain.tables.Setting;
import org.sustain.text.Figures;
import org.sustain.text.TypedNumber;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.spreadsheets.Picker;

/** Labelled inputs for a set of records, each in view only while it applies. */
abstract class InputPanel extends VBox {
  final RecordsViewModel model;
  private final List<Consumer<Shown>> updates = new ArrayList<>();

  InputPanel(RecordsViewModel model) {
    super(10);
    this.model = model;
  }

  final void show(Shown shown) {
    updates.forEach(update -> update.accept(shown));
  }

  final void addChoice(
      RecordsField field, String unset, Function<Shown.Source, List<String>> values) {
    Picker<String> picker =
        new Picker<>(
            "records-" + Keys.of(field),
            field.label(),
            field.help(),
            value -> model.enter(field, value.orElse("")));
    add(
        field.label(),
        picker,
        on(Topic.TABLE)
            .and(
                shown ->
                    set(shown).has(field) || !values.apply(shown.source().orElseThrow()).isEmpty()),
        shown -> {
          List<Picker.Item<String>> items = new ArrayList<>(List.of(Picker.Item.none(unset)));
          values
              .apply(shown.source().orElseThrow())
              .forEach(value -> items.add(Picker.Item.of(value, spelled(value))));
          picker.offer(including(items, set(shown).get(field)), set(shown).get(field));
        });
  }

  /**
   * Typed in the user's locale, and kept with a decimal point. What is no number is kept as typed,
   * and refused.
   */
  final void addNumber(RecordsField field, Predicate<Shown> when, String usual) {
    TextInput input =
        new TextInput(
            "records-" + Keys.of(field),
            field.help(),
            model.document(),
            text -> model.enter(field, kept(text)));
    input.setPromptText(usual);
    Label unit = Nodes.styled(new Label(), "unit");
    unit.setMinWidth(USE_PREF_SIZE);
    input.setAccessibleText(field.label());
    HBox row =
        new HBox(6, Nodes.grown(input), Nodes.shownWhile(unit.textProperty().isNotEmpty(), unit));
    row.setAlignment(Pos.CENTER_LEFT);
    add(
        field.label(),
        row,
        when,
        shown -> {
          input.show(set(shown).get(field).map(InputPanel::typed).orElse(""));
          unit.setText(model.document().project().units().of(field.measure()));
        });
  }

  final void addCompanion(
      RecordsSet.Companion role, String label, String help, Predicate<Shown> when) {
    Button choose =
        Nodes.named(
            "records-" + Keys.of(role),
            Nodes.button("", Feather.FILE_TEXT, help, () -> model.chooseCompanion(role, label)));
    choose.setMnemonicParsing(false);
    choose.setMinWidth(0);
    choose.setMaxWidth(Double.MAX_VALUE);
    Button remove =
        Nodes.tool(
            Feather.X,
            "Stop using this table",
            () -> model.change("remove a table", set -> set.with(role, Optional.empty())));
    java.util.function.Supplier<Optional<RecordsLink>> link =
        () -> model.set().flatMap(set -> set.companion(role));
    remove.managedProperty().bind(remove.visibleProperty());
    add(
        label,
        new HBox(2, Nodes.grown(choose), remove),
        when.or(shown -> shown.source().isEmpty() && link.get().isPresent()),
        shown -> {
          choose.setText(link.get().map(RecordsLink::name).orElse("Choose a file…"));
          remove.setVisible(link.get().isPresent());
        });
  }

  final Picker<String> settingPicker(Setting setting, String label, String help) {
    return new Picker<>(
        "records-" + Keys.of(setting),
        label,
        help,
        value ->
            model.change(
                "change how records are read",
                set -> set.withTable(set.table().with(setting, value.orElse("")))));
  }

  final void add(String label, Region input, Predicate<Shown> when, Consumer<Shown> update) {
    Label caption = Nodes.text(label, "field-label");
    caption.setLabelFor(input);
    input.setMaxWidth(Double.MAX_VALUE);
    VBox field = Nodes.styled(new VBox(caption, input), "field");
    field.managedProperty().bind(field.visibleProperty());
    field.setVisible(false);
    getChildren().add(field);
    updates.add(
        shown -> {
          field.setVisible(when.test(shown));
          if (field.isVisible()) {
            update.accept(shown);
          }
        });
  }

  static Predicate<Shown> on(Topic topic) {
    return shown -> shown.topic() == topic && shown.source().isPresent();
  }

  static RecordsSet set(Shown shown) {
    return shown.source().orElseThrow().set();
  }

  static List<Picker.Item<String>> including(
      List<Picker.Item<String>> items, Optional<String> chosen) {
    boolean listed = items.stream().anyMatch(item -> item.value().equals(chosen));
    return Stream.concat(
            items.stream(),
            chosen
                .filter(value -> !listed)
                .map(value -> Picker.Item.of(value, spelled(value)))
                .stream())
        .toList();
  }

  /** A filter as a phrase; any other value as it is. */
  static String spelled(String value) {
    return value.replace("!=", " is not ").replace("=", " is ");
  }

  static String kept(String typed) {
    OptionalDouble number = TypedNumber.parse(typed, Locale.getDefault(Locale.Category.FORMAT));
    return number.isPresent()
        ? BigDecimal.valueOf(number.getAsDouble()).stripTrailingZeros().toPlainString()
        : typed;
  }

  static String typed(String kept) {
    OptionalDouble number = TypedNumber.parse(kept, Locale.ROOT);
    return number.isPresent() ? Figures.exact(number.getAsDouble()) : kept;
  }
}
