package org.sustain.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Generates the synthetic fleet sample from a known model. To write it again, after a build:
 *
 * <pre>
 * java -cp target/test-classes org.sustain.storage.SyntheticFleet sample-projects/synthetic-fleet.csv
 * </pre>
 */
public final class SyntheticFleet {
  static final double SHAPE = 1.8;
  static final double VIBRATION_EFFECT = 1.8;
  static final double FLOW_EFFECT = -0.25;
  static final List<String> SUPPLIERS = List.of("Acme", "Borealis", "Corvus");
  static final List<Double> SUPPLIER_EFFECTS = List.of(0.0, 0.9, -0.7);

  private static final long SEED = 2013;
  private static final int PUMPS = 150;
  private static final double SCALE = 200_000;
  private static final int HOURS_BETWEEN_INSPECTIONS = 200;

  private SyntheticFleet() {}

  public static void main(String[] arguments) throws IOException {
    Files.writeString(Path.of(arguments[0]), csv());
  }

  static String csv() {
    Random random = new Random(SEED);
    StringBuilder csv =
        new StringBuilder("pump,hours,status,supplier,vibration,flow,oil temperature\n");
    for (int pump = 1; pump <= PUMPS; pump++) {
      run(pump, random, csv);
    }
    return csv.toString();
  }

  /**
   * Vibration rises and flow falls, each at the pump's own speed. Oil temperature means nothing.
   */
  private static void run(int pump, Random random, StringBuilder csv) {
    int supplier = random.nextInt(SUPPLIERS.size());
    double shaking = 3 * StrictMath.exp(0.3 * random.nextGaussian());
    double clogging = 6 * StrictMath.exp(0.3 * random.nextGaussian());
    int watched = 600 + random.nextInt(16_000);
    double loadLeft = -StrictMath.log(random.nextDouble());
    String start = String.format(Locale.ROOT, "P-%03d,", pump);
    for (int age = 0; age <= watched; age += HOURS_BETWEEN_INSPECTIONS) {
      double wear = age / 5000.0;
      double vibration = 2 + shaking * wear * wear + 0.12 * random.nextGaussian();
      double flow = 100 - clogging * wear + 0.8 * random.nextGaussian();
      String readings =
          String.format(
              Locale.ROOT,
              "%s,%.2f,%.1f,%.1f\n",
              SUPPLIERS.get(supplier),
              vibration,
              flow,
              62 + 3 * random.nextGaussian());
      csv.append(start).append(age).append(",Running,").append(readings);
      double risk =
          StrictMath.exp(
              VIBRATION_EFFECT * (vibration - 2)
                  + FLOW_EFFECT * (flow - 100)
                  + SUPPLIER_EFFECTS.get(supplier));
      int next = age + HOURS_BETWEEN_INSPECTIONS;
      double load = risk * (baseline(next) - baseline(age));
      if (load > loadLeft && next <= watched) {
        double failure = SCALE * StrictMath.pow(baseline(age) + loadLeft / risk, 1 / SHAPE);
        csv.append(start)
            .append((int) Math.ceil(failure))
            .append(",Failed,")
            .append(SUPPLIERS.get(supplier))
            .append(",,,\n");
        return;
      }
      loadLeft -= load;
    }
  }

  private static double baseline(double age) {
    return StrictMath.pow(age / SCALE, SHAPE);
  }
}
