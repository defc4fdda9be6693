package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hogsag.analysis.batch.EachSection;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.ship.Section;
import org.hogsag.report.Text;
import picocli.CommandLine.Model.CommandSpec;

/** Small services that commands share. */
final class Outputs {
  private Outputs() {}

  /** Prints each task on standard error, and never cancels. */
  static Progress progress(CommandSpec spec, String indent) {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return false;
      }

      @Override
      public void report(String task, double share) {
        spec.commandLine().getErr().println(indent + Text.oneLine(task));
      }
    };
  }

  /** For work that reports often: prints each new task, and each further tenth of the whole. */
  static Progress shares(CommandSpec spec) {
    return new Progress() {
      private String last = "";
      private int tenths;

      @Override
      public boolean isCancelled() {
        return false;
      }

      @Override
      public synchronized void report(String task, double share) {
        if (!task.equals(last) || (int) (10 * share) > tenths) {
          last = task;
          tenths = (int) (10 * share);
          spec.commandLine().getErr().printf(Locale.ROOT, "%3.0f %% %s%n", 100 * share, task);
        }
      }
    };
  }

  /** Refuses to write over the input, or to write one file twice. */
  static void requireApart(Path input, List<Path> outputs) {
    Set<Path> seen = new HashSet<>();
    for (Path output : outputs) {
      if (SameFile.is(output, input)) {
        throw new InputException(output + ": this is the input itself; give another file to write");
      }
      if (!seen.add(output.toAbsolutePath().normalize())) {
        throw new InputException(output + ": two outputs have this name");
      }
    }
  }

  /** Works on each section, and reports those that give no result. */
  static <T> EachSection<T> each(
      Path file, List<Section> sections, Consumer<Finding> findings, Function<Section, T> work) {
    EachSection<T> each = naming(file, () -> EachSection.run(sections, work));
    each.findingsWithin(file.toString()).forEach(findings);
    return each;
  }

  /** Puts the file's name before the message of work that knows only the model. */
  static <T> T naming(Path file, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }
}
