package org.sustain.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.scheduling.Shutdown;
import org.sustain.text.Figures;

/**
 * The three answers joined. Where the project lacks the inputs for suppliers or for shutdowns, the
 * other is still planned.
 *
 * @param orders soonest first; there are some only when both answers are here
 * @param lacking the inputs that the missing answer needs
 */
public record Plan(
    Project project,
    Optional<Sourcing> sourcing,
    Optional<Timetable> timetable,
    List<Order> orders,
    List<Problem> lacking) {

  public List<Shutdown> shutdowns() {
    return timetable.map(found -> found.schedule().shutdowns()).orElse(List.of());
  }

  /** What is missing from this plan, and what the user should know about its mix. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!lacking.isEmpty()) {
      String gap =
          sourcing.isEmpty() ? "No orders are planned. " : "No shutdowns or orders are planned. ";
      String more =
          lacking.size() == 1
              ? ""
              : " "
                  + Figures.count(lacking.size() - 1, "more input is", "more inputs are")
                  + " missing.";
      notes.add(gap + lacking.get(0).sentence() + more);
    }
    sourcing.ifPresent(found -> notes.addAll(found.notes()));

    return notes;
  }
}
