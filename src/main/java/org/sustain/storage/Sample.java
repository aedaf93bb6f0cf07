package org.sustain.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.text.Internal;

/** The projects that come with Sustain. */
public enum Sample {
  AIRCRAFT_DEPOT(
      "An aircraft depot", "Four synthetic aircraft that share two crews and one store."),
  PUMP_STATION(
      "A pump station", "Synthetic duty and standby pumps, serviced while the station runs."),
  WHOLE_PLAN("A whole plan", "Triggers, shutdowns and orders for an engine and three subsystems."),
  REPORT_ENGINE("When to maintain", "A published aircraft engine, with five conditions that wear."),
  REPORT_SCHEDULE("Which jobs to group", "Ten components of a published case, sharing shutdowns."),
  REPORT_SUPPLIERS("Whom to order from", "Three suppliers of a published case, and 46,656 mixes."),
  SYNTHETIC_FLEET(
      "Learn from your records",
      "A synthetic fleet of pumps: fit it, back-test it, and see which are due.");

  private final String title;
  private final String summary;

  Sample(String title, String summary) {
    this.title = title;
    this.summary = summary;
  }

  public String title() {
    return title;
  }

  public String summary() {
    return summary;
  }

  public Project project() {
    String name = "samples/" + Keys.of(this) + ".json";
    try (InputStream in = requireNonNull(Sample.class.getResourceAsStream(name), name)) {
      return ProjectFile.of(in.readAllBytes()).project();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** The text of a table that comes with a sample. */
  @Internal
  public static String table(String name) {
    try (InputStream in = Sample.class.getResourceAsStream("samples/" + name)) {
      if (in == null) {
        throw new Refusal("There is no such file. Choose the table again.");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
