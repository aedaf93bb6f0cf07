package org.sustain.operations;

import static org.sustain.operations.SlotSets.END;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which jobs are wanted, and which is to start next. Each unit has a set of bits for each state
 * that a part can be in, and offers its best job to a tournament among the units.
 */
final class JobBoard {
  static final int OUT = 0;
  static final int REPLACE_DUE = 1;
  static final int MAINTAIN_DUE = 2;
  static final int REPLACE_OPEN = 3;
  static final int MAINTAIN_OPEN = 4;
  static final int IN_REPAIR = 5;
  static final int IN_WORK = 6;
  private static final int STATES = 7;

  // A job's key is its rule, its rank within the rule, its unit and its position, in that order.
  private static final int RULE_SHIFT = 60;
  private static final int RANK_SHIFT = 32;
  private static final int UNIT_SHIFT = 16;
  private static final int INDEX_BITS = 0xffff;

  private final Model model;
  private final Unit[] units;
  private final int unitWords;

  /** For each unit and state, the slots whose parts are in it. */
  private final SlotSets states;

  private final long[] stocked;
  private final long[] online;

  /** By component, the words that its slots are in, and its slots in each. */
  private final int[][] wordsOf;

  private final long[][] slotsOf;

  /** By component, the units that may have a part out or due; and those that may have one open. */
  private final long[] needing;

  private final long[] wishing;
  private final long[] stoppedUnits;
  private final Tournament offers;
  private final Worklist stale;

  JobBoard(Model model, Unit[] units) {
    this.model = model;
    this.units = units;
    int items = model.operation.items().size();
    unitWords = Math.floorDiv(units.length + 63, 64);
    states = new SlotSets(units.length * STATES, model.itemOf.length);
    stocked = new long[states.width];
    online = new long[states.width];
    needing = new long[items * unitWords];
    wishing = new long[items * unitWords];
    stoppedUnits = new long[unitWords];
    offers = new Tournament(units.length);
    stale = new Worklist(units.length);
    wordsOf = new int[items][0];
    slotsOf = new long[items][0];
    IntStream.range(0, model.itemOf.length).forEach(this::index);
  }

  void clear() {
    states.clear();
    Arrays.fill(stocked, 0);
    Arrays.fill(needing, 0);
    Arrays.fill(wishing, 0);
    Arrays.fill(stoppedUnits, 0);
    offers.reset(units.length);
    stale.clear();
  }

  /** Shows the part in these states, given as bits, and in no others. */
  void post(Part part, int wanted) {
    int changes = wanted ^ part.posted;
    if (changes == 0) {
      return;
    }
    part.posted = (byte) wanted;
    int unit = part.unit.index;
    for (int rest = changes; rest != 0; rest &= rest - 1) {
      states.flip(set(unit, Integer.numberOfTrailingZeros(rest)), part.slot);
    }
    int place = part.store.item * unitWords + (unit >> 6);
    needing[place] |= (long) (((wanted >> OUT) | (wanted >> REPLACE_DUE)) & 1) << unit;
    wishing[place] |= (long) ((wanted >> REPLACE_OPEN) & 1) << unit;
    stale.add(unit);
  }

  /** Notes that something other than its parts' states may have changed a unit's best job. */
  void reconsider(Unit unit) {
    stale.add(unit.index);
  }

  /** Notes that the unit has just stopped, or just restarted. */
  void toggle(Unit unit) {
    stoppedUnits[unit.index >> 6] ^= 1L << unit.index;
    stale.add(unit.index);
  }

  /**
   * Notes that a component's shelf has just emptied, or stopped being empty. Tells {@code affected}
   * of each unit with a part out, since that changes what the unit is waiting for.
   */
  void toggleStock(int item, IntConsumer affected) {
    for (int i = 0; i < wordsOf[item].length; i++) {
      stocked[wordsOf[item][i]] ^= slotsOf[item][i];
    }
    for (int word = 0; word < unitWords; word++) {
      int place = item * unitWords + word;
      long some = needing[place] | (wishing[place] & stoppedUnits[word]);
      for (; some != 0; some &= some - 1) {
        int unit = (word << 6) + Long.numberOfTrailingZeros(some);
        if (has(unit, OUT, item)) {
          affected.accept(unit);
        } else if (!has(unit, REPLACE_DUE, item)) {
          needing[place] &= ~(1L << unit);
          if (!has(unit, REPLACE_OPEN, item)) {
            wishing[place] &= ~(1L << unit);
            continue;
          }
        }
        stale.add(unit);
      }
    }
  }

  /** The part whose job is to start next, if any can. */
  @Nullable Part next(boolean blackout) {
    while (!stale.isEmpty()) {
      int unit = stale.take();
      long best = best(units[unit], blackout);
      if (best != Tournament.NONE && stale.isEmpty() && offers.least() == Tournament.NONE) {
        // The only job on offer is about to start, so it need not enter the tournament.
        stale.add(unit);
        return part(best);
      }
      if (best != offers.get(unit)) {
        offers.set(unit, best);
      }
    }
    long key = offers.least();
    return key == Tournament.NONE ? null : part(key);
  }

