package org.sustain.export;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import org.sustain.planning.Plan;
import org.sustain.progress.Progress;
import org.sustain.reports.brief.Brief;
import org.sustain.text.Internal;

/**
 * A plan that is ready to be written. Preparing it takes the simulations, once for all its files,
 * and can be cancelled. Writing it takes none.
 *
 * @param brief empty if none of the formats needs it
 * @param withInputs whether the PDF ends with the raw inputs
 */
@Internal
public record Handover(Plan plan, Optional<Brief> brief, boolean withInputs) {
  public static Handover prepare(
      Plan plan, Collection<PlanFormat> formats, boolean withInputs, Progress progress) {
    boolean argued = formats.contains(PlanFormat.PDF) || formats.contains(PlanFormat.WORKBOOK);
    return new Handover(
        plan, argued ? Optional.of(Brief.prepare(plan, progress)) : Optional.empty(), withInputs);
  }

  /** As {@link PlanFormat#write}, in one of the formats that it was prepared for. */
  public void write(PlanFormat format, Path file) {
    format.write(this, file);
  }
}
