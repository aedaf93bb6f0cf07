package org.sustain.project;

import java.util.List;
import org.sustain.text.Internal;

/** Someone who sells parts. The name may be empty. */
public record Supplier(String id, String name) {
  @Internal
  public static final TextField<Supplier> ID =
      About.named("id", "Id", "A short code. Imports match on it.")
          .required()
          .text(TextField.Kind.ID, Supplier::id);

  @Internal
  public static final TextField<Supplier> NAME =
      About.named("name", "Name", "What the pages and the plan call the supplier.")
          .text(TextField.Kind.LINE, Supplier::name);

  @Internal
  public static final Shape<Supplier> FIELDS =
      Shape.of("supplier", new Supplier("", ""), List.of(ID, NAME)).called("", List.of(NAME, ID));

  public String label() {
    return name.isBlank() ? id : name;
  }
}
