package org.sustain.ui.strategy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.sustain.project.Component;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.StrategyLine;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;

/** The cells of one strategy line, as planners read and type them: "never", "20%", a name. */
final class LineFields {
  /** An age with more digits than this was worked out, not typed, and is shown rounded. */
  private static final int TYPED_DIGITS = 7;

  private LineFields() {}

  static Field supplier(Focus<StrategyLine> line, Project now, Optional<Component> component) {
    List<String> ids =
        component.stream().flatMap(found -> found.offers().stream()).map(Offer::supplier).toList();
    // Two suppliers of one name are told apart by their ids.
    List<String> labels = ids.stream().map(now::supplierLabel).toList();
    List<String> names = Set.copyOf(labels).size() == ids.size() ? labels : ids;
    Field plain = Fields.of(line, StrategyLine.SUPPLIER);
    return new Field(
        plain.place(),
        plain.look().among(names),
        project -> {
          String id = plain.read(project);
          return ids.contains(id) ? names.get(ids.indexOf(id)) : id;
        },
        (project, typed) -> {
          String text = typed.strip();
          int index = names.contains(text) ? names.indexOf(text) : ids.indexOf(text);
          if (index < 0) {
            throw new Refusal(
                (text.isEmpty()
                        ? "A supplier is needed here"
                        : Words.quoted(text) + " has no offer for this part")
                    + ". Add an offer under Suppliers"
                    + (names.isEmpty() ? "." : ", or use " + Words.any(names, 5) + "."));
          }
          return plain.writer().apply(project, ids.get(index));
        });
  }

  /** An age that may be left out, and then says what that means. */
  static Field age(Focus<StrategyLine> line, NumberField<StrategyLine> age) {
    Field plain = Field.number(line, age);
    String none = age.about().whenEmpty();
    return new Field(
        plain.place(),
        plain.look(),
        project -> line.read(project).map(found -> shown(age.get(found), none)).orElse(""),
        (project, typed) ->
            plain.writer().apply(project, typed.strip().equalsIgnoreCase(none) ? "" : typed));
  }

  /** Shown as a percentage, and typed as that or as a share. */
  static Field window(Focus<StrategyLine> line) {
    Field plain = Field.number(line, StrategyLine.WINDOW);
    return new Field(
        plain.place(),
        plain.look(),
        project -> line.read(project).map(found -> percent(found.window())).orElse(""),
        (project, typed) -> {
          String text = typed.strip();
          double share = text.isEmpty() ? 0 : share(text);
          if (StrategyLine.WINDOW.fault(share).isPresent()) {
            throw new Refusal(Words.quoted(text) + " is out of range. Make it from 0% to 90%.");
          }
          return line.change(project, found -> StrategyLine.WINDOW.set(found, share));
        });
  }

  static String percent(double share) {
    return Figures.stored(Figures.rounded(100 * share, 13)) + "%";
  }

  /** A share that is typed as 20%, 20 or 0.2. */
  static double share(String typed) {
    String text = typed.strip();
    double number = Field.parse(text.replaceFirst("\\h*%$", ""));
    // No share is as much as 1, so 20 can only mean 20%.
    return text.endsWith("%") || number >= 1 ? Figures.rounded(number / 100, 12) : number;
  }

  private static String shown(OptionalDouble age, String none) {
    if (age.isEmpty()) {
      return none;
    }
    double value = age.getAsDouble();
    return Figures.rounded(value, TYPED_DIGITS) == value
        ? Figures.stored(value)
        : Figures.number(value);
  }
}
