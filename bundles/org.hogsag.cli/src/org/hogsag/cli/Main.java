package org.hogsag.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.hogsag.cli.commands.AssessCommand;
import org.hogsag.cli.commands.BalanceCommand;
import org.hogsag.cli.commands.CheckCommand;
import org.hogsag.cli.commands.CollapseCommand;
import org.hogsag.cli.commands.CutCommand;
import org.hogsag.cli.commands.DamageCommand;
import org.hogsag.cli.commands.ExportCommand;
import org.hogsag.cli.commands.GaugeCommand;
import org.hogsag.cli.commands.HoldsCommand;
import org.hogsag.cli.commands.HulsCommand;
import org.hogsag.cli.commands.ImportCommand;
import org.hogsag.cli.commands.LoadcasesCommand;
import org.hogsag.cli.commands.OptimiseCommand;
import org.hogsag.cli.commands.PanelCommand;
import org.hogsag.cli.commands.SensitivityCommand;
import org.hogsag.cli.commands.SolveCommand;
import org.hogsag.cli.commands.SweepCommand;
import org.hogsag.cli.commands.WorkbenchCommand;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.report.Unconfirmed;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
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
        "%nExit codes: 0 done; 1 a criterion is not met; 2 bad input; 3 the program or the solver failed.",
    usageHelpWidth = 100)
public final class Main {
  public static final int DONE = 0;
  public static final int NOT_MET = 1;
  public static final int BAD_INPUT = 2;
  public static final int FAULT = 3;

  private static final List<Class<?>> COMMANDS =
      List.of(
          HulsCommand.class,
          ImportCommand.class,
          ExportCommand.class,
          CheckCommand.class,
          PanelCommand.class,
          BalanceCommand.class,
          HoldsCommand.class,
          DamageCommand.class,
          LoadcasesCommand.class,
          AssessCommand.class,
          SolveCommand.class,
          CutCommand.class,
          SweepCommand.class,
          CollapseCommand.class,
          SensitivityCommand.class,
          OptimiseCommand.class,
          GaugeCommand.class,
          WorkbenchCommand.class);

  @Option(
      names = "--formulas",
      scope = ScopeType.INHERIT,
      description = "List the unconfirmed formulas that were used, and do not just count them.")
  private boolean formulas;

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
    Main main = new Main();
    CommandLine line = new CommandLine(main);
    // Building every command's model would double the start-up time.
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> args.length > 0 && name(command).equals(args[0]))
            .toList();
    for (Class<?> command : named.isEmpty() ? COMMANDS : named) {
      line.addSubcommand(name(command), command);
    }
    line.setOut(out)
        .setErr(err)
        .setExecutionStrategy(main::execute)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((problem, arguments) -> usage(problem, err))
        .setExecutionExceptionHandler((problem, command, parsed) -> fail(problem, err));
    try {
      if (args.length == 0) {
        line.usage(err);
        return BAD_INPUT;
      }
      int exitCode = line.execute(args);
      return out.checkError()
          ? fail(new InputException("cannot write to standard output; the result is lost"), err)
          : exitCode;
    } catch (VirtualMachineError | LinkageError | AssertionError problem) {
      // Left alone, the JVM would exit with 1, which means that a criterion is not met.
      return fail(problem, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private int execute(CommandLine.ParseResult parsed) {
    CommandLine.RunLast last = new CommandLine.RunLast();
    return formulas ? Unconfirmed.listing(() -> last.execute(parsed)) : last.execute(parsed);
  }

  /** The exit code of a run in which these parts failed. */
  public static int exitCode(List<RuntimeException> failures) {
    return failures.stream().mapToInt(Main::exitCode).max().orElse(DONE);
  }

  private static int exitCode(Throwable problem) {
    return problem instanceof InputException ? BAD_INPUT : FAULT;
  }

  private static String name(Class<?> command) {
    return command.getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT);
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
    return exitCode(problem);
  }
}
