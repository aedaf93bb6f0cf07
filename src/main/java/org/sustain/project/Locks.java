package org.sustain.project;

import java.util.List;
import java.util.function.Function;
import org.sustain.text.Internal;

/** The cells of a {@link StrategyLine} that the search must leave as they are. */
public record Locks(
    boolean supplier,
    boolean stock,
    boolean orderAge,
    boolean maintainEvery,
    boolean replaceAt,
    boolean window) {
  public static final Locks NONE = new Locks(false, false, false, false, false, false);

  /** One for each cell, in the order of the line's. */
  @Internal
  public static final List<FlagField<Locks>> CELLS =
      List.of(
          lock("supplier", "Supplier", Locks::supplier),
          lock("stock", "Spares", Locks::stock),
          lock("orderAge", "Order age", Locks::orderAge),
          lock("maintainEvery", "Maintenance interval", Locks::maintainEvery),
          lock("replaceAt", "Replacement age", Locks::replaceAt),
          lock("window", "Window", Locks::window));

  @Internal public static final Shape<Locks> FIELDS = Shape.of("locks", NONE, CELLS);

  private static FlagField<Locks> lock(String key, String cell, Function<Locks, Boolean> getter) {
    return About.named(key, cell + " locked", "Whether the search must keep this as it is.")
        .flag(false, getter);
  }
}
