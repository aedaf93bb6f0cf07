package org.sustain.importing.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sustain.importing.sheets.StatedColumns;
import org.sustain.progress.Progress;
import org.sustain.project.Limits;
import org.sustain.text.TypedTime;

/** Reads what the tables say of parts: what each fits, its quotes and its stock. */
final class PartRows {
  private static final Pattern LIST_MARK = Pattern.compile("\\h*(?:[,;|&\\n]|\\band\\b)\\h*");
  private static final Pattern LETTERS = Pattern.compile("(.*\\d-?)(\\p{L}(?:/\\p{L})+)");
  private static final Pattern NUMBERING =
      Pattern.compile("(?i)[\\h,#-]+(no\\.?\\h*)?(\\d{1,5}\\p{L}?|\\p{L})$");

  private final Plant plant;
  private final Names<Part> byName = new Names<>();

  PartRows(Plant plant) {
    this.plant = plant;
  }

  /** The tags in a list such as "P-101A/B, P-102". */
  static List<Tag> listed(Names<Tag> tags, String list, Consumer<String> unknown) {
    List<Tag> found = new ArrayList<>();
    for (String item : tags.find(list).isPresent() ? List.of(list) : items(list)) {
      List<Optional<Tag>> words = Stream.of(item.split("[\\h/]+", -1)).map(tags::find).toList();
      if (tags.find(item).isPresent()) {
        found.add(tags.find(item).orElseThrow());
      } else if (words.stream().allMatch(Optional::isPresent)) {
        words.forEach(tag -> found.add(tag.orElseThrow()));
      } else {
        unknown.accept(item);
      }
    }
    return found;
  }

  static List<String> items(String list) {
    return LIST_MARK
        .splitAsStream(list)
        .filter(item -> !item.isEmpty())
        .flatMap(
            item -> {
              Matcher letters = LETTERS.matcher(item);
              return letters.matches()
                  ? Stream.of(letters.group(2).split("/", -1))
                      .map(letter -> letters.group(1) + letter)
                  : Stream.of(item);
            })
        .toList();
  }

  /**
   * Gives tags their parts from lists of what each part fits. With no register, those make the
   * tags.
   */
  void readFits(boolean isOpen, Progress progress) {
    for (PlantTable table : plant.tables) {
      if (table.has(Role.FITS)) {
        TableCells cells = plant.cells(table);
        cells.eachRow(progress, row -> readFits(cells, row, isOpen));
      }
    }
  }

  private void readFits(TableCells cells, int row, boolean isOpen) {
    String number = cells.first(row, Role.PART, Role.NAME);
    if (number.isEmpty()) {
      return;
    }
    if (isOpen) {
      items(cells.text(row, Role.FITS)).forEach(item -> plant.tags.add(item, Tag::new));
    }
    for (Tag tag :
        listed(
            plant.tags,
            cells.text(row, Role.FITS),
            item ->
                cells.leaveOut(
                    row, item, "It is said to fit this tag, which the register lacks."))) {
      if (tag.part == null) {
        plant.fit(tag, number);
      } else if (!Names.key(tag.part.id).equals(Names.key(number))) {
        cells.leaveOut(
            row, tag.id, "It is said to fit this tag, which takes another part already.");
      }
    }
  }

  /** Tags with no part number share a component if they are described alike. */
  void giveEachTagOne() {
    Names<String> numbers = new Names<>();
    boolean noTags = plant.tags.all().isEmpty();
    for (PlantTable table :
        Stream.of(TableContent.QUOTES, TableContent.STOCK)
            .flatMap(holds -> plant.holding(holds).stream())
            .toList()) {
      for (int row = 0; row < table.sheet().rowCount(); row++) {
        String number = table.text(row, table.has(Role.PART) ? Role.PART : Role.NAME);
        if (!number.isEmpty()) {
          numbers.alias(table.text(row, Role.NAME), numbers.add(number, same -> same));
        }
      }
    }
    if (noTags && !numbers.all().isEmpty()) {
      numbers.all().forEach(number -> plant.fit(plant.tags.add(number, Tag::new), number));
      plant.notes.add("No table names a tag, so each part is taken to be fitted once.");
    }
    boolean anyKnown = plant.tags.all().stream().anyMatch(tag -> tag.part != null || tag.hasJobs());
    Set<String> known =
        plant.tags.all().stream()
            .filter(Tag::hasJobs)
            .map(PartRows::kind)
            .collect(Collectors.toSet());
    for (Tag tag : plant.tags.all()) {
      if (tag.part == null) {
        Optional<String> number = numbers.find(kind(tag));
        if (number.isEmpty()
            && anyKnown
            && !known.contains(kind(tag))
            && tag.intervals.isEmpty()
            && tag.ifUnknown.isPresent()) {
          plant.unmatched.add(tag.ifUnknown.orElseThrow());
        } else {
          plant.fit(tag, number.orElse(kind(tag)));
          plant.notes.add(
              "Tags with no part number were joined to parts, and to each other, by their"
                  + " descriptions.");
        }
      }
    }
  }

