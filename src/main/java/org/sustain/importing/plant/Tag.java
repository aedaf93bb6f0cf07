package org.sustain.importing.plant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sustain.text.TypedTime;

/** What the tables say of one tag, in all units. It is filled in while they are joined. */
final class Tag {
  /** One reading: its day, its value, and the series that it belongs to. */
  record Reading(int day, Series series, double value) {}

  /** A kind of reading, such as vibration. The unit may be empty. */
  record Series(String name, String unit) {}

  /** What happened at the tag in one unit. Days count from 1970. */
  static final class History {
    final List<Job> jobs = new ArrayList<>();
    final List<Reading> readings = new ArrayList<>(0);
    Optional<Integer> installed = Optional.empty();
    Optional<Integer> renewed = Optional.empty();
    Optional<TypedTime> age = Optional.empty();

    /** The register's dates alone, for a unit that has no history of its own. */
    History withoutRecords() {
      History dates = new History();
      dates.installed = installed;
      dates.renewed = renewed;
      dates.age = age;
      return dates;
    }
  }

  final String id;
  final List<TypedTime> intervals = new ArrayList<>(0);
  final List<TypedTime> meanLives = new ArrayList<>(0);
  final Set<Tag> partners = new LinkedHashSet<>(0);

  /** By the unit's name, which is empty where there is no fleet. */
  final Map<String, History> histories = new LinkedHashMap<>(2);

  /** The positions that it stands for: itself, or one for each of its quantity. */
  List<String> positions;

  String name = "";
  String place = "";
  boolean isStandby;
  @Nullable Part part;
  Optional<Unmatched> ifUnknown = Optional.empty();

  Tag(String id) {
    this.id = id;
    positions = List.of(id);
  }

  History in(String unit) {
    if (!histories.containsKey(unit)) {
      histories.put(unit, of(unit));
    }
    return of(unit);
  }

  /** The history in this unit. Unlike {@link #in}, it does not create one that is missing. */
  History of(String unit) {
    History own = histories.get(unit);
    return own != null ? own : histories.getOrDefault("", new History()).withoutRecords();
  }

  boolean hasJobs() {
    return histories.values().stream().anyMatch(history -> !history.jobs.isEmpty());
  }
}
