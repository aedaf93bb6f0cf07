package org.sustain.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.logbook.Status;
import org.sustain.logbook.Timeline;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Limits;
import org.sustain.project.Maintenance;
import org.sustain.project.Place;
import org.sustain.project.PlannedStop;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.Span;
import org.sustain.project.UseCalendar;
import org.sustain.scheduling.RecurringJob;
import org.sustain.scheduling.ScheduleProblem;
import org.sustain.scheduling.Stop;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import org.sustain.triggers.Outlook;
import org.sustain.triggers.Trigger;

/**
 * Builds the scheduling problem for a project. Each position's supplier sets its life, and its life
 * sets the intervals between its jobs.
 */
final class JobList {
  /** Positions with the same component and supplier effect share one life of triggers. */
  private record Supply(String component, double beta) {}

  private final Project project;
  private final Status status;
  private final Timeline timeline;
  private final TriggerSolver triggerSolver;
  private final Progress progress;
  private final Map<Supply, Lifecycle> lives = new HashMap<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final Set<String> leftToFail = new LinkedHashSet<>();

  JobList(Project project, Status status, TriggerSolver triggerSolver, Progress progress) {
    this.project = project;
    this.status = status;
    timeline = Timeline.of(project);
    this.triggerSolver = triggerSolver;
    this.progress = progress;
  }

  /** What the user should know about the problem that was built. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  /** The problem when each position, by index, has a part whose supplier effect is this β. */
  ScheduleProblem build(List<Position> positions, IntToDoubleFunction beta) {
    RequiredInputs needs = new RequiredInputs("the schedule");
    SchedulingSettings settings = project.scheduling();
    Place scheduling = Place.PROJECT.in("scheduling");
    double setup = needs.number(scheduling, settings, SchedulingSettings.SETUP_PENALTY);
    double downtime = needs.number(scheduling, settings, SchedulingSettings.DOWNTIME_PENALTY);
    Map<String, Component> fitted =
        needs.eachFitted(project, (place, component) -> checked(needs, place, component));
    needs.check();

    positions.forEach(position -> indices.put(position.id(), indices.size()));
    List<RecurringJob> jobs = new ArrayList<>();
    for (Position position : positions) {
      progress.report("Working out intervals", (double) jobs.size() / positions.size());
      jobs.add(
          job(
              position,
              status.units().get(0).parts().get(jobs.size()).failedOn().isPresent(),
              requireNonNull(fitted.get(position.component())),
              beta.applyAsDouble(jobs.size())));
    }
    List<String> overdue =
        IntStream.range(0, jobs.size())
            .filter(i -> jobs.get(i).firstDue() < 0)
            .mapToObj(i -> positions.get(i).id())
            .toList();
    if (!overdue.isEmpty()) {
      notes.add("Already overdue: " + Words.all(overdue, 5) + ".");
    }
    if (!leftToFail.isEmpty()) {
      notes.add(
          Words.all(List.copyOf(leftToFail), 5)
              + (leftToFail.size() == 1 ? " is" : " are")
              + " left to fail, with no replacement planned.");
    }
    if (project.calendar().today().isPresent() || !project.log().isEmpty()) {
      status.agesNote().ifPresent(notes::add);
    }
    // Skip this note if components were left out for want of inputs: their log entries would
    // wrongly look unknown.
    status
        .doubtsNote()
        .filter(note -> fitted.size() == project.components().size())
        .ifPresent(notes::add);
    checkSize(positions, jobs);
    return new ScheduleProblem(
        jobs,
        project.horizon(),
        setup,
        downtime,
        settings.gamma(),
        timeline.scheduleBlackouts(),
        pins(jobs),
        // Jobs wait for a pin only if some pin has a date, so that projects saved before pins had
        // dates keep their schedules.
        project.decisions().schedule().pins().stream().anyMatch(pin -> pin.date().isPresent()));
  }

  /**
   * The stops by position index, leaving out, with a note, positions that are gone or have no job.
   */
  List<Stop> stops(List<PlannedStop> planned, List<RecurringJob> jobs, String subject) {
    Set<String> unusable = new TreeSet<>();
    List<Stop> stops = new ArrayList<>();
    for (PlannedStop stop : planned) {
      List<Integer> members = new ArrayList<>();
      for (String id : stop.positions()) {
        Integer index = indices.get(id);
        if (index == null || Double.isInfinite(jobs.get(index).firstDue())) {
          unusable.add(id);
        } else {
          members.add(index);
        }
      }
      stops.add(new Stop(stop.time(), members));
    }
    if (!unusable.isEmpty()) {
      notes.add(
          subject
              + " has jobs that no longer exist, and they are left out: "
              + Words.all(List.copyOf(unusable), 4)
              + ".");
    }
    return stops;
  }

