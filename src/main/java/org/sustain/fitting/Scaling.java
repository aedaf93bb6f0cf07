package org.sustain.fitting;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Centres and scales ages and readings, so that the search sees numbers near 1 whatever their
 * units. Its parameters are k, a and b in ln H = k·(ln t − c) + a + Σ bⱼ·(xⱼ − centreⱼ)/spreadⱼ.
 */
final class Scaling {
  static final int SHAPE = 0;
  static final int INTERCEPT = 1;
  static final int FIRST_TERM = 2;

  final double logAge;
  final double[] centres;
  final double[] spreads;

  Scaling(Lives lives) {
    int[] spans = IntStream.range(0, lives.size).filter(lives::isWatched).toArray();
    logAge = Arrays.stream(spans).mapToDouble(i -> Math.log(lives.end(i))).average().orElse(0);
    centres = new double[lives.values.length];
    spreads = new double[lives.values.length];
    for (int term = 0; term < centres.length; term++) {
      // Measured from the first value, a constant column has no spread at all, not just very
      // little.
      double[] values = lives.values[term];
      double origin = values[spans[0]];
      double mean = Arrays.stream(spans).mapToDouble(i -> values[i] - origin).sum() / spans.length;
      double squares = 0;
      for (int span : spans) {
        double offset = values[span] - origin - mean;
        squares += offset * offset;
      }
      centres[term] = origin + mean;
      spreads[term] = Math.sqrt(squares / spans.length);
    }
  }

  int parameters() {
    return FIRST_TERM + centres.length;
  }

  double scaled(int term, double value) {
    return (value - centres[term]) / spreads[term];
  }
}
