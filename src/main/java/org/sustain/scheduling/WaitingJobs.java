package org.sustain.scheduling;

import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import org.sustain.scheduling.Agenda.Entry;

/**
 * At most one job for each position, soonest first. The order is kept in flat arrays, because every
 * shutdown merges jobs into it, and following a pointer to each would take most of the time.
 */
final class WaitingJobs extends AbstractList<Entry> implements RandomAccess {
  private static final Comparator<Entry> SOONEST_FIRST =
      (one, other) ->
          one.target() == other.target()
              ? Integer.compare(one.position(), other.position())
              : Double.compare(one.target(), other.target());

  private final Entry[] byPosition;
  private final int[] positions;
  private final double[] targets;
  private final double[] recurrences;

  /** The jobs fill the arrays from here to the end. */
  private int head;

  WaitingJobs(int positionCount) {
    byPosition = new Entry[positionCount];
    positions = new int[positionCount];
    targets = new double[positionCount];
    recurrences = new double[positionCount];
    head = positionCount;
  }

  @Override
  public int size() {
    return positions.length - head;
  }

  @Override
  public Entry get(int index) {
    return byPosition[positions[head + index]];
  }

  /** The latest job that was put in for this position. */
  Entry of(int position) {
    return byPosition[position];
  }

  double target(int index) {
    return targets[head + index];
  }

  /** When the job would be due again, if it were done at its target. */
  double recurrence(int index) {
    return recurrences[head + index];
  }

  /** Drops the first jobs and merges others in, which takes least time if those are in order. */
  void replaceFirst(int count, List<Entry> added) {
    added.sort(SOONEST_FIRST);
    int from = head + count;
    head = from - added.size();
    int to = head;
    for (Entry entry : added) {
      int run = soonerThan(entry, from);
      if (run > 0) {
        System.arraycopy(positions, from, positions, to, run);
        System.arraycopy(targets, from, targets, to, run);
        System.arraycopy(recurrences, from, recurrences, to, run);
        from += run;
        to += run;
      }
      byPosition[entry.position()] = entry;
      positions[to] = entry.position();
      targets[to] = entry.target();
      recurrences[to++] = entry.target() + entry.followingInterval();
    }
  }

  /**
   * How many jobs from this slot on come before the entry. It uses a galloping search, as the count
   * is usually small.
   */
  private int soonerThan(Entry entry, int from) {
    int run = 0;
    int stride = 1;
    for (; precedes(from + run + stride - 1, entry); stride *= 2) {
      run += stride;
    }
    for (stride /= 2; stride > 0; stride /= 2) {
      run += precedes(from + run + stride - 1, entry) ? stride : 0;
    }
    return run;
  }

  private boolean precedes(int slot, Entry entry) {
    return slot < targets.length
        && (targets[slot] < entry.target()
            || (targets[slot] == entry.target() && positions[slot] < entry.position()));
  }
}