  private List<Stop> pins(List<RecurringJob> jobs) {
    Place place = Place.PROJECT.in("decisions").in("schedule").in("pins");
    List<Stop> pins =
        stops(timeline.pins(), jobs, "A pinned shutdown").stream()
            .filter(pin -> !pin.positions().isEmpty())
            .toList();
    List<ScheduleProblem.Blackout> blackouts = timeline.scheduleBlackouts();
    for (Stop pin : pins) {
      String subject = "The shutdown pinned " + when(project, pin.time());
      if (pin.time() > project.horizon()) {
        throw new Refusal(
            place, subject + " is past the horizon. Clear the pin, or lengthen the horizon.");
      }
      if (pin.positions().stream().anyMatch(position -> jobs.get(position).isLeftToFail())) {
        throw new Refusal(
            place,
            subject
                + " has a job on a part that is left to fail. Clear the pin, or give the part a"
                + " replacement.");
      }
      for (ScheduleProblem.Blackout blackout : blackouts) {
        if (blackout.from() < pin.time() && pin.time() < blackout.to()) {
          throw new Refusal(
              place,
              "%s is inside the blackout from %s. Clear the pin, or move the blackout."
                  .formatted(subject, span(project, blackout)));
        }
      }
    }
    return pins;
  }

  static String when(Project project, double time) {
    return project.calendar().isSet()
        ? "on " + Figures.date(project.calendar().dateAt(time))
        : "at " + project.units().time(time);
  }

  static String span(Project project, ScheduleProblem.Blackout blackout) {
    UseCalendar calendar = project.calendar();
    if (!calendar.isSet()) {
      return Figures.number(blackout.from()) + " to " + Figures.number(blackout.to());
    }
    // Work is allowed at a blackout's two ends, so name the days just inside them.
    double inside = calendar.usePerDay().orElseThrow() / 100;
    return Span.of(
            calendar.dateAt(blackout.from() + inside), calendar.dateAt(blackout.to() - inside))
        .text();
  }

  private static Component checked(RequiredInputs needs, Place place, Component component) {
    Maintenance work = component.maintenance();
    Place at = place.in("maintenance");
    if (work.due() == Maintenance.Due.INTERVAL) {
      needs.number(at, work, Maintenance.INTERVAL);
    }
    Stream.of(Maintenance.DURATION, Maintenance.EARLINESS_PENALTY, Maintenance.TARDINESS_PENALTY)
        .forEach(field -> needs.number(at, work, field));
    return component;
  }

  private RecurringJob job(Position position, boolean failed, Component component, double beta) {
    Maintenance work = component.maintenance();
    List<Double> cycle =
        switch (work.due()) {
          case MEAN_LIFE -> List.of(component.life().weibull().adjusted(beta).mean());
          case INTERVAL -> List.of(work.interval().orElseThrow());
          case TRIGGERS -> gaps(life(component, beta).triggers());
        };
    List<Double> thisLife = cycle;
    if (failed) {
      // Its replacement is due at once.
      thisLife = List.of(position.age());
    } else if (work.due() == Maintenance.Due.TRIGGERS && position.hasHistory()) {
      Outlook outlook = life(component, beta).outlook(position);
      thisLife = gaps(outlook.triggers());
      thisLife.set(0, outlook.due());
    }
    return new RecurringJob(
        cycle,
        thisLife,
        position.age(),
        work.duration().orElseThrow(),
        work.earlinessPenalty().orElseThrow(),
        work.tardinessPenalty().orElseThrow(),
        work.maxTardiness().orElse(Double.POSITIVE_INFINITY));
  }

  private Lifecycle life(Component component, double beta) {
    return lives.computeIfAbsent(
        new Supply(component.id(), beta),
        supply -> {
          Lifecycle life = triggerSolver.lifecycle(project, component, beta, progress);
          notes.addAll(
              life.unusedPicks(
                  component.label() + (beta == 0 ? "" : ", from its chosen supplier")));
          if (life.chain().replacement().isEmpty()) {
            leftToFail.add(component.label());
          }
          return life;
        });
  }

  /**
   * The intervals between triggers. If the life has no replacement, the last interval is infinite.
   */
  private static List<Double> gaps(List<Trigger> triggers) {
    List<Double> gaps = new ArrayList<>(triggers.stream().map(Trigger::interval).toList());
    if (triggers.stream().noneMatch(trigger -> trigger.action() == Trigger.Action.REPLACE)) {
      gaps.add(Double.POSITIVE_INFINITY);
    }
    return gaps;
  }

  private void checkSize(List<Position> positions, List<RecurringJob> jobs) {
    double horizon = project.horizon();
    double total = jobs.stream().mapToDouble(job -> job.timesDue(horizon)).sum();
    if (total > Limits.JOBS) {
      RecurringJob busiest =
          Collections.max(jobs, Comparator.comparingDouble(job -> job.timesDue(horizon)));
      throw new Refusal(
          Place.PROJECT.in("horizon"),
          "A horizon of %s holds about %s jobs, and Sustain schedules at most %s. Shorten the horizon, or check the interval of %s, which is %s."
              .formatted(
                  project.units().time(horizon),
                  Figures.number(total),
                  Figures.number(Limits.JOBS),
                  positions.get(jobs.indexOf(busiest)).id(),
                  project.units().time(busiest.cycle().get(0))));
    }
  }
}
