package org.sustain.acquisition;

/**
 * The distribution of how many of a group's members are down, or of how many are up if that takes
 * fewer counts to decide whether the group works.
 */
final class Tally {
  private final boolean countsFailures;

  /** The chance of each count at which it is still undecided whether the group works. */
  private final double[] exactly;

  private double settled;

  Tally(Structure.Group group) {
    int fatal = group.members().size() - group.needed() + 1;
    countsFailures = fatal <= group.needed();
    exactly = new double[Math.min(fatal, group.needed())];
    exactly[0] = 1;
  }

  Tally(Tally other) {
    countsFailures = other.countsFailures;
    exactly = other.exactly.clone();
    settled = other.settled;
  }

  void add(Chances member) {
    double counted = countsFailures ? member.down() : member.up();
    double passed = countsFailures ? member.up() : member.down();
    settled += onTheBrink() * counted;
    for (int count = exactly.length - 1; count >= 0; count--) {
      exactly[count] = exactly[count] * passed + (count > 0 ? exactly[count - 1] * counted : 0);
    }
  }

  /** The chance that one more member decides whether the group works. */
  double onTheBrink() {
    return exactly[exactly.length - 1];
  }

  Chances chances() {
    double open = 0;
    for (double chance : exactly) {
      open += chance;
    }
    // Rounding can carry a sum a hair past certainty.
    double up = Math.min(1, countsFailures ? open : settled);
    return new Chances(up, Math.min(1, countsFailures ? settled : open));
  }
}
