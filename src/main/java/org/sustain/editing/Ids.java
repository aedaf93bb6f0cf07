package org.sustain.editing;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sustain.project.Refusal;
import org.sustain.text.Words;

/** The ids of one kind that are in use, for making new ones and checking typed ones. */
public final class Ids {
  private final Set<String> taken;

  public Ids(Stream<String> ids) {
    taken = ids.collect(Collectors.toCollection(HashSet::new));
  }

  /** Takes this id if it is free, or else the next free one like it: p2 after p1, A08 after A07. */
  public String claim(String wanted) {
    Matcher numbered = Pattern.compile("(.*?)(\\d{1,9})", Pattern.DOTALL).matcher(wanted);
    boolean hasNumber = numbered.matches();
    String stem = hasNumber ? numbered.group(1) : wanted + "-";
    long number = hasNumber ? Long.parseLong(numbered.group(2)) : 1;
    int digits = hasNumber ? numbered.group(2).length() : 1;
    String id = wanted;
    while (!taken.add(id)) {
      String next = Long.toString(++number);
      id = stem + "0".repeat(Math.max(0, digits - next.length())) + next;
    }
    return id;
  }

  public boolean has(String id) {
    return taken.contains(id);
  }

  /**
   * The typed id, refused if it is empty or taken. With two things of one id, nobody could tell
   * which a reference means.
   */
  public String requireFree(String typed, String kind) {
    String id = typed.strip();
    if (id.isEmpty()) {
      throw new Refusal("A " + kind + " needs an id. Type one.");
    }
    if (has(id)) {
      throw new Refusal(
          "Another " + kind + " already has the id " + Words.quoted(id) + ". Choose another.");
    }
    return id;
  }
}
