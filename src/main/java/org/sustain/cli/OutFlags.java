package org.sustain.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.export.Handover;
import org.sustain.export.PlanFormat;
import org.sustain.planning.Plan;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.UseCalendar;
import org.sustain.project.Validation;
import org.sustain.storage.Disk;
import org.sustain.text.Words;
import picocli.CommandLine.Option;

/** The flags that put dates on a plan and write it to files. */
final class OutFlags {
  @Option(
      names = "--out",
      paramLabel = "PATH",
      description =
          "Write the plan to a .pdf, .xlsx, .csv, .ics, .png or .svg file, or as all of them into a"
              + " folder. May be repeated.")
  private List<Path> targets = new ArrayList<>();

  @Option(names = "--with-inputs", description = "End the .pdf brief with the raw inputs.")
  private boolean withInputs;

  @Option(
      names = "--start",
      paramLabel = "DATE",
      description = "The day that the plan starts, as 2027-03-31; by default the project's.")
  private @Nullable String start;

  @Option(
      names = "--use-per-day",
      paramLabel = "TIME",
      description = "How much the system runs on a calendar day; by default the project's.")
  private @Nullable Double usePerDay;

  /** The project with the calendar asked for. */
  Project applyTo(Project project) {
    UseCalendar calendar = project.calendar();
    if (usePerDay != null) {
      Flags.refuseIf(
          UseCalendar.USE_PER_DAY.fault(usePerDay).map(fault -> "--use-per-day: " + fault));
      calendar = UseCalendar.USE_PER_DAY.set(calendar, usePerDay);
    }
    if (start != null) {
      calendar = calendar.withStart(Optional.of(date(start)));
    }
    if (!calendar.isSet() && (start != null || usePerDay != null)) {
      throw new Refusal(
          "Dates need both a start and a use per day. Add "
              + (start == null ? "--start." : "--use-per-day."));
    }
    return Validation.require(project.withCalendar(calendar));
  }

  /**
   * The files to write, with their formats. They are checked first, so that a mistyped name does
   * not waste a long search.
   */
  Map<Path, PlanFormat> files(Project project, Terminal terminal) {
    Map<Path, PlanFormat> files = new LinkedHashMap<>();
    for (Path target : targets) {
      if (Files.isDirectory(target)
          || (!Files.exists(target) && !String.valueOf(target.getFileName()).contains("."))) {
        for (PlanFormat format : PlanFormat.values()) {
          format
              .obstacle(project)
              .ifPresentOrElse(
                  obstacle ->
                      terminal.warn(
                          "plan." + format.extension() + " is not written. " + advice(obstacle)),
                  () ->
                      files.put(Disk.folder(target).resolve("plan." + format.extension()), format));
        }
      } else {
        PlanFormat format =
            PlanFormat.of(target)
                .orElseThrow(
                    () ->
                        new Refusal(
                            "--out has %s, which names no kind of file that a plan is written as. End it in %s, or give a folder."
                                .formatted(
                                    Words.quoted(String.valueOf(target.getFileName())),
                                    Words.any(
                                        Stream.of(PlanFormat.values())
                                            .map(known -> "." + known.extension())
                                            .toList(),
                                        9))));
        Flags.refuseIf(format.obstacle(project).map(OutFlags::advice));
        files.put(target, format);
      }
    }
    if (withInputs && !files.containsValue(PlanFormat.PDF)) {
      throw new Refusal("--with-inputs is for a brief. Add --out brief.pdf, or leave it out.");
    }
    return files;
  }

  void write(Plan plan, Map<Path, PlanFormat> files, Terminal terminal) {
    Handover handover = Handover.prepare(plan, files.values(), withInputs, terminal);
    files.forEach(
        (file, format) -> {
          handover.write(format, file);
          terminal.warn(Terminal.printable("Wrote " + file));
        });
  }

  private static String advice(Problem obstacle) {
    return obstacle.sentence() + " --start and --use-per-day do that for one run.";
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(text.strip());
    } catch (DateTimeParseException notADate) {
      throw new Refusal(
          "--start has " + Words.quoted(text) + ", which is not a date. Write it like 2027-03-31.");
    }
  }
}
