package org.sustain.acquisition;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A system and, for each of its positions, at least one option. */
public record MixProblem(Structure system, List<List<Option>> options) {
  public MixProblem {
    options = List.copyOf(options);
  }

  /** How many mixes there are. */
  public BigInteger mixCount() {
    return options.stream()
        .collect(Collectors.groupingBy(List::size, Collectors.counting()))
        .entrySet()
        .stream()
        .map(size -> BigInteger.valueOf(size.getKey()).pow(size.getValue().intValue()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** The mix that gives each position the option with this index. */
  public Mix mix(int[] choices) {
    return new Mix(Arrays.stream(choices).boxed().toList(), cost(choices), availability(choices));
  }

  public Option option(Mix mix, int position) {
    return options.get(position).get(mix.choices().get(position));
  }

  double cost(int[] choices) {
    double sum = 0;
    for (int position = 0; position < choices.length; position++) {
      sum += options.get(position).get(choices[position]).cost();
    }
    return sum;
  }

  double availability(int[] choices) {
    return availability(system, choices);
  }

  private double availability(Structure block, int[] choices) {
    if (block instanceof Structure.Leaf leaf) {
      return options.get(leaf.position()).get(choices[leaf.position()]).availability();
    }
    Structure.Group group = (Structure.Group) block;
    // Count whichever settles the matter sooner, members down or members up.
    int fatal = group.members().size() - group.needed() + 1;
    boolean countFailures = fatal <= group.needed();
    double[] exactly = new double[Math.min(fatal, group.needed())];
    exactly[0] = 1;
    for (Structure member : group.members()) {
      double up = availability(member, choices);
      double counted = countFailures ? 1 - up : up;
      for (int count = exactly.length - 1; count >= 0; count--) {
        exactly[count] =
            exactly[count] * (1 - counted) + (count > 0 ? exactly[count - 1] * counted : 0);
      }
    }
    double tooFew = 0;
    for (double chance : exactly) {
      tooFew += chance;
    }
    return countFailures ? tooFew : 1 - tooFew;
  }
}
