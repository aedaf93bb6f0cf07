package org.sustain.ui.shell;

import java.lang.reflect.Method;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Silences the warnings that starting JavaFX gives, about which a user can do nothing. One more, on
 * loading native libraries, is answered by {@code Enable-Native-Access} in the jar's manifest.
 */
final class ToolkitWarnings {
  /** Held here because a logger that nobody holds forgets its filter. */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  private static final int FIRST_TO_WARN_OF_UNSAFE = 24;

  private ToolkitWarnings() {}

  static void silence() {
    // JavaFX warns about running from the class path, which is how a single jar has to run.
    TOOLKIT_LOG.setFilter(
        entry ->
            !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
    if (Runtime.version().feature() >= FIRST_TO_WARN_OF_UNSAFE) {
      markUnsafeAsWarned();
    }
  }

  /**
   * Every JavaFX that runs on Java 17 draws with {@code sun.misc.Unsafe}, and later Javas warn of
   * that once (JEP 498). The flag that allows it cannot go in a manifest, and Java 17 refuses it on
   * the command line. So this records that the warning has been given.
   */
  private static void markUnsafeAsWarned() {
    try {
      Method mark = Class.forName("sun.misc.Unsafe").getDeclaredMethod("trySetMemoryAccessWarned");
      mark.setAccessible(true);
      mark.invoke(null);
    } catch (ReflectiveOperationException | RuntimeException changed) {
      TOOLKIT_LOG.log(Level.FINE, "This Java will print its warning, which does no harm.", changed);
    }
  }
}
