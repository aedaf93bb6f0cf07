package org.sustain.importing.plant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.sustain.project.Mark;
import org.sustain.project.Origin;
import org.sustain.project.Project;
import org.sustain.project.Validation;
import org.sustain.text.Words;

/**
 * What the steps of one import share: the joined tables, the answers, and the assumptions and notes
 * gathered so far.
 */
final class ImportContext {
  private static final int MOST_NAMED = 4;
  private static final int DAYS_OF_SILENCE = 730;
  private static final int USUAL_GAPS_OF_SILENCE = 10;

  final Plant plant;
  final UnitConverter converter;
  final WorkMeanings meanings;
  final List<Unmatched> unmatched;
  final List<Mark> marks = new ArrayList<>();

  /** The day of the first work order, or today if there is none. */
  final int firstDay;

  private final double longestSilence;

  /** For the sentence of each assumption, the tags or parts that it applies to. */
  private final Map<String, Set<String>> assumptions = new LinkedHashMap<>();

  private final Map<String, Set<String>> notes = new LinkedHashMap<>();

  ImportContext(PlantFiles files, PlantAnswers answers) {
    plant = files.plant();
    converter = UnitConverter.of(files, answers);
    meanings = new WorkMeanings(files.words(), answers);
    unmatched = new ArrayList<>(files.unmatched());
    files.notes().forEach(note -> note(note, ""));
    java.util.IntSummaryStatistics days =
        plant.tags.all().stream()
            .flatMap(tag -> tag.histories.values().stream())
            .flatMap(history -> history.jobs.stream())
            .mapToInt(Job::day)
            .summaryStatistics();
    firstDay = Math.min(converter.today(), days.getMin());
    longestSilence =
        days.getCount() == 0
            ? DAYS_OF_SILENCE
            : Math.max(
                DAYS_OF_SILENCE,
                USUAL_GAPS_OF_SILENCE
                    * (double) (days.getMax() - days.getMin())
                    / (double) days.getCount());
    for (WorkWord word : files.words()) {
      if (word.mustAsk() && !answers.marks().containsKey(word.key())) {
        assume(
            "These types of work count as " + word.mark().label().toLowerCase(Locale.ROOT),
            word.text());
      }
    }
  }

  /**
   * Whether the work orders go back to this day. If years pass after it without any, the export is
   * taken to start later.
   */
  boolean covers(int day) {
    return firstDay - day <= longestSilence;
  }

  /**
   * Records a default that was taken. If a subject is given, leave out the sentence's full stop: a
   * list of its subjects will follow it.
   */
  void assume(String sentence, String subject) {
    assumptions.computeIfAbsent(sentence, same -> new LinkedHashSet<>()).add(subject);
  }

  /** Where a part's number came from. If it rests on an assumption, that is recorded too. */
  Origin origin(String assumption, Part part) {
    if (assumption.isEmpty()) {
      return Origin.RECORDS;
    }
    assume(assumption, part.id);
    return Origin.ASSUMED;
  }

  void note(String sentence, String subject) {
    notes.computeIfAbsent(sentence, same -> new LinkedHashSet<>()).add(subject);
  }

  /** A tag's jobs up to today, oldest first. A renewal that is recorded twice is there once. */
  List<Job> jobs(Tag tag, Tag.History history) {
    List<Job> jobs = new ArrayList<>();
    int last = -1;
    for (Job job : history.jobs.stream().sorted(Comparator.comparingInt(Job::day)).toList()) {
      if (job.day() > converter.today()) {
        unmatched.add(job.unmatched("It is dated after today."));
      } else if (!meanings.of(job).renews()) {
        jobs.add(job);
      } else if (last >= 0 && isRepeat(tag, jobs.get(last), job)) {
        jobs.set(
            last,
            meanings.of(job) == Work.FAILURE
                ? job.joined(jobs.get(last))
                : jobs.get(last).joined(job));
        note("A renewal that is recorded twice counts once", tag.id);
      } else {
        last = jobs.size();
        jobs.add(job);
      }
    }
    return jobs;
  }

  /** The job's cost in the project's currency, or NaN. */
  double cost(Job job) {
    double cost = converter.money(job.cost(), job.currency());
    if (Double.isNaN(cost) && !Double.isNaN(job.cost())) {
      unmatched.add(job.unmatched(converter.noRate(job.currency())));
    }
    return cost;
  }

  PlantImport result(Project project, List<PlantImport.Learnt> learnt, int added, int known) {
    return new PlantImport(
        Validation.require(project),
        learnt,
        sentences(assumptions),
        sentences(notes),
        unmatched,
        added,
        known);
  }

  static OptionalDouble median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2);
  }

  /**
   * Whether two records are of one job. A notification and its work order share a reference, and
   * overlapping exports list the job on the same day.
   */
  private static boolean isRepeat(Tag tag, Job first, Job next) {
    boolean sameDay = first.day() == next.day();
    return (sameDay && tag.positions.size() == 1)
        || (!first.table().name().equals(next.table().name())
            && !next.reference().isEmpty()
            && Names.key(first.reference()).equals(Names.key(next.reference())));
  }

  private static List<String> sentences(Map<String, Set<String>> said) {
    return said.entrySet().stream()
        .map(
            each ->
                each.getValue().contains("")
                    ? each.getKey()
                    : each.getKey()
                        + ": "
                        + Words.all(List.copyOf(each.getValue()), MOST_NAMED)
                        + ".")
        .toList();
  }
}
