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
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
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
  T compute(Path file, Consumer<Finding> findings);

  /** The summary, with a row or more for each file that could be run. */
  Table summary(Map<Path, T> results);

  /** What {@code --json} prints for this file alone. */
  Json json(T result);

  Collection<? extends Formula> formulas(T result);

  /** What the result has to say beyond its figures. */
  List<Finding> findings(T result);

  /** The exit code for this file alone. */
  int exitCode(T result);

  /** Returns the gravest exit code of any file. */
  default int run(CommandSpec spec, List<Path> files, boolean asJson) {
    Printer printer = new Printer(spec);

    PrintWriter err = spec.commandLine().getErr();
    Map<Path, T> results = new LinkedHashMap<>();
    Set<Formula> formulas = new HashSet<>();
    List<Json> entries = new ArrayList<>();
    List<String> notRun = new ArrayList<>();
    int exitCode = Main.DONE;
    for (FileOutcome<T> outcome :
        FileOutcome.ofAll(files.stream().distinct().toList(), Progress.NONE, this::compute)) {
      String file = outcome.file().toString();
      outcome.findings().forEach(printer);
      if (outcome.result().isPresent()) {
        T result = outcome.result().get();
        findings(result).forEach(finding -> printer.accept(finding.within(file)));
        results.put(outcome.file(), result);
        formulas.addAll(formulas(result));
        entries.add(json(result).findings(outcome.findings()).put("file", file));
        exitCode = Math.max(exitCode, exitCode(result));
      } else {
        RuntimeException failure = outcome.failure().orElseThrow();
        String message = String.valueOf(failure.getMessage());
        err.println("hogsag: " + (message.contains(file) ? message : file + ": " + message));
        notRun.add(file);
        entries.add(
            new Json().put("file", file).put("error", message).findings(outcome.findings()));
        exitCode = Math.max(exitCode, Main.exitCode(List.of(failure)));
      }
    }
    printer.print(
        asJson,
        () -> new Json().put("files", entries),
        () ->
            (results.isEmpty() ? "" : summary(results).toText() + "\n")
                + (notRun.isEmpty() ? "" : Text.wrap("Not run: ", String.join(", ", notRun)))
                + Text.unconfirmed(formulas));
    return exitCode;
  }
}
