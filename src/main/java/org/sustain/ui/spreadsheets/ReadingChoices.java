package org.sustain.ui.spreadsheets;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.importing.sheets.SheetMapping;
import org.sustain.project.Keys;
import org.sustain.tables.Setting;
import org.sustain.tables.Sheet;
import org.sustain.ui.controls.Nodes;

/** The row of choices above the preview: which sheet, what it holds, and how it is read. */
final class ReadingChoices extends FlowPane {
  private static final int HEADER_ROWS_OFFERED = 50;
  private static final double WIDTH = 150;

  private final ImportViewModel model;
  private final Picker<Integer> sheet;
  private final Picker<SheetKind> kind;
  private final Picker<Integer> header;
  private final Map<Setting, Picker<String>> settings = new EnumMap<>(Setting.class);

  ReadingChoices(ImportViewModel model) {
    this.model = model;
    getStyleClass().add("choices");
    sheet =
        add(
            "sheet",
            "Sheet",
            "The sheet to look at. Every sheet that has something under Import as is imported.",
            index -> index.ifPresent(model.shown()::set));
    sheet.setPrefWidth(1.7 * WIDTH);
    kind = add("kind", "Import as", "What the rows of this table are.", model::chooseKind);
    header =
        add(
            "header",
            "Header",
            "The row that names the columns. Rows above it are left out.",
            row -> row.ifPresent(model::chooseHeaderRow));
    add(
        Setting.DECIMAL,
        "Decimal mark",
        "The mark before the decimals, in numbers written as text.");
    add(Setting.DATE_ORDER, "Dates", "Whether 01/02/2027 has the day or the month first.");
    add(Setting.SEPARATOR, "Separator", "What stands between the cells of a row.");
    add(Setting.ENCODING, "Encoding", "Change this if letters such as é or ж look wrong.");
  }

  void update() {
    Optional<ImportState.Part> part = model.part();
    List<ImportState.Part> tables = model.state().get().tables();
    sheet.offer(
        IntStream.range(0, tables.size())
            .mapToObj(i -> Picker.Item.of(i, describe(tables.get(i))))
            .toList(),
        Optional.of(model.shown().get()));
    show(sheet, tables.size() > 1);
    kind.offer(
        Stream.concat(
                Stream.of(SheetKind.values()).map(each -> Picker.Item.of(each, each.title())),
                Stream.of(
                    Picker.Item.<SheetKind>none(tables.size() > 1 ? "Not imported" : "Choose…")))
            .toList(),
        part.flatMap(ImportState.Part::mapping).map(SheetMapping::kind));
    show(kind, part.isPresent());
    header.offer(
        IntStream.rangeClosed(0, HEADER_ROWS_OFFERED)
            .filter(
                row -> row == 0 || part.filter(shown -> shown.sheet().isFilled(row)).isPresent())
            .mapToObj(row -> Picker.Item.of(row, row == 0 ? "No header" : "Row " + row))
            .toList(),
        part.flatMap(shown -> shown.sheet().setting(Setting.HEADER_ROW)).map(Integer::valueOf));
    show(header, part.isPresent());
    settings.forEach(
        (setting, picker) -> update(setting, picker, part.map(ImportState.Part::sheet)));
  }

  private void update(Setting setting, Picker<String> picker, Optional<Sheet> read) {
    Optional<String> given = model.setting(setting);
    Optional<String> used = read.flatMap(shown -> shown.setting(setting));
    List<Picker.Item<String>> items = new ArrayList<>(List.of(Picker.Item.none("Automatic")));
    setting.answers().forEach(answer -> items.add(Picker.Item.of(answer.value(), answer.label())));
    picker.offer(
        items,
        given.or(
            () ->
                used.filter(
                    value ->
                        setting.answers().stream()
                            .anyMatch(answer -> answer.value().equals(value)))));
    show(
        picker,
        given.isPresent() || used.isPresent() || (setting == Setting.DECIMAL && read.isPresent()));
  }

  private static String describe(ImportState.Part part) {
    return part.sheet().name() + (part.mapping().isPresent() ? "" : " (not imported)");
  }

  private static void show(Picker<?> picker, boolean shown) {
    picker.getParent().setVisible(shown);
    picker.getParent().setManaged(shown);
  }

  private void add(Setting setting, String label, String help) {
    Picker<String> picker = add(Keys.of(setting), label, help, value -> model.set(setting, value));
    picker.setPrefWidth(
        setting == Setting.ENCODING || setting == Setting.DATE_ORDER ? 1.35 * WIDTH : WIDTH);
    settings.put(setting, picker);
  }

  private <T> Picker<T> add(String id, String label, String help, Consumer<Optional<T>> picked) {
    Picker<T> picker = new Picker<>("import-" + id, label, help, picked);
    picker.setPrefWidth(WIDTH);
    Label caption = Nodes.styled(new Label(label), "field-label");
    caption.setLabelFor(picker);
    getChildren().add(Nodes.styled(new VBox(caption, picker), "field"));
    return picker;
  }
}
