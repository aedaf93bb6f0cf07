package org.sustain.importing.sheets;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.sustain.project.Component;
import org.sustain.project.Life;
import org.sustain.project.Offer;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** What quotes say of the parts themselves: a supplier's MTBF, and parts that are new. */
final class QuotedLives {
  static final SheetField MEAN_LIFE =
      SheetField.like(
              Life.SCALE,
              "meanLife",
              "Quoted MTBF",
              "The mean life that the supplier quotes. It sets β against the component's own.",
              "mtbf,mttf,mean life,expected life,guaranteed mtbf,mean time between failures")
          .extra();
  static final SheetField PART_NAME =
      SheetField.text(
              "description",
              "Description",
              "The name for a component that the project does not have yet.",
              "part name,item name,part description,item description,short text")
          .extra();

  private static final int MOST_NAMED = 6;

  /**
   * How closely a stated β must agree with the quoted MTBF. One copied from a report is rounded.
   */
  private static final double AGREEMENT = 0.01;

  private final MappedRows rows;
  private final ImportDraft draft;
  private boolean isExplained;

  QuotedLives(MappedRows rows, ImportDraft draft) {
    this.rows = rows;
    this.draft = draft;
  }

  /** Adds each part that is quoted for and that the project lacks. */
  void addNewParts(List<MappedRows.Entry> quotes, SheetField part, IdFinder components) {
    Map<String, List<MappedRows.Entry>> byPart = new LinkedHashMap<>();
    // "HP2201" beside a known "HP-2201" is probably a typing slip, so no part is added and the row
    // is refused later.
    Set<String> known = draft.componentIds().stream().map(SheetField::plain).collect(toSet());
    for (MappedRows.Entry quote : quotes) {
      String id = quote.text(part);
      if (!id.isEmpty()
          && components.find(id).isEmpty()
          && !components.isAmbiguous(id)
          && !known.contains(SheetField.plain(id))
          && !draft.isRefused(id)) {
        byPart.computeIfAbsent(id.toLowerCase(Locale.ROOT), unseen -> new ArrayList<>()).add(quote);
      }
    }
    List<String> quoted = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (List<MappedRows.Entry> same : byPart.values()) {
      String id = same.get(0).id(part);
      OptionalDouble mean =
          same.stream().flatMapToDouble(quote -> meanLife(quote).stream()).average();
      Life life =
          mean.isPresent() ? Life.SCALE.set(Life.SHAPE.set(Life.TYPICAL, 1), mean) : Life.TYPICAL;
      (mean.isPresent() ? quoted : unknown).add(Words.quoted(id));
      draft.put(Component.NAME.set(Component.of(id, life), rows.joined(same).name(PART_NAME, "")));
      components.add(id, "");
    }
    if (!quoted.isEmpty()) {
      draft.assume(
          added(quoted)
              + " at the average MTBF quoted, failing at random (shape 1). Give a shape to any"
              + " that wears out.");
    }
    if (!unknown.isEmpty()) {
      draft.assume(
          added(unknown)
              + " with a placeholder life (shape %s, scale %s). Check the spelling, and enter the real life."
                  .formatted(
                      Figures.exact(Life.TYPICAL.shape()), Figures.grouped(Life.TYPICAL.scale())));
    }
  }

  /**
   * The offer with the β that gives its quoted mean life. Multiplying a Weibull hazard by e^β
   * multiplies the mean by e^(−β/k), so β = k ln(own mean / quoted mean).
   */
  Offer withBeta(MappedRows.Entry entry, Offer offer, Component part, SheetField betaField) {
    OptionalDouble quoted = meanLife(entry);
    if (quoted.isEmpty()) {
      return offer;
    }
    if (!part.life().isValid()) {
      entry.refuse(
          MEAN_LIFE, part.label() + " has no valid life to compare with. Correct it first.");
      return offer;
    }
    double own = part.life().weibull().mean();
    double beta =
        Math.rint(1e12 * part.life().shape() * Math.log(own / quoted.getAsDouble())) / 1e12 + 0.0;
    String sentence =
        "An MTBF of %s against the %s of %s gives β = %s"
            .formatted(
                Figures.number(quoted.getAsDouble()),
                Figures.number(own),
                part.label(),
                Figures.number(beta));
    if (!entry.text(betaField).isEmpty()) {
      if (Math.abs(beta - offer.beta()) > AGREEMENT) {
        entry.refuse(MEAN_LIFE, sentence + ", which is not the row's β. Keep one of the two.");
      }
      return offer;
    }
    if (Offer.BETA.fault(beta).isPresent()) {
      entry.refuse(MEAN_LIFE, sentence + ", which is out of range. Check both, and their units.");
    } else if (!isExplained) {
      isExplained = true;
      rows.note(
          "Each quoted MTBF sets its offer's β. "
              + sentence
              + " in row "
              + entry.rowNumber()
              + ".");
    }
    return Offer.BETA.set(offer, beta);
  }

  private static OptionalDouble meanLife(MappedRows.Entry entry) {
    OptionalDouble mean =
        entry.isNone(MEAN_LIFE) ? OptionalDouble.empty() : entry.number(MEAN_LIFE);
    if (mean.isPresent() && Life.SCALE.fault(mean.getAsDouble()).isPresent()) {
      entry.refuse(
          MEAN_LIFE,
          "MTBF is "
              + entry.text(MEAN_LIFE)
              + ". Give a mean life of more than 0, or leave it empty.");
      return OptionalDouble.empty();
    }
    return mean;
  }

  private static String added(List<String> ids) {
    return Words.all(ids, MOST_NAMED)
        + (ids.size() == 1 ? " is added as a new component" : " are added as new components");
  }
}
