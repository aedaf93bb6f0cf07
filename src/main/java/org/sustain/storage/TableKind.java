package org.sustain.storage;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sustain.project.Project;
import org.sustain.text.Table;

/** The three tables that a project can be imported from and exported to. */
public enum TableKind {
  COMPONENTS("Components", "component"),
  CONDITIONS("Conditions", "condition"),
  OFFERS("Offers", "offer");

  private final String title;
  private final String noun;

  TableKind(String title, String noun) {
    this.title = title;
    this.noun = noun;
  }

  public String title() {
    return title;
  }

  /** What its columns can hold, in the order of a template. */
  public List<TableField> fields() {
    return switch (this) {
      case COMPONENTS -> ComponentRows.FIELDS;
      case CONDITIONS -> ConditionRows.FIELDS;
      case OFFERS -> OfferRows.FIELDS;
    };
  }

  /** The field that a header or a flag names by its key, its label or an everyday word. */
  public Optional<TableField> field(String name) {
    return fields().stream()
        .filter(field -> field.likeness(name) > 0)
        .max(Comparator.comparingInt(field -> field.likeness(name)));
  }

  /** The project's rows of this kind, with NaN for a number that is not set. */
  public Table<?> table(Project project) {
    return switch (this) {
      case COMPONENTS -> table(project, ComponentRows.of(project));
      case CONDITIONS -> table(project, ConditionRows.of(project));
      case OFFERS -> table(project, OfferRows.of(project));
    };
  }

  private Table<Map<TableField, Object>> table(
      Project project, List<Map<TableField, Object>> rows) {
    return new Table<>(
        title,
        fields().stream()
            // Beside a scale that is filled in, a mean life could only contradict it.
            .filter(field -> rows.isEmpty() || !field.equals(ComponentRows.MEAN_LIFE))
            .map(field -> field.column(project.units()))
            .toList(),
        rows);
  }

  String noun() {
    return noun;
  }
}
