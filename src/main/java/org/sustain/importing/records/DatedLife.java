package org.sustain.importing.records;

import java.time.LocalDateTime;

/**
 * One life of one part, worked out from dated logs.
 *
 * @param part empty if the log has no such column
 * @param entry its age when watching began
 * @param time its age when it was replaced, or when watching ended
 */
public record DatedLife(
    String unit, String part, LocalDateTime installed, double entry, double time, boolean failed) {}
