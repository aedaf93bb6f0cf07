package org.sustain.reports.watch;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import org.sustain.operations.Cause;
import org.sustain.operations.Journal;
import org.sustain.planning.Happening;
import org.sustain.planning.Happening.Delivered;
import org.sustain.planning.Happening.Ordered;
import org.sustain.planning.Happening.Outgoing;
import org.sustain.planning.Happening.Restart;
import org.sustain.planning.Happening.Standstill;
import org.sustain.planning.Happening.Work;
import org.sustain.planning.RecordedRun;
import org.sustain.project.Project;
import org.sustain.text.Figures;

/** Says what has just happened in a run, and what the run has cost so far. */
public record Commentary(RecordedRun recording) {
  private static final int MOST_SENTENCES = 2;
  private static final int DIGITS = 3;

  /** The most telling first. */
  private static final List<Class<?>> KINDS =
      List.of(
          Outgoing.class,
          Work.class,
          Standstill.class,
          Restart.class,
          Delivered.class,
          Ordered.class);

  /** The most telling of the last instant's news, after its date. */
  public String justNow(double time) {
    List<Happening> latest = recording.latest(time);
    if (latest.isEmpty()) {
      return "Nothing has happened yet.";
    }
    List<String> sentences =
        latest.stream()
            .filter(happening -> !repeatsAJob(happening, latest))
            .sorted(Comparator.comparingInt(happening -> KINDS.indexOf(happening.getClass())))
            .map(this::sentence)
            .distinct()
            .toList();
    return moment(latest.get(0).time())
        + ": "
        + sentences.stream().limit(MOST_SENTENCES).collect(joining(" "));
  }

  public String sentence(Happening happening) {
    if (happening instanceof Outgoing out) {
      return part(out.unit(), out.position())
          + (out.broken() ? " failed." : " reached its life limit.");
    } else if (happening instanceof Work work) {
      return job(work.job());
    } else if (happening instanceof Standstill stop) {
      return standstill(stop);
    } else if (happening instanceof Restart restart) {
      return "%s is running again after %s."
          .formatted(unit(restart.unit()), lasting(restart.time() - restart.stoppedAt()));
    } else if (happening instanceof Ordered order) {
      return spares(order.item(), order.count())
          + (order.count() == 1 ? " was" : " were")
          + " ordered.";
    }
    Delivered delivery = (Delivered) happening;
    return spares(delivery.item(), delivery.count()) + " arrived.";
  }

  /** A date if the project has them, or else the time in use. */
  public String moment(double time) {
    Project project = recording.setup().project();
    return project.calendar().isSet()
        ? Figures.date(project.calendar().dateAt(time))
        : lasting(time);
  }

  public String cost(double time) {
    return recording
        .setup()
        .project()
        .units()
        .money(Figures.rounded(recording.cost().at(time), DIGITS));
  }

  /** Summed over the units. */
  public String downtime(double time) {
    return lasting(recording.downtime().at(time));
  }

  /** A length of time to one decimal at most, which hides the simulator's own instants. */
  private String lasting(double length) {
    double grain = Math.min(0.1, Figures.roundStep(recording.length() / 1e5));
    return recording
        .setup()
        .project()
        .units()
        .time(Figures.rounded(Math.rint(length / grain) * grain, DIGITS));
  }

  private static boolean repeatsAJob(Happening happening, List<Happening> together) {
    return happening instanceof Standstill stop
        && (stop.cause() == Cause.REPAIR || stop.cause() == Cause.PLANNED_WORK)
        && together.stream()
            .anyMatch(other -> other instanceof Work work && work.job().unit() == stop.unit());
  }

  private String job(Journal.Job job) {
    String start =
        "A crew began "
            + (job.replacement() ? "replacing " : "maintaining ")
            + part(job.unit(), job.position());
    return start
        + switch (job.reason()) {
          case FAILURE, LIFE_LIMIT -> ".";
          case WINDOW -> " early, to share a stop.";
          case DUE, PIN, HELD -> ", as planned.";
        };
  }

  private String standstill(Standstill stop) {
    String position =
        stop.position() < 0 ? "a part" : recording.setup().positions().get(stop.position()).id();
    return unit(stop.unit())
        + " is down"
        + switch (stop.cause()) {
          case OUTAGE -> " for an outage.";
          case WAITING_FOR_PART -> ", with no spare for " + position + ".";
          case WAITING_FOR_CREW -> ", waiting for a crew.";
          case REPAIR -> " for the repair of " + position + ".";
          case PLANNED_WORK -> " for planned work.";
        };
  }

  private String unit(int unit) {
    return isFleet() ? recording.setup().units().get(unit) : "The unit";
  }

  private String part(int unit, int position) {
    return recording.setup().positions().get(position).id()
        + (isFleet() ? " on " + unit(unit) : "");
  }

  private String spares(int item, int count) {
    return (count == 1 ? "A spare" : Figures.number(count) + " spares")
        + " for "
        + recording.setup().components().get(item).label();
  }

  private boolean isFleet() {
    return recording.setup().units().size() > 1;
  }
}
