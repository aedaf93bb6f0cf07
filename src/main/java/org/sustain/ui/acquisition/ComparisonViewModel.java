package org.sustain.ui.acquisition;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.sustain.planning.MixComparer;
import org.sustain.planning.Sourcing;
import org.sustain.project.NamedMix;
import org.sustain.text.Words;

/** The mixes that are kept under names, to be seen side by side. */
final class ComparisonViewModel {
  private final AcquisitionViewModel page;
  private final StringProperty name = new SimpleStringProperty("");
  private final ReadOnlyStringWrapper fault = new ReadOnlyStringWrapper("");

  ComparisonViewModel(AcquisitionViewModel page) {
    this.page = page;
    name.addListener((property, before, now) -> fault.set(""));
    page.document().onChange(() -> fault.set(""));
  }

  /** What to call the next mix kept; left empty, it is given a letter. */
  StringProperty name() {
    return name;
  }

  /** Why the mix was not kept; empty if all is well. */
  ReadOnlyStringProperty fault() {
    return fault.getReadOnlyProperty();
  }

  List<NamedMix> kept() {
    return page.document().project().decisions().comparisons();
  }

  void keep() {
    page.document().commitTyping();
    String wanted = name.get().isBlank() ? freeName() : name.get().strip();
    Optional<Sourcing> sourcing =
        page.onScreen()
            .map(Shown::sourcing)
            .filter(shown -> shown.project().equals(page.document().project()));
    if (kept().size() >= MixComparer.MOST_MIXES) {
      fault.set("Only " + MixComparer.MOST_MIXES + " mixes can be kept. Remove one first.");
    } else if (isTaken(wanted)) {
      fault.set(
          "A mix is already called " + Words.quoted(wanted) + ". Give this one another name.");
    } else if (sourcing.isEmpty()) {
      fault.set("The mix is still being worked out. Keep it once it is shown.");
    } else {
      NamedMix named = new NamedMix(wanted, sourcing.get().choices(sourcing.get().chosen()));
      page.decide(
          "keep mix",
          decisions ->
              decisions.withComparisons(
                  Stream.concat(decisions.comparisons().stream(), Stream.of(named)).toList()));
      name.set("");
    }
  }

  void remove(NamedMix mix) {
    page.decide(
        "remove kept mix",
        decisions ->
            decisions.withComparisons(
                decisions.comparisons().stream().filter(other -> !other.equals(mix)).toList()));
  }

  private String freeName() {
    return IntStream.iterate('A', letter -> letter + 1)
        .mapToObj(letter -> "Mix " + (char) letter)
        .filter(candidate -> !isTaken(candidate))
        .findFirst()
        .orElseThrow();
  }

  private boolean isTaken(String candidate) {
    return kept().stream().anyMatch(mix -> mix.name().equalsIgnoreCase(candidate));
  }
}
