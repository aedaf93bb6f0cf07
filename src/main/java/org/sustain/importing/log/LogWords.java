package org.sustain.importing.log;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sustain.project.Descriptor;
import org.sustain.project.Keys;
import org.sustain.project.LogEntry;

/** The words that maintenance systems use for the log's columns and events. */
final class LogWords {

  /** By key, besides the key and the label, best first. */
  private static final Map<String, String> HEADERS =
      Map.of(
          "date",
              "completed,completion date,date completed,finish date,actual finish,done"
                  + " on,closed,event date,order date,datetime,timestamp",
          "event", "action,work type,type,activity,job,order type",
          "unit", "tail,tail number,aircraft,registration,vehicle,machine,asset",
          "position", "tag,tag number,functional location,location,slot",
          "component", "part number,part no,part,item,material",
          "supplier", "vendor",
          "count", "quantity,qty",
          "value", "reading,meter,meter reading,measurement",
          "expected", "expected date,delivery date,promised,eta",
          "reference",
              "work order,work order number,wo,wo no,wo number,order number,order no,order,purchase"
                  + " order,po,po number,ref");

  private static final Map<LogEntry.Event, String> EVENTS =
      Map.of(
          LogEntry.Event.FAILED, "failure,fail,breakdown,broke",
          LogEntry.Event.MAINTAINED, "maintain,maintenance,service,serviced,repair,repaired",
          LogEntry.Event.REPLACED, "replace,replacement,renewed,renewal,changed,swapped,exchanged",
          LogEntry.Event.READING, "read,measured,measurement",
          LogEntry.Event.METER, "meter reading,hours",
          LogEntry.Event.ORDERED, "order,purchase,purchased",
          LogEntry.Event.DELIVERED, "delivery,received,receipt,goods receipt",
          LogEntry.Event.COUNTED, "count,stocktake");

  private static final Pattern NOISE = Pattern.compile("\\([^)]*\\)|[^\\p{L}\\p{N}]");
  private static final Map<String, LogEntry.Event> MEANINGS = meanings();

  private LogWords() {}

  /** The headers that may stand over this field, made plain. */
  static List<String> headers(Descriptor<LogEntry> field) {
    return plain(
        field.key()
            + ","
            + field.label()
            + ","
            + field.key()
            + "s,"
            + HEADERS.getOrDefault(field.key(), field.key()),
        ",");
  }

  static Optional<LogEntry.Event> event(String text) {
    return Optional.ofNullable(MEANINGS.get(plain(text)));
  }

  static String plain(String text) {
    return NOISE.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static List<String> plain(String words, String separator) {
    return Stream.of(words.split(separator)).map(LogWords::plain).toList();
  }

  private static Map<String, LogEntry.Event> meanings() {
    Map<String, LogEntry.Event> meanings = new HashMap<>();
    EVENTS.forEach(
        (event, others) ->
            plain(Keys.of(event) + "," + event.label() + "," + others, ",")
                .forEach(word -> meanings.put(word, event)));
    return meanings;
  }
}
