package org.sustain.benchmark;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.sustain.project.Project;
import org.sustain.storage.ProjectFile;

/**
 * Timing and memory for the benchmarks, which `benchmarks/run` starts. No test depends on these.
 */
public final class Stopwatch {
  private static final double WARM_UP_SECONDS = 2;

  /** Keeps results reachable, so that the compiler cannot drop the work. */
  private static volatile Object sink;

  private Stopwatch() {}

  /** The median of this many runs, in seconds, after a warm-up. */
  public static double median(int runs, java.util.function.Supplier<?> work) {
    for (double spent = 0; spent < WARM_UP_SECONDS; ) {
      spent += once(work);
    }
    return DoubleStream.generate(() -> once(work))
        .limit(runs)
        .sorted()
        .skip(runs / 2)
        .findFirst()
        .orElseThrow();
  }

  public static double once(java.util.function.Supplier<?> work) {
    long start = System.nanoTime();
    sink = work.get();
    return (System.nanoTime() - start) / 1e9;
  }

  /** The heap in use, in megabytes, with the last result still held. */
  public static long megabytesKept() {
    System.gc();
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20;
  }

  /** A project from benchmarks/cases. */
  public static Project project(String name) {
    return ProjectFile.read(Path.of("benchmarks/cases", name + ".json")).project();
  }

  public static void report(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
