package org.sustain.cli;

import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs a command line. The exit status is 0 on success, 2 for bad input and 1 otherwise. */
public final class Commands {
  static final int BAD_INPUT = 2;
  private static final int FAULT = 1;

  private Commands() {}

  public static int run(String[] arguments, Window window, PrintWriter out, PrintWriter err) {
    CommandLine line =
        new CommandLine(new SustainCommand(window))
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .registerConverter(Double.class, Converters::number)
            .setParameterExceptionHandler((wrong, given) -> misuse(wrong, err))
            .setExecutionExceptionHandler((fault, command, parsed) -> failure(fault, err));
    try {
      return line.execute(arguments);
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

  private static int misuse(ParameterException wrong, PrintWriter err) {
    err.println("sustain: " + String.valueOf(wrong.getMessage()).replaceFirst("^Error: ", ""));
    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
    err.println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failure(Exception fault, PrintWriter err) {
    err.println(
        "sustain: Something went wrong inside Sustain; it is not your file's fault. Please report"
            + " it with these details.");
    fault.printStackTrace(err);
    return FAULT;
  }
}
