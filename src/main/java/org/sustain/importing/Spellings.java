package org.sustain.importing;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sustain.text.Words;

/**
 * Treats names that differ only in case, character width or a final full stop as one name, spelled
 * as it first was. All the names are packed into one string and one hash table, because there may
 * be millions.
 */
public final class Spellings {
  private static final int MOST_JOINED = 1_000;

  private final StringBuilder firsts = new StringBuilder();
  private final Map<String, String> joined = new LinkedHashMap<>();
  private int[] starts = new int[17];
  private int[] hashes = new int[16];

  /**
   * An open-addressing hash table with linear probing. An entry is a name's code plus one, or 0 if
   * it is free.
   */
  private int[] places = new int[32];

  private int size;

  /** The name without those differences. */
  public static String folded(String name) {
    String text =
        (isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC))
            .toLowerCase(Locale.ROOT);
    return text.length() > 1 && text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
  }

  public String of(String name) {
    return name(code(name));
  }

  /** The name's number, from 0 in the order that names first came. */
  public int code(String name) {
    String folded = folded(name);
    int hash = folded.hashCode();
    int place = home(hash);
    for (; places[place] != 0; place = next(place)) {
      int code = places[place] - 1;
      if (hashes[code] == hash && isSpelling(name, folded, name(code))) {
        return code;
      }
    }
    hashes[size] = hash;
    starts[++size] = firsts.append(name).length();
    places[place] = size;
    if (size == hashes.length) {
      grow();
    }
    return size - 1;
  }

  public String name(int code) {
    return firsts.substring(starts[code], starts[code + 1]);
  }

  public int size() {
    return size;
  }

  /** Which names were joined, if any were. */
  public Optional<String> note() {
    List<String> pairs =
        joined.entrySet().stream()
            .map(entry -> Words.quoted(entry.getKey()) + " as " + Words.quoted(entry.getValue()))
            .toList();
    return pairs.isEmpty() ? Optional.empty() : Optional.of("Read " + Words.all(pairs, 3) + ".");
  }

  private boolean isSpelling(String name, String folded, String first) {
    if (name.equals(first)) {
      return true;
    }
    boolean same = folded.equals(folded(first));
    if (same && joined.size() < MOST_JOINED) {
      joined.put(name, first);
    }
    return same;
  }

  private void grow() {
    hashes = Arrays.copyOf(hashes, 2 * size);
    starts = Arrays.copyOf(starts, 2 * size + 1);
    places = new int[4 * size];
    for (int code = 0; code < size; code++) {
      int place = home(hashes[code]);
      while (places[place] != 0) {
        place = next(place);
      }
      places[place] = code + 1;
    }
  }

  /**
   * The first place to try, by Fibonacci hashing, which spreads out the near-equal hashes of serial
   * numbers.
   */
  private int home(int hash) {
    return (hash * 0x9E3779B9) >>> (Integer.numberOfLeadingZeros(places.length) + 1);
  }

  private int next(int place) {
    return (place + 1) & (places.length - 1);
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }
}
