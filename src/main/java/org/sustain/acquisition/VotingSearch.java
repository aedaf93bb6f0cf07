package org.sustain.acquisition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The frontier of a block that needs k of its n members.
 *
 * <p>No single number sums up part of such a block. Members are added one at a time, and a partial
 * mix is dropped when a cheaper one is no likelier to be short of any count that still matters.
 */
final class VotingSearch {
  private static final int MOST_CANDIDATES = 400_000;
  private static final int MOST_PARTIALS = 4_000;

  /** A mix of the members so far. {@code shortOf[i]} is P(fewer than lowest + i of them work). */
  private static final class Partial {
    final double cost;
    final double[] shortOf;
    final ChoiceTree choiceTree;

    Partial(double cost, double[] shortOf, ChoiceTree choiceTree) {
      this.cost = cost;
      this.shortOf = shortOf;
      this.choiceTree = choiceTree;
    }
  }

  private final int needed;
  private final List<Front> members;
  private final Runnable checkpoint;
  private final int partialLimit;
  private double memberError;
  private double totalSlack;

  VotingSearch(int needed, List<Front> members, Runnable checkpoint) {
    this.needed = needed;
    this.members = members;
    this.checkpoint = checkpoint;
    this.partialLimit = Math.max(20, Math.min(MOST_PARTIALS, 8 * MOST_PARTIALS / members.size()));
  }

  Front run() {
    List<Partial> partials = List.of(new Partial(0, new double[0], new ChoiceTree.Nothing()));
    for (int added = 1; added < members.size(); added++) {
      partials = prune(extend(partials, added));
    }
    List<Partial> whole = extend(partials, members.size());
    // The slack is an absolute chance. As a share of availability it is largest for the cheapest
    // mix, so that gives the bound.
    double leastUp = Math.max(Double.MIN_NORMAL, 1 - whole.get(0).shortOf[0]);
    Front front = new Front(Front.Scale.SERIES, memberError + Math.log1p(totalSlack / leastUp));
    whole.forEach(
        mix -> front.offer(mix.cost, -Math.log1p(-Math.min(1, mix.shortOf[0])), mix.choiceTree));
    return front;
  }

  /** Every partial mix with every point of member number {@code added}, cheapest first. */
  private List<Partial> extend(List<Partial> partials, int added) {
    Front member = members.get(added - 1).thinned(Math.max(2, MOST_CANDIDATES / partials.size()));
    memberError += member.error();
    int lowest = lowest(added);
    List<Partial> extended = new ArrayList<>();
    for (int point = 0; point < member.size(); point++) {
      checkpoint.run();
      double down = -Math.expm1(-member.score(point));
      for (Partial partial : partials) {
        double[] shortOf = new double[Math.min(needed, added) - lowest + 1];
        for (int i = 0; i < shortOf.length; i++) {
          shortOf[i] =
              down * shortOf(partial, added - 1, lowest + i)
                  + (1 - down) * shortOf(partial, added - 1, lowest + i - 1);
        }
        ChoiceTree choiceTree = new ChoiceTree.Both(partial.choiceTree, member.choiceTree(point));
        extended.add(new Partial(partial.cost + member.cost(point), shortOf, choiceTree));
      }
    }
    extended.sort(Comparator.comparingDouble(partial -> partial.cost));
    return extended;
  }

  /** The least count of working members, among those added, from which k can still be reached. */
  private int lowest(int added) {
    return Math.max(1, needed - (members.size() - added));
  }

  private double shortOf(Partial partial, int added, int count) {
    if (count > added) {
      return 1;
    }
    return count <= 0 ? 0 : partial.shortOf[count - lowest(added)];
  }

  /** Drops the dominated, and if too many remain, also the nearly dominated. */
  private List<Partial> prune(List<Partial> candidates) {
    List<Partial> kept = undominated(candidates, 0);
    double slack = 0;
    while (kept.size() > partialLimit) {
      slack = Math.max(1e-10, slack * 4);
      kept = undominated(candidates, slack);
    }
    // The block's unavailability is a weighted mean of these chances, so its error is no more than
    // the slack.
    totalSlack += slack;
    // The dearest has every member at its best, and so leads to the frontier's top.
    Partial dearest = candidates.get(candidates.size() - 1);
    if (!kept.contains(dearest)) {
      kept.add(dearest);
    }
    return kept;
  }

  private List<Partial> undominated(List<Partial> candidates, double slack) {
    List<Partial> kept = new ArrayList<>();
    for (int i = 0; i < candidates.size() && kept.size() <= partialLimit; i++) {
      if (i % 1024 == 0) {
        checkpoint.run();
      }
      Partial candidate = candidates.get(i);
      int rival = kept.size() - 1;
      while (rival >= 0 && !covers(kept.get(rival), candidate, slack)) {
        rival--;
      }
      if (rival < 0) {
        kept.add(candidate);
      }
    }
    return kept;
  }

  private static boolean covers(Partial cheaper, Partial dearer, double slack) {
    for (int i = 0; i < cheaper.shortOf.length; i++) {
      if (cheaper.shortOf[i] > dearer.shortOf[i] * (1 + 1e-12) + slack) {
        return false;
      }
    }
    return true;
  }
}