  /** Sets the cause and the culprit of a unit that cannot run. */
  void blame(Unit unit) {
    Part withSpare = null;
    int out = set(unit.index, OUT);
    for (int word = states.nextWord(out, 0); word != END; word = states.nextWord(out, word + 1)) {
      for (long some = states.word(out, word); some != 0; some &= some - 1) {
        Part part = unit.parts[(word << 6) + Long.numberOfTrailingZeros(some)];
        if (!unit.health.isMissed(part.slot)) {
          continue;
        }
        if (part.store.shelf == 0) {
          unit.cause = Cause.WAITING_FOR_PART;
          unit.culprit = part;
          return;
        }
        withSpare = withSpare == null ? part : withSpare;
      }
    }
    unit.cause = Cause.WAITING_FOR_CREW;
    unit.culprit = withSpare;
    if (unit.culprit == null) {
      unit.cause = Cause.REPAIR;
      unit.culprit = longestInTheWay(unit, IN_REPAIR);
    }
    if (unit.culprit == null) {
      unit.cause = Cause.PLANNED_WORK;
      unit.culprit = longestInTheWay(unit, IN_WORK);
    }
  }

  private @Nullable Part longestInTheWay(Unit unit, int state) {
    int set = set(unit.index, state);
    for (int word = states.nextWord(set, 0); word != END; word = states.nextWord(set, word + 1)) {
      for (long some = states.word(set, word); some != 0; some &= some - 1) {
        int slot = (word << 6) + Long.numberOfTrailingZeros(some);
        if (!isOnline(slot) || unit.health.isMissed(slot)) {
          return unit.parts[slot];
        }
      }
    }
    return null;
  }

  private long best(Unit unit, boolean blackout) {
    long allowed = unit.stopped || !blackout ? -1L : 0;
    long best = Tournament.NONE;
    int out = set(unit.index, OUT);
    for (int word = states.nextWord(out, 0); word != END; word = states.nextWord(out, word + 1)) {
      long some = states.word(out, word) & stocked[word] & (allowed | online[word]);
      for (; some != 0; some &= some - 1) {
        int slot = (word << 6) + Long.numberOfTrailingZeros(some);
        best = Math.min(best, key(1, unit.parts[slot].outAt, unit, slot));
      }
    }
    if (best != Tournament.NONE) {
      return best;
    }
    return unit.stopped ? longestOpen(unit) : firstDue(unit, allowed);
  }

  private long longestOpen(Unit unit) {
    int replace = set(unit.index, REPLACE_OPEN);
    int maintain = set(unit.index, MAINTAIN_OPEN);
    for (int word = states.nextWord(replace, maintain, 0);
        word != END;
        word = states.nextWord(replace, maintain, word + 1)) {
      long some = (states.word(replace, word) & stocked[word]) | states.word(maintain, word);
      if (some != 0) {
        int slot = (word << 6) + Long.numberOfTrailingZeros(some);
        return key(2, model.durationRank[slot], unit, slot);
      }
    }
    return Tournament.NONE;
  }

  private long firstDue(Unit unit, long allowed) {
    long best = Tournament.NONE;
    int replace = set(unit.index, REPLACE_DUE);
    int maintain = set(unit.index, MAINTAIN_DUE);
    for (int word = states.nextWord(replace, maintain, 0);
        word != END;
        word = states.nextWord(replace, maintain, word + 1)) {
      long some = (states.word(replace, word) & stocked[word]) | states.word(maintain, word);
      for (some &= allowed | online[word]; some != 0; some &= some - 1) {
        int slot = (word << 6) + Long.numberOfTrailingZeros(some);
        if (!isOnline(slot) || unit.health.holdsWithout(slot)) {
          best = Math.min(best, key(3, 0, unit, slot));
        }
      }
    }
    return best;
  }

  private long key(long rule, long rank, Unit unit, int slot) {
    return (rule << RULE_SHIFT)
        | (rank << RANK_SHIFT)
        | ((long) unit.index << UNIT_SHIFT)
        | model.positionOf[slot];
  }

  private Part part(long key) {
    return units[(int) (key >> UNIT_SHIFT) & INDEX_BITS]
        .parts[model.slotOf[(int) key & INDEX_BITS]];
  }

  private boolean has(int unit, int state, int item) {
    int set = set(unit, state);
    for (int i = 0; i < wordsOf[item].length; i++) {
      if ((states.word(set, wordsOf[item][i]) & slotsOf[item][i]) != 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isOnline(int slot) {
    return (online[slot >> 6] & (1L << slot)) != 0;
  }

  private static int set(int unit, int state) {
    return unit * STATES + state;
  }

  private void index(int slot) {
    int item = model.itemOf[slot];
    int word = slot >> 6;
    if (model.operation.items().get(item).work().online()) {
      online[word] |= 1L << slot;
    }
    int count = wordsOf[item].length;
    if (count == 0 || wordsOf[item][count - 1] != word) {
      wordsOf[item] = Arrays.copyOf(wordsOf[item], ++count);
      slotsOf[item] = Arrays.copyOf(slotsOf[item], count);
      wordsOf[item][count - 1] = word;
    }
    slotsOf[item][count - 1] |= 1L << slot;
  }
}
