package org.sustain;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.sustain.cli.Commands;
import org.sustain.cli.Window;
import org.sustain.ui.shell.Desktop;

/**
 * Starts Sustain. It must not extend Application, or Java would insist on a display for commands.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // AWT only draws pictures into files. With a screen it could fail, or on macOS stall JavaFX.
    System.setProperty("java.awt.headless", "true");
    // A lambda, so that no JavaFX class is loaded unless the window is wanted.
    Window window = project -> Desktop.open(project);
    System.exit(
        Commands.run(arguments, window, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  /** UTF-8, except on a Windows console, which has a code page of its own. */
  private static PrintWriter writer(FileDescriptor stream) {
    Charset charset =
        Optional.ofNullable(System.console())
            .map(Console::charset)
            .filter(found -> !found.equals(StandardCharsets.US_ASCII))
            .orElse(StandardCharsets.UTF_8);
    // System.out would hide a failed write.
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset)));
  }
}
