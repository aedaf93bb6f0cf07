package org.sustain.importing.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.fitting.Lives;

/** The lives of one part number at all its tags, and the parts that are fitted today. */
final class PartHistory {
  /**
   * One part's time at a position. Days count from 1970.
   *
   * @param end what ended it; {@link Work#NEITHER} for a part that is still fitted
   * @param readings in order of their days
   */
  record Spell(int from, int to, Work end, List<Tag.Reading> readings) {
    int days() {
      return to - from;
    }
  }

  /** The part at a position today. */
  record Fitted(String unit, String position, Spell spell) {}

  final List<Spell> spells = new ArrayList<>();
  final List<Fitted> fitted = new ArrayList<>();

  private final ImportContext context;
  private final Map<Work, List<Job>> jobs = new EnumMap<>(Work.class);

  /** Lives that began before the first work order. They are measured from that order's day. */
  private final List<Spell> begunEarlier = new ArrayList<>();

  PartHistory(Part part, ImportContext context) {
    this.context = context;
    for (Tag tag : part.tags) {
      context.plant.fleet().forEach(unit -> walk(tag, unit));
    }
    if (count(Work.FAILURE) == 0
        && begunEarlier.stream().anyMatch(spell -> spell.end == Work.FAILURE)) {
      spells.addAll(begunEarlier);
      context.assume(
          "Lives of unknown start count from the first work order, which makes them too short",
          part.id);
    } else if (!begunEarlier.isEmpty()) {
      context.note("A first life is left out where it began before the work orders do", part.id);
    }
  }

  List<Job> jobs(Work work) {
    return jobs.getOrDefault(work, List.of());
  }

  int count(Work end) {
    return (int) spells.stream().filter(spell -> spell.end == end).count();
  }

  Lives lives() {
    Lives.Builder lives = new Lives.Builder(List.of(), spells.size());
    for (Spell spell : spells) {
      double age = context.converter.days(spell.days());
      if (age > 0) {
        lives.unit().span(0, age, spell.end == Work.FAILURE ? age : Lives.NEVER, 1);
      }
    }
    return lives.build();
  }

  private void walk(Tag tag, String unit) {
    Tag.History history = tag.of(unit);
    int today = context.converter.today();
    List<Job> done = context.jobs(tag, history);
    done.forEach(
        job -> jobs.computeIfAbsent(context.meanings.of(job), same -> new ArrayList<>()).add(job));
    List<Job> renewals = done.stream().filter(job -> context.meanings.of(job).renews()).toList();
    Optional<Integer> stated =
        history
            .age
            .map(
                age ->
                    today
                        - (int)
                            Math.round(
                                context.converter.inUse(age) / context.converter.usePerDay()))
            .or(() -> history.renewed);
    Optional<Integer> first =
        Stream.concat(history.installed.stream(), stated.stream())
            .min(Comparator.naturalOrder())
            .filter(day -> day <= (renewals.isEmpty() ? today : renewals.get(0).stopped()));
    // The fitting date is trusted if the work orders go back that far, or if no renewal is on
    // record at all.
    boolean isKnown = first.isPresent() && (renewals.isEmpty() || context.covers(first.get()));
    int[] since = new int[tag.positions.size()];
    Arrays.fill(since, isKnown ? first.orElseThrow() : context.firstDay);
    List<Tag.Reading> readings =
        since.length > 1
            ? List.of()
            : history.readings.stream().sorted(Comparator.comparingInt(Tag.Reading::day)).toList();
    for (int i = 0; i < renewals.size(); i++) {
      Job job = renewals.get(i);
      Spell spell =
          spell(since[i % since.length], job.stopped(), context.meanings.of(job), readings);
      if (spell.days() > 0) {
        (isKnown || i >= since.length ? spells : begunEarlier).add(spell);
      }
      since[i % since.length] = job.day();
    }
    if (since.length > 1 && !renewals.isEmpty()) {
      context.assume(
          "Where a tag has several of a part, each work order renews the oldest, and readings are"
              + " not used",
          tag.id);
    }
    Optional<Integer> latest =
        Stream.concat(history.installed.stream(), stated.stream())
            .max(Comparator.naturalOrder())
            .filter(day -> day <= today);
    for (int slot = 0; slot < since.length; slot++) {
      int from =
          slot < renewals.size()
              ? Math.max(since[slot], latest.orElse(since[slot]))
              : neverRenewedSince(tag, latest, stated.isPresent());
      Spell spell = spell(from, today, Work.NEITHER, readings);
      spells.add(spell);
      fitted.add(new Fitted(unit, tag.positions.get(slot), spell));
    }
  }

  /**
   * The day that a part with no renewal on record was fitted.
   *
   * @param isOwn whether the register's date is the part's own, and not only its tag's
   */
  private int neverRenewedSince(Tag tag, Optional<Integer> registered, boolean isOwn) {
    if (registered.isEmpty()) {
      context.assume(
          context.firstDay < context.converter.today()
              ? "A part with no date is taken to be as old as the first work order"
              : "A part with no date is taken to be new",
          tag.id);
    } else if (!isOwn && !context.covers(registered.get())) {
      context.assume(
          "A part that was installed before the work orders begin is taken never to have been"
              + " replaced",
          tag.id);
    }
    return registered.orElse(context.firstDay);
  }

  /** A reading on the day of a renewal is of the old part. */
  private static Spell spell(int from, int to, Work end, List<Tag.Reading> readings) {
    return new Spell(
        from,
        to,
        end,
        readings.subList(
            after(readings, from), Math.max(after(readings, from), after(readings, to))));
  }

  private static int after(List<Tag.Reading> readings, int day) {
    Tag.Reading probe = new Tag.Reading(day, new Tag.Series("", ""), 0);
    return -1
        - Collections.binarySearch(
            readings, probe, (one, other) -> one.day() <= other.day() ? -1 : 1);
  }
}
