package org.sustain.operations;

/**
 * Brings the parts that are next to be played into the processor's cache. A large fleet does not
 * fit there, and an event would spend most of its time waiting for memory. Java has no prefetch
 * instruction, so this reads a batch of parts in one loop, where the waits overlap: group
 * prefetching, from Chen, Ailamaki, Gibbons and Mowry (2004). It changes no result.
 */
final class Prefetcher {
  private static final int BATCH = 8;

  /** Fewer parts than this stay in the cache anyway. */
  private static final int FEWEST_PARTS = 5_000;

  private final Unit[] units;
  private final Worklist moved;
  private final Part[] parts = new Part[2 * BATCH];
  private final boolean needed;

  /** The sum of what was read, kept so that the compiler cannot leave the reading out. */
  @SuppressWarnings("UnusedVariable")
  private long sum;

  Prefetcher(Unit[] units) {
    this.units = units;
    moved = new Worklist(units.length);
    needed = units.length > BATCH && units.length * units[0].parts.length >= FEWEST_PARTS;
  }

  /** Notes that other parts may now be first in the unit's agendas. */
  void expect(Unit unit) {
    if (needed && moved.add(unit.index) && moved.size() == BATCH) {
      fetchFirsts();
    }
  }

  /** Reads what jobs on the first so many of these slots will need. */
  void fetch(Unit unit, int[] slots, int count) {
    if (needed) {
      long read = 0;
      for (int i = 0; i < count; i++) {
        read += read(unit.parts[slots[i]]) + unit.events.prefetch(slots[i]);
      }
      sum += read;
    }
  }

  private void fetchFirsts() {
    long read = 0;
    for (int i = 0; i < 2 * BATCH; i += 2) {
      Unit unit = units[moved.take()];
      // An empty agenda has no first slot, and any slot will do for it.
      int last = unit.parts.length - 1;
      int event = Math.min(last, unit.events.first());
      int opening = Math.min(last, unit.openings.first());
      parts[i] = unit.parts[event];
      parts[i + 1] = unit.parts[opening];
      read +=
          unit.events.prefetch(event)
              + unit.events.prefetch(opening)
              + unit.openings.prefetch(event)
              + unit.openings.prefetch(opening);
    }
    for (Part part : parts) {
      read += read(part);
    }
    sum += read;
  }

  /** These two fields lie at the two ends of a part. */
  private static long read(Part part) {
    return (long) part.slot + part.store.item;
  }
}
