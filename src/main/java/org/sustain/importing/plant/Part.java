package org.sustain.importing.plant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sustain.importing.sheets.StatedColumns;
import org.sustain.text.TypedTime;

/** What the tables say of one part number. It is filled in while they are joined. */
final class Part {
  /**
   * One row's terms, and how to list that row if they cannot be used. The supplier may be empty.
   */
  record Quote(
      String supplier,
      Optional<StatedColumns.Amount> price,
      Optional<TypedTime> leadTime,
      double minimumOrder,
      boolean preferred,
      Unmatched row) {}

  final String id;
  final List<Tag> tags = new ArrayList<>();
  final List<Quote> quotes = new ArrayList<>();

  /**
   * The count on hand, by the layout of the table that gives it. Tables with different layouts
   * describe the same shelves, so their counts are not added.
   */
  final Map<String, Double> counts = new LinkedHashMap<>(2);

  String name = "";
  Optional<Double> stockLevel = Optional.empty();

  Part(String id) {
    this.id = id;
  }

  /** Whole parts only. */
  int onHand() {
    return counts.values().stream().findFirst().orElse(0.0).intValue();
  }
}
