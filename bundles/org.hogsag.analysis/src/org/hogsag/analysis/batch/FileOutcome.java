package org.hogsag.analysis.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;

/**
 * What became of one file among many. It has a result or a failure, never both.
 *
 * @param failure an {@link InputException} or a {@link ComputationException}
 */
public record FileOutcome<T>(
    Path file, Optional<T> result, Optional<RuntimeException> failure, List<Finding> findings) {

  /** The work on one file. */
  @FunctionalInterface
  public interface Work<T> {
    T run(Path file, Consumer<Finding> findings);
  }

  /** Works on every file, on all cores. A file that fails does not stop the others. */
  public static <T> List<FileOutcome<T>> ofAll(List<Path> files, Progress progress, Work<T> work) {
    return Parallel.map(files, progress, "Working through the files", file -> of(file, work));
  }

  private static <T> FileOutcome<T> of(Path file, Work<T> work) {
    List<Finding> findings = new ArrayList<>();
    try {
      T result = work.run(file, findings::add);
      return new FileOutcome<>(file, Optional.of(result), Optional.empty(), List.copyOf(findings));
    } catch (InputException | ComputationException e) {
      return new FileOutcome<>(file, Optional.empty(), Optional.of(e), List.copyOf(findings));
    }
  }
}
