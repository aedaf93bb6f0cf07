package org.sustain.ui.controls;

import java.util.Map;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.export.DelimitedText;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Services;

/** The buttons that copy a table and save it. */
public final class TableTools extends HBox {
  private final Services services;

  /** The supplier gives the table as it is shown at that moment. */
  public TableTools(Services services, java.util.function.Supplier<Table<?>> shown) {
    this.services = services;
    getChildren()
        .addAll(
            Nodes.tool(
                Feather.COPY,
                "Copy the table, to paste into a spreadsheet",
                () -> copy(shown.get())),
            Nodes.tool(Feather.DOWNLOAD, "Save the table as CSV", () -> save(shown.get())));
  }

  void copy(Table<?> table) {
    services
        .files()
        .run(
            "The table was not copied",
            () -> DelimitedText.tabbed(table),
            text -> {
              Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
              services.status().set("Copied " + Figures.count(table.rows().size(), "row"));
            });
  }

  private void save(Table<?> table) {
    services.export(
        table.title(),
        new Dialogs.FileType("CSV table", "csv"),
        out -> DelimitedText.writeCsv(table, out));
  }
}
