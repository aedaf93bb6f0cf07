package org.sustain.project;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sustain.text.Internal;

/**
 * What has happened, in the order that it was entered. It never changes.
 *
 * <p>It is kept in pages, and an edited log shares all but one with the log before it. So an edit,
 * its undo step, its validation and the test for unsaved changes each cost a page, however long the
 * log is.
 */
@Internal
public final class Log extends AbstractList<LogEntry> implements RandomAccess {

  public static final Log EMPTY = new Log(List.of(), 0);

  private static final int PAGE_SIZE = 256;

  /** Entries in a row, with what is worth working out only once. */
  private static final class Page {
    final List<LogEntry> entries;
    private volatile int @Nullable [] invalid;

    Page(List<LogEntry> entries) {
      this.entries = List.copyOf(entries);
    }

    int[] invalid() {
      int[] found = invalid;
      if (found == null) {
        found =
            IntStream.range(0, entries.size())
                .filter(i -> !Validation.problems(entries.get(i)).isEmpty())
                .toArray();
        invalid = found;
      }
      return found;
    }
  }

  /** All but the last are full. */
  private final List<Page> pages;

  private final int size;

  private Log(List<Page> pages, int size) {
    this.pages = pages;
    this.size = size;
  }

  public static Log of(List<LogEntry> entries) {
    return entries instanceof Log log ? log : EMPTY.plus(entries);
  }

  @Override
  public LogEntry get(int index) {
    return pages.get(Objects.checkIndex(index, size) / PAGE_SIZE).entries.get(index % PAGE_SIZE);
  }

  @Override
  public int size() {
    return size;
  }

  public Log plus(List<LogEntry> more) {
    return spliced(size, size, more);
  }

  public Log with(int index, LogEntry entry) {
    List<Page> changed = new ArrayList<>(pages);
    List<LogEntry> entries = new ArrayList<>(pages.get(index / PAGE_SIZE).entries);
    entries.set(index % PAGE_SIZE, entry);
    changed.set(index / PAGE_SIZE, new Page(entries));
    return new Log(changed, size);
  }

  /** Later entries move up, so this costs more for an old entry than for a recent one. */
  public Log without(int index) {
    return spliced(Objects.checkIndex(index, size), index + 1, List.of());
  }

  /** The log with each entry changed. Pages with no change are shared. */
  public Log withEach(UnaryOperator<LogEntry> change) {
    List<Page> changed = new ArrayList<>();
    for (Page page : pages) {
      List<LogEntry> entries = page.entries.stream().map(change).toList();
      changed.add(entries.equals(page.entries) ? page : new Page(entries));
    }
    return new Log(changed, size);
  }

  /** The indices of the entries that break a rule of their own. */
  IntStream invalid() {
    return IntStream.range(0, pages.size())
        .flatMap(
            page -> IntStream.of(pages.get(page).invalid()).map(index -> page * PAGE_SIZE + index));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Log log)) {
      return super.equals(other);
    }
    return size == log.size
        && IntStream.range(0, pages.size())
            .allMatch(
                i ->
                    pages.get(i) == log.pages.get(i)
                        || pages.get(i).entries.equals(log.pages.get(i).entries));
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }

  private Log spliced(int from, int to, List<LogEntry> inserted) {
    List<Page> changed = new ArrayList<>(pages.subList(0, from / PAGE_SIZE));
    List<LogEntry> rest = new ArrayList<>(subList(changed.size() * PAGE_SIZE, from));
    rest.addAll(inserted);
    rest.addAll(subList(to, size));
    for (int first = 0; first < rest.size(); first += PAGE_SIZE) {
      changed.add(new Page(rest.subList(first, Math.min(rest.size(), first + PAGE_SIZE))));
    }
    return new Log(changed, size - (to - from) + inserted.size());
  }
}
