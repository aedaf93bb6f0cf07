package org.sustain.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Iterator;

/**
 * Lays JSON out for people and for diffs: a list or small object of plain values takes one line,
 * and anything that holds more gives each member a line. Jackson's printers cannot look ahead to
 * decide that.
 */
public final class JsonLayout {
  private final StringBuilder out = new StringBuilder();

  private JsonLayout() {}

  public static String of(JsonNode json) {
    JsonLayout layout = new JsonLayout();
    layout.write(json, "\n");
    return layout.out.append('\n').toString();
  }

  private void write(JsonNode json, String newLine) {
    if (json.isTextual()) {
      quote(json.asText());
    } else if (json.isNumber()) {
      number(json.asDouble());
    } else if (json.isValueNode() || json.isEmpty()) {
      out.append(json);
    } else {
      members(json, newLine);
    }
  }

  private void members(JsonNode json, String newLine) {
    boolean oneLine =
        (json.isArray() || json.size() <= 6) && json.valueStream().allMatch(JsonNode::isValueNode);
    String indent = newLine + "  ";
    Iterator<String> keys = json.fieldNames();
    out.append(json.isObject() ? '{' : '[');
    String separator = oneLine ? "" : indent;
    for (JsonNode member : json) {
      out.append(separator);
      if (keys.hasNext()) {
        quote(keys.next());
        out.append(": ");
      }
      write(member, indent);
      separator = oneLine ? ", " : "," + indent;
    }
    out.append(oneLine ? "" : newLine).append(json.isObject() ? '}' : ']');
  }

  private void number(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    out.append(Math.abs(exact.scale()) <= 20 ? exact.toPlainString() : exact.toString());
  }

  private void quote(String text) {
    out.append('"').append(JsonStringEncoder.getInstance().quoteAsString(text)).append('"');
  }
}
