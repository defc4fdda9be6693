package org.hogsag.ui.fe;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.ui.kit.Jobs;
import org.hogsag.ui.kit.Reports;

/** Runs one job at a time in a folder, since two would mix their decks and results. */
final class FolderJobs {
  private static final Map<Path, Job> LATEST = new ConcurrentHashMap<>();

  private FolderJobs() {}

  /** As {@link Jobs#run}. Throws {@link InputException} if the folder is in use. */
  static <T> void run(String title, Path folder, Function<Progress, T> work, Consumer<T> done) {
    LATEST.values().removeIf(job -> job.getState() == Job.NONE);
    Path key = folder.normalize();
    Job other = LATEST.get(key);
    if (other != null) {
      throw new InputException(
          other.getName()
              + " is still at work in "
              + folder
              + ". Wait for it, cancel it in the Progress view, or choose another folder.");
    }
    Function<Progress, T> refreshing =
        progress -> {
          try {
            return work.apply(progress);
          } finally {
            // A run that fails or is cancelled leaves its log and its curve so far.
            Reports.refresh(folder);
          }
        };
    LATEST.put(key, Jobs.run(title, refreshing, done));
  }
}
