package org.sustain.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Small pieces of English that messages share. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;

  private Words() {}

  /** A user's text in quotes, cut short if it would swamp the message. */
  public static String quoted(String text) {
    return "\""
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
        + "\"";
  }

  /** "A, B and C", or past the limit "A, B and 7 more". */
  public static String all(List<String> items, int limit) {
    return list(items, limit, " and ");
  }

  /** "a, b or c", or past the limit "a, b or 7 more". */
  public static String any(List<String> items, int limit) {
    return list(items, limit, " or ");
  }

  /** The known word that takes the fewest keystrokes to reach from this one. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    String typed =
        word.substring(0, Math.min(word.length(), LONGEST_QUOTE)).toLowerCase(Locale.ROOT);
    return known.stream()
        .min(Comparator.comparingInt(other -> distance(typed, other.toLowerCase(Locale.ROOT))));
  }

  private static String list(List<String> items, int limit, String last) {
    if (items.size() > limit) {
      String rest = Figures.fixed(items.size() - limit, 0) + " more";
      return String.join(", ", items.subList(0, limit)) + last + rest;
    }
    if (items.size() < 2) {
      return String.join("", items);
    }
    return String.join(", ", items.subList(0, items.size() - 1))
        + last
        + items.get(items.size() - 1);
  }

  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < to.length(); j++) {
        int swap = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(swap, Math.min(row[j], row[j + 1]) + 1);
      }
    }
    return row[to.length()];
  }

  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
