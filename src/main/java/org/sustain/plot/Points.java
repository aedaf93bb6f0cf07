package org.sustain.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Points read on demand, so that a million of them need no copying. */
public record Points(int size, IntToDoubleFunction xs, IntToDoubleFunction ys) {
  public static Points single(double x, double y) {
    return new Points(1, index -> x, index -> y);
  }

  public static <R> Points of(List<R> rows, ToDoubleFunction<R> x, ToDoubleFunction<R> y) {
    return new Points(
        rows.size(),
        index -> x.applyAsDouble(rows.get(index)),
        index -> y.applyAsDouble(rows.get(index)));
  }

  /** A curve (x(t), y(t)), worked out once at each of these values of t. */
  public static Points along(double[] parameters, DoubleUnaryOperator x, DoubleUnaryOperator y) {
    double[] xs = Arrays.stream(parameters).map(x).toArray();
    double[] ys = Arrays.stream(parameters).map(y).toArray();
    return new Points(parameters.length, index -> xs[index], index -> ys[index]);
  }

  public double x(int index) {
    return xs.applyAsDouble(index);
  }

  public double y(int index) {
    return ys.applyAsDouble(index);
  }

  public DoubleStream allX() {
    return IntStream.range(0, size).mapToDouble(xs);
  }

  public DoubleStream allY() {
    return IntStream.range(0, size).mapToDouble(ys);
  }
}
