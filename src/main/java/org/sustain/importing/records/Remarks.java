package org.sustain.importing.records;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sustain.fitting.Lives;
import org.sustain.fitting.Records;
import org.sustain.fitting.Traces;
import org.sustain.text.Figures;

/** What the user is told about how a table was read. */
final class Remarks {
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> assumptions = new LinkedHashSet<>();

  void note(String note) {
    notes.add(note);
  }

  /** Something that the table does not say, and that changes the answer if it is wrong. */
  void assume(String assumption) {
    notes.add(assumption);
    assumptions.add(assumption);
  }

  /** "Left out: 3 rows with no date.", if there were any. */
  void leftOut(long rows, String why) {
    if (rows > 0) {
      note("Left out: " + Figures.count(rows, "row") + " " + why + ".");
    }
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  Records on(Lives lives, List<Traces> traces) {
    return new Records(lives, traces, notes(), List.copyOf(assumptions));
  }
}
