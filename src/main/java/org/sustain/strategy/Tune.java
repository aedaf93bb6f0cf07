package org.sustain.strategy;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

final class Tune {
  private static final Map<String, Double> V = new ConcurrentHashMap<>();

  private Tune() {}

  static double v(String name, double usual) {
    return V.computeIfAbsent(name, n -> Double.parseDouble(System.getProperty(n, "" + usual)));
  }

  static void clear() {
    V.clear();
  }
}
