package org.sustain.benchmark;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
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

  /** The median of this many runs after a warm-up, with their memory. */
  public static Measurement measure(int runs, Supplier<?> work) {
    warmUp(work);
    return measureCold(runs, work);
  }

  /** As {@link #measure}, for work that is already warm or too long to repeat. */
  public static Measurement measureCold(int runs, Supplier<?> work) {
    sink = null;
    System.gc();
    long before = bytesAllocated();
    double seconds = middle(runs, work);
    return new Measurement(seconds, (double) (bytesAllocated() - before) / runs, bytesHeld());
  }

  /** The median of this many runs, in seconds, after a warm-up. */
  public static double median(int runs, Supplier<?> work) {
    warmUp(work);
    return middle(runs, work);
  }

  public static double once(Supplier<?> work) {
    sink = null;
    long start = System.nanoTime();
    sink = work.get();
    return (System.nanoTime() - start) / 1e9;
  }

  /** What the last run gave. */
  public static <T> T answer(Class<T> type) {
    return type.cast(sink);
  }

  /** The heap in use, in megabytes, with the last result still held. */
  public static long megabytesKept() {
    return bytesHeld() >> 20;
  }

  /** A project from benchmarks/cases. */
  public static Project project(String name) {
    return ProjectFile.read(Path.of("benchmarks/cases", name + ".json")).project();
  }

  /** The numbers that another program prints, or nothing if it is absent or fails. */
  public static Optional<double[]> peer(String... command) throws InterruptedException {
    try {
      Process peer =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String printed = new String(peer.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return peer.waitFor() != 0
          ? Optional.empty()
          : Optional.of(Stream.of(printed.split(" ")).mapToDouble(Double::parseDouble).toArray());
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  public static void report(String format, Object... values) {
    System.out.println(Measurement.format(format, values).stripTrailing());
  }

  private static void warmUp(Supplier<?> work) {
    for (double spent = 0; spent < WARM_UP_SECONDS; ) {
      spent += once(work);
    }
  }

  private static double middle(int runs, Supplier<?> work) {
    return DoubleStream.generate(() -> once(work)).limit(runs).sorted().toArray()[runs / 2];
  }

  private static long bytesHeld() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static long bytesAllocated() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    return LongStream.of(threads.getThreadAllocatedBytes(threads.getAllThreadIds())).sum();
  }
}