  /** "Drive belt" for "Drive belt 3". */
  static String kind(Tag tag) {
    String kind = NUMBERING.matcher(tag.name.replace(tag.id, "").strip()).replaceFirst("");
    return kind.isEmpty() ? tag.id : kind;
  }

  /** Reads quotes and stock. A price in any other table counts only for a part with no quote. */
  void read(boolean withQuotes, Progress progress) {
    for (TableContent holds :
        List.of(TableContent.QUOTES, TableContent.STOCK, TableContent.REGISTER)) {
      Set<Part> quoted =
          plant.parts.all().stream()
              .filter(part -> !part.quotes.isEmpty())
              .collect(Collectors.toSet());
      plant
          .fitted()
          .forEach(
              part -> byName.alias(part.name.isEmpty() ? kind(part.tags.get(0)) : part.name, part));
      for (PlantTable table : plant.holding(holds)) {
        TableCells cells = plant.cells(table);
        cells.eachRow(
            progress,
            row ->
                part(cells, row)
                    .ifPresent(
                        part -> {
                          if (part.name.isEmpty() && holds != TableContent.REGISTER) {
                            part.name = cells.text(row, Role.NAME);
                          }
                          if (withQuotes && !quoted.contains(part)) {
                            quote(cells, row, part);
                          }
                          stock(cells, row, part);
                        }));
      }
    }
  }

  private Optional<Part> part(TableCells cells, int row) {
    if (cells.table.holds() == TableContent.REGISTER) {
      return plant
          .parts
          .find(cells.text(row, Role.PART))
          .or(() -> plant.tags.find(cells.first(row, Role.TAG, Role.PLACE)).map(tag -> tag.part));
    }
    String number = cells.first(row, Role.PART, Role.NAME);
    Optional<Part> part = plant.parts.find(number).or(() -> byName.find(number));
    if (part.isEmpty()) {
      cells.leaveOut(
          row,
          number,
          number.isEmpty()
              ? "The row has no part number."
              : "No tag takes this part. Give its number in the register, or list the tags that it"
                  + " fits.");
    }
    return part;
  }

  private void quote(TableCells cells, int row, Part part) {
    double per = Math.max(1, cells.count(row, Role.PRICE_PER).orElse(1.0));
    // Purchasing systems write 0 for a price that nobody has entered.
    Optional<StatedColumns.Amount> price =
        cells
            .money(row, Role.PRICE)
            .filter(amount -> amount.value() > 0)
            .map(amount -> new StatedColumns.Amount(amount.value() / per, amount.currency()));
    Optional<TypedTime> leadTime = cells.time(row, Role.LEAD_TIME, "days");
    String supplier = cells.text(row, Role.SUPPLIER);
    boolean isQuote = cells.table.holds() == TableContent.QUOTES;
    if ((price.isEmpty() && leadTime.isEmpty() && !isQuote)
        || (!isQuote
            && part.quotes.stream().anyMatch(quote -> quote.supplier().equals(supplier)))) {
      return;
    }
    price.ifPresent(plant::saw);
    double least =
        Math.min(
            Limits.MINIMUM_ORDER,
            Math.max(1, Math.ceil(cells.count(row, Role.MINIMUM_ORDER).orElse(1.0))));
    part.quotes.add(
        new Part.Quote(
            supplier,
            price,
            leadTime,
            least,
            cells.isYes(row, Role.PREFERRED),
            cells.unmatched(row, part.id, "")));
  }

  private static void stock(TableCells cells, int row, Part part) {
    // A stock table has a row for each bin, so its rows are added. Other tables repeat the part's
    // total on each row.
    boolean adds = cells.table.holds() == TableContent.STOCK;
    cells
        .count(row, Role.ON_HAND)
        .ifPresent(
            count ->
                part.counts.merge(
                    cells.table.layout(), count, (sum, more) -> adds ? sum + more : sum));
    // An order goes out when the stock is down to the reorder point, so one more is kept.
    part.stockLevel =
        part.stockLevel
            .or(() -> cells.count(row, Role.STOCK_LEVEL).filter(level -> level > 0))
            .or(
                () ->
                    cells
                        .count(row, Role.REORDER_POINT)
                        .filter(level -> level > 0)
                        .map(level -> level + 1))
            .or(() -> cells.count(row, Role.MINIMUM_STOCK));
  }
}
