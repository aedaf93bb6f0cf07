package org.sustain.tables;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The tidied cells of the record just read. It is filled again for each, to make no objects. */
final class Line extends AbstractBaseCsvCallbackHandler<Line> {
  private static final Pattern RULE = Pattern.compile("[-=_+|:─═┼ ]*+");
  private static final Pattern STROKE = Pattern.compile("[-=_─═]{3}");

  private final boolean runsCountOnce;
  private char[] text = new char[256];
  private int[] starts = new int[32];
  private int size;

  Line(boolean runsCountOnce) {
    this.runsCountOnce = runsCountOnce;
  }

  /** Whether the text is only a line drawn across a list. */
  static boolean isRule(String text) {
    return RULE.matcher(text).matches() && STROKE.matcher(text).find();
  }

  @Override
  protected void handleBegin(long lineNumber) {
    size = 0;
  }

  @Override
  protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
    if (length == 0 && !quoted && runsCountOnce) {
      return;
    }
    if (isPlain(buffer, offset, length)) {
      add(buffer, offset, length);
    } else {
      char[] tidy = Cells.tidy(TextGuard.off(new String(buffer, offset, length))).toCharArray();
      add(tidy, 0, tidy.length);
    }
  }

  @Override
  protected Line buildRecord() {
    return this;
  }

  int size() {
    return size;
  }

  /** Where the cell starts among the letters; that of {@link #size} is where the last one ends. */
  int start(int cell) {
    return starts[cell];
  }

  char[] letters() {
    return text;
  }

  List<String> cells() {
    return IntStream.range(0, size)
        .mapToObj(cell -> new String(text, starts[cell], starts[cell + 1] - starts[cell]))
        .toList();
  }

  boolean isRule() {
    return starts[size] > 0
        && !Character.isLetterOrDigit(text[starts[size] - 1])
        && !Character.isLetterOrDigit(text[0])
        && isRule(new String(text, 0, starts[size]));
  }

  private void add(char[] buffer, int offset, int length) {
    int end = starts[size] + length;
    if (end > text.length) {
      text = Arrays.copyOf(text, 2 * end);
    }
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    System.arraycopy(buffer, offset, text, starts[size], length);
    starts[++size] = end;
  }

  /** Whether it is ASCII with no padding and no guard, and so tidy already. */
  private static boolean isPlain(char[] buffer, int offset, int length) {
    if (length == 0) {
      return true;
    }
    int bits = 0;
    for (int i = offset; i < offset + length; i++) {
      bits |= buffer[i];
    }
    char first = buffer[offset];
    return bits < 0x80
        && first > ' '
        && first != '='
        && first != '\''
        && buffer[offset + length - 1] > ' ';
  }
}
