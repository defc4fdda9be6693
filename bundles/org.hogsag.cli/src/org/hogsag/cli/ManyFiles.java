package org.hogsag.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hogsag.analysis.batch.FileOutcome;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.formula.Formula;
import org.hogsag.report.Json;
import org.hogsag.report.Table;
import org.hogsag.report.Text;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Runs a command on many files at once, and prints one summary table or one JSON document.
 *
 * @param <T> the result for one file
 */
public interface ManyFiles<T> {
  /** The work on one file. It is called from several threads. */
  T compute(Path file, Consumer<String> warnings);

  /** The summary, with a row or more for each file that could be run. */
  Table summary(Map<Path, T> results);

  /** What {@code --json} prints for this file alone. */
  Json json(T result);

  Collection<? extends Formula> formulas(T result);

  /** What the result has to say beyond its figures. */
  List<String> warnings(T result);

  /** False makes the exit code 1. */
  default boolean passes(T result) {
    return true;
  }

  /** Returns the gravest exit code of any file. */
  default int run(CommandSpec spec, List<Path> files, boolean asJson) {
    PrintWriter err = spec.commandLine().getErr();
    Map<Path, T> results = new LinkedHashMap<>();
    Set<Formula> formulas = new HashSet<>();
    List<Json> entries = new ArrayList<>();
    List<String> notRun = new ArrayList<>();
    int exitCode = Main.DONE;
    for (FileOutcome<T> outcome :
        FileOutcome.ofAll(files.stream().distinct().toList(), Progress.NONE, this::compute)) {
      String file = outcome.file().toString();
      outcome
          .warnings()
          .forEach(warning -> err.println("hogsag: warning: " + Text.oneLine(warning)));
      if (outcome.result().isPresent()) {
        T result = outcome.result().get();
        warnings(result)
            .forEach(
                warning -> err.println("hogsag: warning: " + Text.oneLine(file + ": " + warning)));
        results.put(outcome.file(), result);
        formulas.addAll(formulas(result));
        entries.add(json(result).put("file", file));
        exitCode = Math.max(exitCode, passes(result) ? Main.DONE : Main.NOT_MET);
      } else {
        RuntimeException failure = outcome.failure().orElseThrow();
        String message = String.valueOf(failure.getMessage());
        err.println("hogsag: " + (message.contains(file) ? message : file + ": " + message));
        notRun.add(file);
        entries.add(new Json().put("file", file).put("error", message));
        exitCode =
            Math.max(exitCode, failure instanceof InputException ? Main.BAD_INPUT : Main.FAULT);
      }
    }
    PrintWriter out = spec.commandLine().getOut();
    if (asJson) {
      out.println(new Json().put("files", entries));
    } else {
      out.print(results.isEmpty() ? "" : summary(results).toText() + "\n");
      out.print(notRun.isEmpty() ? "" : Text.wrap("Not run: ", String.join(", ", notRun)));
      out.print(Text.unconfirmed(formulas));
    }
    return exitCode;
  }
}
