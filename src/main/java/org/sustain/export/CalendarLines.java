package org.sustain.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;

/** Writes the lines of an iCalendar file (RFC 5545), the same in every locale. */
record CalendarLines(OutputStream out) {
  private static final int MOST_OCTETS = 75;

  void text(String name, String text) throws IOException {
    line(name, PlainText.of(text).replaceAll("[\\\\;,]", "\\\\$0").replace("\n", "\\n"));
  }

  void day(String name, LocalDate day) throws IOException {
    LocalDate last = LocalDate.of(9999, 12, 31);
    line(
        name + ";VALUE=DATE",
        DateTimeFormatter.BASIC_ISO_DATE.format(day.isAfter(last) ? last : day));
  }

  /** A long line is folded by its bytes, but never within a letter. */
  void line(String name, String value) throws IOException {
    byte[] bytes = (name + ":" + value).getBytes(StandardCharsets.UTF_8);
    int from = 0;
    while (from < bytes.length) {
      int room = MOST_OCTETS;
      if (from > 0) {
        out.write(' ');
        room--;
      }
      int to = Math.min(bytes.length, from + room);
      while (to < bytes.length && continuesLetter(bytes[to])) {
        to--;
      }
      out.write(bytes, from, to - from);
      out.write('\r');
      out.write('\n');
      from = to;
    }
  }

  private static boolean continuesLetter(byte octet) {
    return (octet & 0xC0) == 0x80;
  }
}
