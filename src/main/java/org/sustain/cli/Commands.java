package org.sustain.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs a command line. The exit status is 0 on success, 2 for bad input and 1 otherwise. */
public final class Commands {
  static final int BAD_INPUT = 2;
  private static final int FAULT = 1;
  private static final char UNKNOWN_LETTER = 0xFFFD;

  private Commands() {}

  public static int run(String[] arguments, Window window, PrintWriter out, PrintWriter err) {
    Optional<String> garbled = Stream.of(arguments).filter(Commands::isGarbled).findFirst();
    if (garbled.isPresent()) {
      return unspellable(garbled.get(), err);
    }
    // Reading every command's flags takes a good part of start-up, and the window needs none of
    // them.
    if (arguments.length > 1 || (arguments.length == 1 && !isProject(arguments[0]))) {
      return parseAndRun(arguments, window, out, err);
    }
    try {
      Optional<String> obstacle = window.open(Stream.of(arguments).map(Path::of).findFirst());
      return obstacle.isEmpty() ? 0 : parseAndRun(arguments, project -> obstacle, out, err);
    } catch (RuntimeException fault) {
      return failure(fault, err);
    } finally {
      err.flush();
    }
  }

  private static boolean isProject(String argument) {
    return argument.endsWith(".json") && !argument.startsWith("-") && new File(argument).isFile();
  }

  private static int parseAndRun(
      String[] arguments, Window window, PrintWriter out, PrintWriter err) {
    CommandLine line =
        new CommandLine(new SustainCommand(window))
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .registerConverter(Double.class, Converters::number)
            .setParameterExceptionHandler((wrong, given) -> misuse(wrong, err))
            .setExecutionExceptionHandler((fault, command, parsed) -> failure(fault, err));
    try {
      int status = line.execute(arguments);
      String folder = System.getProperty("user.dir");
      if (status == BAD_INPUT && isGarbled(folder)) {
        return unspellable(folder, err);
      }
      if (out.checkError()) {
        err.println(
            "sustain: The answer could not be written in full to standard output. Check that the"
                + " disk has room. Any file that the command saves was saved.");
        return status == 0 ? FAULT : status;
      }
      return status;
    } catch (OutOfMemoryError tooLarge) {
      err.println(
          "sustain: This project needs more memory than Java was given. Run it with more, as in"
              + " java -Xmx4g -jar sustain.jar.");
      return FAULT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * Whether the text has the replacement character, which Java puts for bytes that the system's
   * locale cannot decode.
   */
  private static boolean isGarbled(String text) {
    return text.indexOf(UNKNOWN_LETTER) >= 0;
  }

  private static int unspellable(String name, PrintWriter err) {
    err.println(
        "sustain: "
            + Words.quoted(Terminal.printable(name.replace(UNKNOWN_LETTER, '?')))
            + " has letters that this terminal's locale cannot spell. Put LC_ALL=C.UTF-8 before the"
            + " command, or use a name in plain letters.");
    err.flush();
    return BAD_INPUT;
  }

  private static int misuse(ParameterException wrong, PrintWriter err) {
    err.println("sustain: " + String.valueOf(wrong.getMessage()).replaceFirst("^Error: ", ""));
    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
    err.println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failure(Exception fault, PrintWriter err) {
    if (fault instanceof InvalidPathException name) {
      return unspellable(name.getInput(), err);
    }
    err.println(
        "sustain: Something went wrong inside Sustain; it is not your file's fault. Please report"
            + " it with these details.");
    fault.printStackTrace(err);
    return FAULT;
  }
}
