package org.sustain.lessons;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is remembered of lessons from one run to the next.
 *
 * @param files the trainer's own lessons, in the order that they are listed
 */
public record Classroom(List<Path> files, Set<Tick> ticks) {
  public static final Classroom EMPTY = new Classroom(List.of(), Set.of());
  private static final String FILE = "file.";
  private static final String TICKS = "ticks.";

  /**
   * A step that has been done.
   *
   * @param lesson the path of a trainer's lesson, or the title of one of Sustain's
   * @param step counted from 0
   */
  public record Tick(String lesson, int step) {}

  public Classroom {
    files = List.copyOf(files);
    ticks = Set.copyOf(ticks);
  }

  /** Reads what {@link #writeTo} wrote. */
  public static Classroom read(InputStream in) throws IOException {
    Properties stored = new Properties();
    stored.load(in);
    Set<Tick> ticks = new HashSet<>();
    for (String key : stored.stringPropertyNames()) {
      if (key.startsWith(TICKS)) {
        Stream.of(stored.getProperty(key).split(" "))
            .filter(step -> step.matches("\\d{1,3}"))
            .forEach(
                step -> ticks.add(new Tick(key.substring(TICKS.length()), Integer.parseInt(step))));
      }
    }
    return new Classroom(
        IntStream.range(0, stored.size())
            .mapToObj(i -> stored.getProperty(FILE + i))
            .filter(Objects::nonNull)
            .map(Path::of)
            .toList(),
        ticks);
  }

  /** Writes it as a properties file. */
  public void writeTo(OutputStream out) throws IOException {
    Properties stored = new Properties();
    for (int i = 0; i < files.size(); i++) {
      stored.setProperty(FILE + i, files.get(i).toString());
    }
    ticks.forEach(
        tick ->
            stored.merge(
                TICKS + tick.lesson(), "" + tick.step(), (some, next) -> some + " " + next));
    stored.store(out, null);
  }

  /** With this file at the end of the list, unless it is there already. */
  public Classroom listing(Path file) {
    return new Classroom(Stream.concat(files.stream(), Stream.of(file)).distinct().toList(), ticks);
  }

  /** With neither this file nor its ticks. */
  public Classroom without(Path file) {
    return new Classroom(files.stream().filter(each -> !each.equals(file)).toList(), ticks)
        .unticking(tick -> tick.lesson().equals(file.toString()));
  }

  public Classroom ticking(Tick tick) {
    return new Classroom(
        files, Stream.concat(ticks.stream(), Stream.of(tick)).collect(Collectors.toSet()));
  }

  public Classroom unticking(Predicate<Tick> which) {
    return new Classroom(files, ticks.stream().filter(which.negate()).collect(Collectors.toSet()));
  }
}
