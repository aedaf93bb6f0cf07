package org.sustain.acquisition;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** A system and, for each of its positions, at least one option. */
public record MixProblem(Structure system, List<List<Option>> options) {
  public MixProblem {
    options = List.copyOf(options);
  }

  /** How many mixes there are. */
  BigInteger mixCount() {
    return options.stream()
        .collect(Collectors.groupingBy(List::size, Collectors.counting()))
        .entrySet()
        .stream()
        .map(size -> BigInteger.valueOf(size.getKey()).pow(size.getValue().intValue()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** The mix that gives each position the option with this index. */
  public Mix mix(int[] choices) {
    Chances chances = chances(choices);
    return new Mix(
        Arrays.stream(choices).boxed().toList(), cost(choices), chances.up(), chances.down());
  }

  public Option option(Mix mix, int position) {
    return options.get(position).get(mix.choices().get(position));
  }

  /** The chance that the system works, given each position's chance of working. */
  public double chanceOfWorking(IntToDoubleFunction ofPosition) {
    return Chances.of(
            system,
            position -> {
              double up = ofPosition.applyAsDouble(position);
              return new Chances(up, 1 - up);
            })
        .up();
  }

  /** For each position, the share of the system's downtime that would go if it were never down. */
  public List<Double> weaknesses(Mix mix) {
    double[] gains =
        new BirnbaumImportance(options.size(), position -> Chances.of(option(mix, position)))
            .gainsIn(system);
    return Arrays.stream(gains)
        .map(gain -> gain == 0 ? 0 : gain / mix.unavailability())
        .boxed()
        .toList();
  }

  double cost(int[] choices) {
    double sum = 0;
    for (int position = 0; position < choices.length; position++) {
      sum += options.get(position).get(choices[position]).cost();
    }
    return sum;
  }

  Chances chances(int[] choices) {
    return Chances.of(system, position -> Chances.of(options.get(position).get(choices[position])));
  }
}
