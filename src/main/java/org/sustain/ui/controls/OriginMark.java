package org.sustain.ui.controls;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.project.Keys;
import org.sustain.project.Origin;

/** Shows where a value came from, in the same way in forms and grids. */
final class OriginMark {
  private OriginMark() {}

  static Node icon(Origin origin) {
    Feather shape =
        switch (origin) {
          case RECORDS -> Feather.DATABASE;
          case TYPED -> Feather.EDIT_2;
          case ASSUMED -> Feather.HELP_CIRCLE;
        };
    return Nodes.styled(new FontIcon(shape), "origin-icon", Keys.of(origin));
  }

  static String help(Origin origin) {
    return origin == Origin.ASSUMED
        ? "Assumed, because your files did not say. Type over it if you know better."
        : origin.label() + ".";
  }

  static void show(Label label, Optional<Origin> origin) {
    String words = origin.map(Origin::label).orElse("");
    if (!words.equals(label.getText())) {
      label.setText(words);
      label.setGraphic(origin.map(OriginMark::icon).orElse(null));
      origin.ifPresent(known -> Nodes.explain(label, help(known)));
    }
  }
}
