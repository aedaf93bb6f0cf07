package org.sustain.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.sustain.planning.Fleet;
import org.sustain.project.Project;
import org.sustain.storage.ProjectFile;

/** Synthetic fleets of any size, the same on every machine. */
final class Fleets {
  private Fleets() {}

  /**
   * Units of so many positions, with a crew for every three. A fifth of the components wear by a
   * reading.
   */
  static Fleet of(int units, int components, int positionsEach) {
    Random random = new Random(1);
    int positions = components * positionsEach;
    // Jobs shrink as a unit grows, so that every size is about as available.
    double hours = Math.min(1, 35.0 / positions);
    Fleet fleet =
        Fleet.over(8_760)
            .units(units)
            .with(
                "horizon: 1000, operations: {period: 8760, crews: %d}, scheduling: {setupPenalty:"
                    + " %f, downtimePenalty: %f}",
                2 + units / 3, 8_000 * hours, 2_000 / hours);
    List<String> leaves = new ArrayList<>();
    for (int i = 0; i < components; i++) {
      String id = "part-" + i;
      double scale = 1_500 + 6_000 * random.nextDouble();
      double price = 2_000 * Math.exp(3.5 * random.nextDouble());
      double duration = hours * (2 + 12 * random.nextDouble());
      double lead = 150 + 400 * random.nextDouble();
      String wear =
          i % 5 > 0
              ? ""
              : String.format(
                  Locale.ROOT,
                  "conditions: [{id: 'wear', beta: 0.5, path: {model: 'power', coefficient: %f,"
                      + " exponent: 1}}],",
                  10 / scale);
      fleet.part(
          id,
          1.2 + 3.5 * random.nextDouble(),
          scale,
          "%s onHand: %d, maintenance: {duration: %f, repairDuration: %f}, costs: {maintenance: %f,"
              + " fitting: %f, breakdown: %f, holding: %f, stockout: %f}, offers: [{supplier: 'a',"
              + " price: %f, leadTime: %f, leadTimeDeviation: %f}, {supplier: 'b', price: %f,"
              + " leadTime: %f, leadTimeDeviation: %f, beta: 0.3}]",
          wear,
          1 + units * positionsEach / 4,
          duration,
          2 * duration,
          price / 15,
          price / 8,
          1.3 * price,
          price / 8_000,
          price / 10,
          price,
          lead,
          lead / 5,
          0.7 * price,
          1.8 * lead,
          lead / 2);
      fleet.line(
          id,
          "stock: %d, orderAge: %.0f, replaceAt: %.0f, window: 0.3",
          1 + units * positionsEach / 4,
          0.4 * scale,
          0.65 * scale);
      for (int copy = 0; copy < positionsEach; copy++) {
        leaves.add("{position: '%s-%d', component: '%s'}".formatted(id, copy, id));
      }
    }
    return fleet.with("system: {series: [%s]}", String.join(",", leaves));
  }

  /** What the peer prints for this project, if {@code SUSTAIN_YARDSTICK} names its script. */
  static Optional<String> yardstick(Project project, String command, String... arguments)
      throws IOException, InterruptedException {
    String script = System.getenv("SUSTAIN_YARDSTICK");
    if (script == null) {
      return Optional.empty();
    }
    Path file = Files.createTempDirectory("fleet").resolve("fleet.json");
    ProjectFile.save(project, file);
    Process peer =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of("python3", script, command, file.toString()),
                        Stream.of(arguments))
                    .toList())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String printed = new String(peer.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Files.delete(file);
    return peer.waitFor() == 0 ? Optional.of(printed) : Optional.empty();
  }
}
