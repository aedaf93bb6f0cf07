package org.sustain.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sustain.text.Internal;
import org.sustain.text.TypedNumber;
import org.sustain.text.Words;

/** A table of records and the tables that go with it. In a project, their links follow its own. */
public record RecordsSet(RecordsLink table, Map<RecordsSet.Companion, RecordsLink> companions) {
  public static final Place PLACE = Place.PROJECT.in("records");

  private static final String ROLE = "role";
  private static final Pattern BETWEEN_FILTERS = Pattern.compile("[;,]\\s*(?=[^=;,]+=)");

  /** A table that is read with the columns of another. */
  public enum Companion {
    /** The failures that go with a log of replacements. */
    FAILURES,
    /** The units now in service. */
    CURRENT
  }

  /** A test that a row must pass: its cell in this column has this value or, negated, has not. */
  @Internal
  public record Filter(String column, String value, boolean negated) {
    /** As it is typed: part=pump, or status!=open. */
    public String text() {
      return column + (negated ? "!=" : "=") + value;
    }
  }

  public RecordsSet {
    companions = Map.copyOf(companions);
  }

  public static RecordsSet of(RecordsLink table) {
    return new RecordsSet(table, Map.of());
  }

  public static List<RecordsSet> in(Project project) {
    List<RecordsSet> sets = new ArrayList<>();
    for (RecordsLink link : project.records()) {
      Optional<Companion> role =
          Keys.parse(Companion.class, link.settings().getOrDefault(ROLE, ""));
      if (role.isPresent() && !sets.isEmpty()) {
        sets.add(sets.remove(sets.size() - 1).with(role.get(), Optional.of(link)));
      } else {
        sets.add(of(link));
      }
    }
    return List.copyOf(sets);
  }

  /** The project with these sets in place of its own. */
  public static Project keptIn(Project project, List<RecordsSet> sets) {
    return project.withRecords(sets.stream().flatMap(RecordsSet::links).toList());
  }

  /** The project with this set after its own. */
  public Project addedTo(Project project) {
    return project.withRecords(Stream.concat(project.records().stream(), links()).toList());
  }

  public Stream<RecordsLink> links() {
    return Stream.concat(
        Stream.of(table), Stream.of(Companion.values()).flatMap(role -> companion(role).stream()));
  }

  /** The file's name, and which of its rows are meant. */
  public String name() {
    return table.name() + get(RecordsField.WHERE).map(where -> " (" + where + ")").orElse("");
  }

  public Optional<String> get(RecordsField field) {
    return table.get(field);
  }

  public boolean has(RecordsField field) {
    return get(field).isPresent();
  }

  /** The items of a field that lists them between commas. */
  public List<String> list(RecordsField field) {
    return Stream.of(get(field).orElse("").split(",", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /**
   * The filters on its rows, which stand between semicolons.
   *
   * @throws Refusal if one is not a column and a value
   */
  @Internal
  public List<Filter> filters() {
    return get(RecordsField.WHERE).stream()
        .flatMap(BETWEEN_FILTERS::splitAsStream)
        .map(RecordsSet::filter)
        .toList();
  }

  /** The set with one more filter. */
  @Internal
  public RecordsSet where(String filter) {
    return with(
        RecordsField.WHERE, get(RecordsField.WHERE).map(old -> old + "; " + filter).orElse(filter));
  }

  /** Whether its ages are worked out from dates. */
  @Internal
  public boolean isDated() {
    return Stream.of(RecordsField.DATE, RecordsField.FITTED, RecordsField.DATE_READ)
        .anyMatch(this::has);
  }

  private static Filter filter(String text) {
    int sign = text.indexOf('=');
    if (sign < 0) {
      throw RecordsField.WHERE.refusal(
          Words.quoted(text) + " does not say which rows to keep. Write it like part=pump.");
    }
    boolean negated = text.startsWith("!", sign - 1);
    return new Filter(
        text.substring(0, negated ? sign - 1 : sign).strip(),
        text.substring(sign + 1).strip(),
        negated);
  }

  /**
   * The field's number, if it has one.
   *
   * @throws Refusal if it holds anything but a number above 0
   */
  public OptionalDouble positive(RecordsField field) {
    if (!has(field)) {
      return OptionalDouble.empty();
    }
    String text = get(field).orElseThrow();
    OptionalDouble value =
        text.contains(",") ? OptionalDouble.empty() : TypedNumber.parse(text, Locale.ROOT);
    if (value.orElse(0) <= 0 || value.orElse(0) > 1e15) {
      throw field.refusal(
          "%s is %s. Make it a number above 0 and at most 1e15, written like 1250 or 0.5."
              .formatted(Words.quoted(field.label()), Words.quoted(text)));
    }
    return value;
  }

  /**
   * Checks that a log's days will not be taken for some other unit.
   *
   * @throws Refusal if they would
   */
  public void checkAgainst(Units units) {
    boolean days =
        units.time().matches("(?i)d|.*days?") || units.time().equals(Units.UNSTATED.time());
    if (isDated() && !has(RecordsField.USE_PER_DAY) && !days) {
      throw RecordsField.USE_PER_DAY.refusal(
          "Dates give ages in days, but ages are wanted in %s. Give the use per day, in %s."
              .formatted(units.time(), units.time()));
    }
  }

  public Optional<RecordsLink> companion(Companion role) {
    return Optional.ofNullable(companions.get(role));
  }

  public RecordsSet withTable(RecordsLink value) {
    return new RecordsSet(value, companions);
  }

  public RecordsSet with(RecordsField field, String value) {
    return withTable(table.with(field, value));
  }

  public RecordsSet with(RecordsField field, List<String> items) {
    return with(field, String.join(",", items));
  }

  public RecordsSet with(Companion role, Optional<RecordsLink> link) {
    Map<Companion, RecordsLink> changed = new HashMap<>(companions);
    changed.remove(role);
    link.ifPresent(
        given -> {
          Map<String, String> settings = new HashMap<>(given.settings());
          settings.put(ROLE, Keys.of(role));
          changed.put(role, new RecordsLink(given.file(), settings));
        });
    return new RecordsSet(table, changed);
  }
}
