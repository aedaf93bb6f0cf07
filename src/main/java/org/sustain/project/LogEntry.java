package org.sustain.project;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sustain.text.Internal;
import org.sustain.text.Words;

/**
 * One thing that happened. Which of the other fields count depends on the event.
 *
 * @param unit its name; empty for the first
 * @param reference the number of the work order or purchase order; may be empty
 * @param confirmed whether the user has said that it is right, though it looks wrong
 */
@Internal
public record LogEntry(
    LocalDate date,
    Event event,
    String unit,
    String position,
    String component,
    String supplier,
    String condition,
    OptionalDouble count,
    OptionalDouble value,
    Optional<LocalDate> expected,
    OptionalDouble cost,
    String reference,
    String note,
    boolean confirmed) {

  /** What happened. */
  public enum Event {
    FAILED,
    MAINTAINED,
    REPLACED,
    READING,
    METER,
    ORDERED,
    DELIVERED,
    COUNTED;

    /** Whether it happens to a component's stock, and not to a unit. */
    public boolean isAboutStock() {
      return this == ORDERED || this == DELIVERED || this == COUNTED;
    }

    public String label() {
      return switch (this) {
        case METER -> "Hour meter";
        case COUNTED -> "Stock count";
        default -> Words.capitalised(Keys.of(this));
      };
    }
  }

  public static final DateField<LogEntry> DATE =
      new DateField<>(
          About.named("date", "Date", "The day that it happened.").required(),
          new Access<>(
              entry -> Optional.of(entry.date),
              (entry, date) -> Copy.with(entry, "date", date.orElse(entry.date))));
  public static final ChoiceField<LogEntry, Event> EVENT =
      About.named("event", "Event", "What happened.")
          .required()
          .choice(Event.REPLACED, LogEntry::event, Event::label);
  public static final TextField<LogEntry> UNIT =
      About.named("unit", "Unit", "The unit's name. Left out, it is the first.")
          .text(TextField.Kind.REFERENCE, LogEntry::unit);
  public static final TextField<LogEntry> POSITION =
      About.named(
              "position",
              "Position",
              "Where the part is. For an hour meter, only if the position has its own.")
          .text(TextField.Kind.REFERENCE, LogEntry::position);
  public static final TextField<LogEntry> COMPONENT =
      About.named("component", "Component", "What was ordered, delivered or counted.")
          .text(TextField.Kind.REFERENCE, LogEntry::component);
  public static final TextField<LogEntry> SUPPLIER =
      About.named("supplier", "Supplier", "Who the order is with, or who supplied the new part.")
          .text(TextField.Kind.REFERENCE, LogEntry::supplier);
  public static final TextField<LogEntry> CONDITION =
      About.named("condition", "Condition", "What was read, such as vibration.")
          .text(TextField.Kind.REFERENCE, LogEntry::condition);
  public static final NumberField<LogEntry> COUNT =
      NumberField.named(
              "count",
              "Count",
              Units.Measure.PLAIN,
              Bounds.whole(0, Limits.STOCK),
              "How many parts. Left out, an order is for one, and a delivery is the whole of its"
                  + " order.")
          .optional(LogEntry::count);
  public static final NumberField<LogEntry> VALUE =
      NumberField.named(
              "value",
              "Value",
              Units.Measure.PLAIN,
              Bounds.ANY,
              "The reading, or what the hour meter shows.")
          .optional(LogEntry::value);
  public static final DateField<LogEntry> EXPECTED =
      About.named(
              "expected",
              "Expected",
              "When the order is to come. Left out, it takes the supplier's lead time.")
          .date(LogEntry::expected);
  public static final NumberField<LogEntry> COST =
      NumberField.named(
              "cost",
              "Cost",
              Units.Measure.MONEY,
              Bounds.NOT_NEGATIVE,
              "What the job cost, with its part. Left out, the project's own costs are used.")
          .optional(LogEntry::cost);
  public static final TextField<LogEntry> REFERENCE =
      About.named("reference", "Reference", "The number of the work order or the purchase order.")
          .text(TextField.Kind.LINE, LogEntry::reference);
  public static final TextField<LogEntry> NOTE =
      About.named("note", "Note", "Anything worth remembering.")
          .text(TextField.Kind.PARAGRAPH, LogEntry::note);
  public static final FlagField<LogEntry> CONFIRMED =
      About.named(
              "confirmed",
              "Confirmed",
              "Whether a lower hour meter is a new one, or a delivery came with no order.")
          .flag(false, LogEntry::confirmed);

  public static final Shape<LogEntry> FIELDS =
      Shape.of(
              "entry",
              of(LocalDate.EPOCH, Event.REPLACED),
              List.of(
                  DATE, EVENT, UNIT, POSITION, COMPONENT, SUPPLIER, CONDITION, COUNT, VALUE,
                  EXPECTED, COST, REFERENCE, NOTE, CONFIRMED))
          .called("Log entry ", List.of());

  /** An entry that says nothing more yet. The descriptors set the rest. */
  public static LogEntry of(LocalDate date, Event event) {
    return new LogEntry(
        date,
        event,
        "",
        "",
        "",
        "",
        "",
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        OptionalDouble.empty(),
        "",
        "",
        false);
  }

  /** A failure, a maintenance or a replacement. */
  public static LogEntry ofPart(LocalDate date, Event event, String unit, String position) {
    return POSITION.set(UNIT.set(of(date, event), unit), position);
  }

  /** An order, a delivery or a stock count. */
  public static LogEntry ofStock(LocalDate date, Event event, String component, int count) {
    return COUNT.set(COMPONENT.set(of(date, event), component), count);
  }

  public static LogEntry order(
      LocalDate date, String component, String supplier, int count, LocalDate expected) {
    return EXPECTED.set(
        SUPPLIER.set(ofStock(date, Event.ORDERED, component, count), supplier),
        Optional.of(expected));
  }

  public static LogEntry reading(
      LocalDate date, String unit, String position, String condition, double value) {
    return VALUE.set(CONDITION.set(ofPart(date, Event.READING, unit, position), condition), value);
  }

  public static LogEntry meter(LocalDate date, String unit, double value) {
    return VALUE.set(ofPart(date, Event.METER, unit, ""), value);
  }

  /** The fields that its event cannot be without. */
  List<Descriptor<LogEntry>> needs() {
    return switch (event) {
      case FAILED, MAINTAINED, REPLACED -> List.of(POSITION);
      case READING -> List.of(POSITION, CONDITION, VALUE);
      case METER -> List.of(VALUE);
      case ORDERED, DELIVERED -> List.of(COMPONENT);
      case COUNTED -> List.of(COMPONENT, COUNT);
    };
  }
}
