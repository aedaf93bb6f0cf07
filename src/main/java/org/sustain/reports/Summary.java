package org.sustain.reports;

import java.util.List;
import org.sustain.text.Internal;

/**
 * An answer in words.
 *
 * @param headline the answer in one sentence
 * @param detail what stands behind it
 * @param notes cautions, one sentence or two each
 */
public record Summary(String headline, String detail, List<String> notes) {
  /** The same with these assumptions straight after the answer, and no longer among the notes. */
  @Internal
  public Summary assuming(List<String> assumptions) {
    return new Summary(
        headline,
        assumptions.isEmpty() ? detail : "Assumed: " + String.join(" ", assumptions) + " " + detail,
        notes.stream().filter(note -> !assumptions.contains(note)).toList());
  }

  /** The same with this sentence straight after the answer. */
  @Internal
  public Summary ledBy(String sentence) {
    return new Summary(headline, (sentence + " " + detail).strip(), notes);
  }
}
