package org.hogsag.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: picks the command, and turns failures into messages and exit codes. */
@Command(
    name = "hogsag",
    description = "Hull girder strength and FE load cases by the IACS Common Structural Rules.",
    version = "Hogsag 1.0.0",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    footer =
        "%nExit codes: 0 done; 1 a criterion is not met; 2 bad input or usage; 3 a fault of the program or the solver.",
    usageHelpWidth = 100)
public final class Main {
  public static final int DONE = 0;
  public static final int NOT_MET = 1;
  public static final int BAD_INPUT = 2;
  public static final int FAULT = 3;

  private static final List<String> COMMANDS =
      List.of(
          "huls",
          "import",
          "export",
          "check",
          "holds",
          "damage",
          "loadcases",
          "solve",
          "cut",
          "sweep",
          "collapse",
          "sensitivity",
          "optimise",
          "gauge");

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args));
  }

  /** Runs one command and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Main());
    // Building every command's model would double the start-up time.
    boolean known = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : known ? List.of(args[0]) : COMMANDS) {
      try {
        line.addSubcommand(
            name,
            Class.forName(
                "org.hogsag.cli.commands."
                    + name.substring(0, 1).toUpperCase(Locale.ROOT)
                    + name.substring(1)
                    + "Command"));
      } catch (ClassNotFoundException e) {
        continue;
      }
    }
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((problem, arguments) -> usage(problem, err))
        .setExecutionExceptionHandler((problem, command, parsed) -> fail(problem, err));
    try {
      if (args.length == 0) {
        line.usage(err);
        return BAD_INPUT;
      }
      return line.execute(args);
    } catch (VirtualMachineError | LinkageError | AssertionError problem) {
      // Left alone, the JVM would exit with 1, which means that a criterion is not met.
      return fail(problem, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int usage(ParameterException problem, PrintWriter err) {
    err.println("hogsag: " + problem.getMessage());
    UnmatchedArgumentException.printSuggestions(problem, err);
    err.println("See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int fail(Throwable problem, PrintWriter err) {
    if (problem instanceof InputException || problem instanceof ComputationException) {
      err.println("hogsag: " + problem.getMessage());
    } else if (problem instanceof CancellationException) {
      err.println("hogsag: cancelled");
    } else if (problem instanceof OutOfMemoryError) {
      err.println("hogsag: out of memory. Give it more, as in HOGSAG_JAVA_OPTIONS=-Xmx8g");
    } else {
      err.println("hogsag: a fault of the program. Please report it, with these lines:");
      problem.printStackTrace(err);
    }
    return problem instanceof InputException ? BAD_INPUT : FAULT;
  }
}
