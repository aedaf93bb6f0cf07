package org.sustain.cli;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sustain.importing.plant.PlantAnswers;
import org.sustain.importing.plant.PlantFiles;
import org.sustain.importing.plant.PlantTable;
import org.sustain.importing.plant.Role;
import org.sustain.importing.plant.TableContent;
import org.sustain.importing.plant.Work;
import org.sustain.importing.plant.WorkWord;
import org.sustain.progress.Progress;
import org.sustain.project.Keys;
import org.sustain.project.NumberField;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.SchedulingSettings;
import org.sustain.text.Words;
import picocli.CommandLine.Option;

/** The answers and corrections that {@code start} takes. */
final class StartFlags {
  @Option(
      names = "--today",
      paramLabel = "DATE",
      converter = Converters.ToDate.class,
      description = "The day of the exports. Left out, it is this computer's.")
  private @Nullable LocalDate today;

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description = "What to count time in. Left out, it is days.")
  private @Nullable String timeUnit;

  @Option(
      names = "--use-per-day",
      paramLabel = "TIME",
      description =
          "How much of that time a day brings, if the plant does not run round the clock.")
  private @Nullable Double usePerDay;

  @Option(
      names = "--downtime-cost",
      paramLabel = "AMOUNT",
      description = "What a day of downtime costs.")
  private @Nullable Double downtimeCost;

  @Option(
      names = "--crews",
      paramLabel = "N",
      description = "How many jobs can be under way at once.")
  private @Nullable Double crews;

  @Option(
      names = "--failure",
      paramLabel = "WORK",
      split = ",",
      description = "The types of work, or words in a description, that mean a breakdown.")
  private List<String> failures = new ArrayList<>();

  @Option(
      names = "--renewal",
      paramLabel = "WORK",
      split = ",",
      description = "Those that mean a planned renewal.")
  private List<String> renewals = new ArrayList<>();

  @Option(
      names = "--maintenance",
      paramLabel = "WORK",
      split = ",",
      description = "Those that mean other planned work.")
  private List<String> maintenance = new ArrayList<>();

  @Option(
      names = "--neither",
      paramLabel = "WORK",
      split = ",",
      description = "Those that do nothing to a part.")
  private List<String> neither = new ArrayList<>();

  @Option(
      names = "--rate",
      paramLabel = "CODE=RATE",
      description = "What one of another currency is worth, as USD=0.92. May be repeated.")
  private Map<String, Double> rates = new LinkedHashMap<>();

  @Option(
      names = "--holds",
      paramLabel = "TABLE=KIND",
      description =
          "Say what a file or sheet holds: register, work-orders, readings, quotes, stock or"
              + " nothing.")
  private Map<String, String> kinds = new LinkedHashMap<>();

  @Option(
      names = "--column",
      paramLabel = "TABLE:ROLE=HEADER",
      description = "Say which column has a role, as jobs.csv:finished=Signed. May be repeated.")
  private Map<String, String> columns = new LinkedHashMap<>();

  PlantFiles corrected(PlantFiles read, Progress progress) {
    PlantFiles files = read;
    for (Map.Entry<String, String> kind : kinds.entrySet()) {
      TableContent holds =
          Keys.parse(TableContent.class, kind.getValue())
              .orElseThrow(
                  () ->
                      new Refusal(
                          "--holds has %s. Give %s."
                              .formatted(
                                  Words.quoted(kind.getValue()),
                                  Keys.choices(TableContent.class))));
      files = files.with(table(files, kind.getKey()), holds, progress);
    }
    for (Map.Entry<String, String> column : columns.entrySet()) {
      int colon = column.getKey().lastIndexOf(':');
      int index = table(files, column.getKey().substring(0, Math.max(0, colon)));
      PlantTable table = files.tables().get(index);
      String key = column.getKey().substring(colon + 1);
      Role role =
          Keys.parse(Role.class, key)
              .filter(table.holds().roles()::contains)
              .orElseThrow(
                  () ->
                      new Refusal(
                          table.holds() == TableContent.NOTHING
                              ? "Say what %s holds, with --holds.".formatted(table.name())
                              : "--column has the role %s. In %s, give %s."
                                  .formatted(
                                      Words.quoted(key),
                                      table.name(),
                                      Words.any(
                                          table.holds().roles().stream().map(Keys::of).toList(),
                                          30))));
      files =
          files.with(
              index,
              role,
              column.getValue().isEmpty() ? -1 : table.sheet().column(column.getValue()),
              progress);
    }
    PlantFiles settled = files;
    List<String> own =
        marked().keySet().stream().filter(text -> found(settled, text).isEmpty()).toList();
    return own.isEmpty() ? files : files.withWords(own, progress);
  }

  PlantAnswers answers(PlantFiles files) {
    files.started().ifPresent(this::checkTime);
    PlantAnswers answers =
        PlantAnswers.on(today == null ? LocalDate.now(ZoneId.systemDefault()) : today)
            .withRates(rates)
            .withTime(
                timeUnit == null ? "days" : timeUnit,
                usePerDay == null ? OptionalDouble.empty() : OptionalDouble.of(usePerDay));
    if (downtimeCost != null) {
      answers =
          answers.withDowntimeCost(
              checked("--downtime-cost", SchedulingSettings.DOWNTIME_PENALTY, downtimeCost));
    }
    if (crews != null) {
      answers = answers.withCrews((int) checked("--crews", Operations.CREWS, crews));
    }
    for (Map.Entry<String, Work> mark : marked().entrySet()) {
      Optional<WorkWord> word = found(files, mark.getKey());
      if (word.isPresent()) {
        answers = answers.withMark(word.get(), mark.getValue());
      } else if (files.started().isEmpty()) {
        // An unknown type is refused only in a first import. A later export may lack a type that a
        // script always names.
        List<String> types =
            files.words().stream()
                .filter(WorkWord::isType)
                .map(type -> Words.quoted(type.text()))
                .toList();
        throw new Refusal(
            "--%s has %s, but no finished work order has that type or word.%s"
                .formatted(
                    Keys.of(mark.getValue()),
                    Words.quoted(mark.getKey()),
                    types.isEmpty() ? "" : " The types are " + Words.all(types, 20) + "."));
      }
    }
    return answers;
  }

  private void checkTime(Project project) {
    if ((timeUnit != null && !timeUnit.equals(project.units().time()))
        || (usePerDay != null
            && !project.calendar().usePerDay().equals(OptionalDouble.of(usePerDay)))) {
      throw new Refusal(
          "The project counts %s already. Leave out --time-unit and --use-per-day, or add --anew to start again."
              .formatted(project.units().use(project.calendar().usePerDay().orElseThrow())));
    }
  }

  private Map<String, Work> marked() {
    Map<String, Work> marked = new LinkedHashMap<>();
    List<List<String>> lists = List.of(failures, renewals, maintenance, neither);
    List<Work> marks = List.of(Work.FAILURE, Work.RENEWAL, Work.MAINTENANCE, Work.NEITHER);
    for (int i = 0; i < lists.size(); i++) {
      for (String text : lists.get(i)) {
        Work before = marked.put(text.strip(), marks.get(i));
        if (before != null && before != marks.get(i)) {
          throw new Refusal(Words.quoted(text) + " is marked in two ways. Choose one.");
        }
      }
    }
    return marked;
  }

  private static Optional<WorkWord> found(PlantFiles files, String text) {
    return files.words().stream().filter(word -> word.text().equalsIgnoreCase(text)).findFirst();
  }

  private static double checked(String flag, NumberField<?> field, double value) {
    field
        .fault(value)
        .ifPresent(
            fault -> {
              throw new Refusal(flag + ": " + fault);
            });
    return value;
  }

  /** By the name of its file or of its sheet. */
  private static int table(PlantFiles files, String name) {
    List<PlantTable> tables = files.tables();
    return IntStream.range(0, tables.size())
        .filter(
            i ->
                tables.get(i).name().equalsIgnoreCase(name)
                    || (!name.isEmpty() && tables.get(i).sheet().name().equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "There is no table %s. Name %s."
                        .formatted(
                            Words.quoted(name),
                            Words.any(
                                tables.stream().map(table -> Words.quoted(table.name())).toList(),
                                20))));
  }
}
