package org.sustain.cli;

import java.nio.file.Path;
import java.util.Optional;

/** Opens the window for the command line, which knows nothing else about it. */
@FunctionalInterface
public interface Window {
  /** Shows the window until the user closes it. If it cannot open, says why and how to fix that. */
  Optional<String> open(Optional<Path> project);
}
