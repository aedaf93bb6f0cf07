package org.sustain.planning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sustain.scheduling.Schedule;

/**
 * A mix with what it leads to.
 *
 * @param sourcing has this mix as its chosen one
 * @param schedule by GHLSA; empty if the project cannot be scheduled, and a note then says why
 * @param ifDelayed by supplier id, the availability left if that supplier's lead times double
 */
public record ComparedMix(
    String name,
    Sourcing sourcing,
    Optional<Schedule> schedule,
    Map<String, Double> ifDelayed,
    List<String> notes) {}
